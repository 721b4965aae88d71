// A made-up speaker whose recordings come with exact labels and pitch marks: two resonators, driven by pulses or noise.
const SAMPLE_RATE = 16_000;

const SOUNDS = {
  AA: { formants: [750, 1150], level: 1, voiced: true, vowel: true },
  IY: { formants: [300, 2300], level: 0.8, voiced: true, vowel: true },
  UW: { formants: [330, 850], level: 0.8, voiced: true, vowel: true },
  M: { formants: [250, 1300], level: 0.3, voiced: true },
  L: { formants: [400, 1600], level: 0.5, voiced: true },
  S: { formants: [4500, 6500], level: 0.12 },
  T: { formants: [3200, 5000], level: 0.15, stop: true },
  pau: { formants: [500, 1500], level: 0.0005 },
};
/** The share of a T that is closure. */
export const CLOSURE_SHARE = 0.7;

export function seeded(seed) {
  let state = seed + 1;
  return () => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return state / 2 ** 32;
  };
}

/** Words are lists of phones, such as `[['M', 'AA'], ['S', 'IY']]`. Seeds vary the durations and the pitch. */
export function toyUtterance(words, seed = 0, controls = undefined) {
  const random = seeded(seed * 7919);
  const base = 130 + 40 * random();
  let time = 0;
  const phone = (symbol) => {
    const { voiced = true, level = 1 } = SOUNDS[symbol] ? { voiced: false, ...SOUNDS[symbol] } : {};
    const duration = Math.round(200 * (0.07 + 0.07 * random())) / 200;
    const f0 = [0, 0.5, 1].map((share) => ({
      time: share,
      value: base * (1 + 0.12 * Math.sin(5 * (time + share * duration))),
    }));
    time += duration;
    return { symbol, duration, energy: -22 + 20 * Math.log10(level), f0: voiced ? f0 : [] };
  };
  const pause = phone('pau');
  const texts = words.map((phones) => phones.join('').toLowerCase());
  let start = 0;
  const tokens = words.map((phones, index) => {
    const span = { start, end: start + texts[index].length, text: texts[index] };
    start = span.end + 1;
    const word = {
      ...span,
      wordClass: 'NOUN',
      source: 'dictionary',
      syllables: [{ stress: 1, phones: phones.map(phone) }],
      ...(controls && { controls }),
    };
    return { ...span, kind: 'word', words: [index === words.length - 1 ? { ...word, pause: phone('pau') } : word] };
  });
  const text = texts.join(' ');
  return {
    version: 1,
    stage: 'prosody',
    language: 'en-US',
    phoneSet: 'en-US',
    text,
    notices: [],
    sentences: [{ start: 0, end: text.length, type: 'statement', pause, tokens }],
  };
}

export function phonesOf({ sentences: [sentence] }) {
  const words = sentence.tokens.flatMap((token) => token.words);
  return [
    sentence.pause,
    ...words.flatMap((word) => [...word.syllables.flatMap(({ phones }) => phones), word.pause]),
  ].filter(Boolean);
}

function record(utterance, random) {
  const samples = [];
  const positions = [];
  const voiced = [];
  const resonators = [0, 1].map(() => ({ frequency: 500, last: 0, before: 0 }));
  let nextMark = 0;
  for (const { symbol, duration, f0 } of phonesOf(utterance)) {
    const sound = SOUNDS[symbol];
    const count = Math.round(duration * SAMPLE_RATE);
    const formants = sound.formants.map((frequency) => frequency * (0.94 + 0.12 * random()));
    for (let n = 0; n < count; n++) {
      const isClosed = sound.stop && n < CLOSURE_SHARE * count;
      let source = (random() - 0.5) * (sound.voiced ? 0.004 : isClosed ? 0.001 : sound.level);
      if (samples.length >= nextMark) {
        const [from, to] = n < count / 2 ? [f0[0], f0[1]] : [f0[1], f0[2]];
        const pitch = sound.voiced ? from.value + (to.value - from.value) * (((2 * n) / count) % 1) : 200;
        positions.push(samples.length);
        voiced.push(sound.voiced ? 1 : 0);
        nextMark += SAMPLE_RATE / pitch;
        if (sound.voiced) source += sound.level;
      }
      let sum = 0;
      resonators.forEach((resonator, index) => {
        resonator.frequency +=
          (formants[index] - resonator.frequency) * (sound.voiced && resonator.frequency < 2600 ? 0.005 : 1);
        const angle = (2 * Math.PI * resonator.frequency) / SAMPLE_RATE;
        const radius = sound.voiced ? 0.965 : 0.85;
        const value =
          source * Math.sin(angle) + 2 * radius * Math.cos(angle) * resonator.last - radius * radius * resonator.before;
        [resonator.before, resonator.last] = [resonator.last, value];
        sum += value / (index + 1);
      });
      samples.push(0.3 * sum);
    }
  }
  return {
    audio: { sampleRate: SAMPLE_RATE, samples: Float32Array.from(samples) },
    marks: { positions: Int32Array.from(positions), voiced: Uint8Array.from(voiced) },
  };
}

export function toyWords(seed, count = 4) {
  const random = seeded(seed * 104_729);
  const pick = (choices) => choices[Math.floor(random() * choices.length)];
  return Array.from({ length: count }, () => [pick(['M', 'L', 'S', 'T']), pick(['AA', 'IY', 'UW'])]);
}

/** What `describeRecording` takes. */
export function toyRecording(seed, words = toyWords(seed)) {
  const utterance = toyUtterance(words, seed);
  return { id: `toy-${seed}`, utterance, ...record(utterance, seeded(seed)) };
}

export function toyCorpus(count) {
  return Array.from({ length: count }, (_, seed) => toyRecording(seed));
}

/** In dB. */
export function signalToNoise(signal, copy) {
  let [power, noise] = [0, 1e-20];
  signal.forEach((sample, n) => {
    power += sample ** 2;
    noise += (sample - (copy[n] ?? 0)) ** 2;
  });
  return 10 * Math.log10(power / noise);
}
