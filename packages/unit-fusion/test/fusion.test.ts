import { createFft, trackPitch } from '@halfphone/dsp';
import * as fusion from '@halfphone/unit-fusion';
import { createFusion } from '@halfphone/unit-fusion';
import { mapPhones, validateUtterance } from '@halfphone/utterance';
import { createInventory, describeRecording, ENVELOPE_SIZE } from '@halfphone/voice';
import { describe, expect, test } from 'vitest';
import { phonesOf, signalToNoise, toyRecording, toyUtterance } from '../../../test-data/toy-corpus.js';

const WORDS = [
  ['M', 'AA'],
  ['S', 'IY'],
  ['T', 'UW'],
];
const UNITS_EACH = 16;
const [AA, S] = [2, 3];
const corpus = Array.from({ length: 8 }, (_, seed) => toyRecording(seed, WORDS));
const louder = {
  ...corpus[0],
  audio: { ...corpus[0].audio, samples: corpus[0].audio.samples.map((sample) => 2 * sample) },
};
const LOUDER = corpus.length;
const inventory = createInventory([...corpus, louder].map((recording) => describeRecording(recording)));

/** `takes(slot)` lists the recordings whose unit at that place is used, the primary first. */
function choose(utterance, takes, change = (phone) => phone) {
  const choice = (slot) => {
    const [primary, ...secondary] = takes(slot).map((take) => take * UNITS_EACH + slot);
    return { primary, secondary };
  };
  const sentence = mapPhones(utterance.sentences[0], (phone, index) =>
    change({ ...phone, halves: [choice(2 * index), choice(2 * index + 1)] }, index),
  );
  return { ...utterance, stage: 'units', sentences: [sentence] };
}

function speak(utterance, options) {
  const fused = createFusion(inventory, options)(utterance);
  const { length, marks, leads, offsets, samples } = fused.sentences[0].cycles;
  const sound = new Float32Array(length);
  marks.forEach((mark, cycle) => {
    for (let n = offsets[cycle]; n < offsets[cycle + 1]; n++)
      sound[mark - leads[cycle] + n - offsets[cycle]] += samples[n];
  });
  const times = phonesOf(fused).map(({ realised }) => realised);
  const part = (index, from = 0.25, to = 0.75) =>
    sound.subarray(
      ...[from, to].map((share) => 16_000 * (times[index].start + share * (times[index].end - times[index].start))),
    );
  return { fused, sound, times, part };
}

const level = (samples) =>
  10 * Math.log10(samples.reduce((sum, sample) => sum + sample * sample, 1e-20) / samples.length);
const pitchAt = ({ sound, times }, index) =>
  trackPitch({ sampleRate: 16_000, samples: sound }, { step: 0.005 }).f0[
    Math.round(100 * (times[index].start + times[index].end))
  ];
function bandLevel(samples, frequency) {
  const [real, imaginary] = [new Float32Array(513), new Float32Array(513)];
  createFft(1024).forward(
    samples.map((sample, n) => sample * Math.sin((Math.PI * n) / samples.length) ** 2),
    real,
    imaginary,
  );
  const bin = Math.round((frequency * 1024) / 16_000);
  return level(real.map((value, k) => Math.hypot(value, imaginary[k])).subarray(bin - 7, bin + 8));
}

const own = corpus[0].utterance;
const other = toyUtterance(WORDS, 77);

test('exports', () => {
  expect(Object.keys(fusion).sort()).toEqual(['createFusion']);
});

describe.each(['frequency', 'time', 'envelope'])('%s fusion', (method) => {
  test.each(['natural', 'target'])('gives a recording back from its own units, with %s timing', (timing) => {
    const blend = timing === 'target' ? { duration: 1, pitch: 1, energy: 0 } : timing;
    expect(
      signalToNoise(
        corpus[0].audio.samples,
        speak(
          choose(own, () => [0]),
          { method, timing: blend, smoothing: 1 },
        ).sound,
      ),
    ).toBeGreaterThan(35);
  });

  test('with a unit twice as loud lands between the two', () => {
    const [alone, fused, limited] = [[[0]], [[0, LOUDER]], [[0, LOUDER], 1]].map(([takes, units]) =>
      level(
        speak(
          choose(own, () => takes),
          { method, timing: 'natural', units },
        ).part(AA),
      ),
    );
    expect(fused - alone).toBeCloseTo(method === 'time' ? 3.5 : 3, 0);
    expect(limited).toBe(alone);
  });

  test('smoothing shrinks the step at a join', () => {
    const step = (smoothing) => {
      const { part } = speak(
        choose(own, (slot) => [slot > 2 * AA ? LOUDER : 0]),
        { method, timing: 'natural', smoothing },
      );
      return level(part(AA, 0.5, 0.6)) - level(part(AA, 0.4, 0.5));
    };
    expect(step(0) - step(1)).toBeGreaterThan(2.5);
  });

  test('gives a valid utterance of finite samples from mixed units', () => {
    const { fused, sound } = speak(
      choose(other, (slot) => [0, 1, 2, 3].map((n) => (slot + n) % 8)),
      { method, smoothing: 1, emphasis: 1 },
    );
    expect(validateUtterance(fused).stage).toBe('cycles');
    expect(Math.max(...sound.map(Math.abs))).toBeLessThan(1);
  });
});

test('timing follows the target, the unit, or a blend', () => {
  const higher = (phone) => ({
    ...phone,
    duration: 2 * phone.duration,
    f0: phone.f0.map(({ time }) => ({ time, value: 220 })),
  });
  const [natural, light, half, target] = ['natural', 'light', { duration: 0.5, pitch: 0.5, energy: 0 }, 'target'].map(
    (timing) =>
      speak(
        choose(own, () => [0], higher),
        { timing },
      ),
  );
  const stretch = ({ times }, index) => (times[index].end - times[index].start) / phonesOf(own)[index].duration;
  expect([natural, light, half, target].map((result) => stretch(result, AA).toFixed(2))).toEqual([
    '1.00',
    '1.25',
    '1.41',
    '2.00',
  ]);
  expect([stretch(light, S), stretch(natural, 0)].map(Math.round)).toEqual([1, 2]);
  const recorded = phonesOf(own)[AA].f0[1].value;
  [recorded, recorded, Math.sqrt(recorded * 220), 220].forEach((expected, at) => {
    expect(pitchAt([natural, light, half, target][at], AA) / expected).toBeCloseTo(1, 1);
  });
});

test('a phone comes out at the level that is asked for', () => {
  const recorded = speak(
    choose(own, () => [0]),
    { timing: 'natural' },
  );
  const rise = (riseOf, from, to) => {
    const louder = (phone, index) => ({ ...phone, energy: level(recorded.part(index, 0, 1)) + riseOf(index) });
    return level(speak(choose(own, () => [0], louder)).part(AA, from, to)) - level(recorded.part(AA, from, to));
  };
  // Levels are stored in whole dB.
  for (const decibels of [-6, 4]) expect(Math.abs(rise(() => decibels, 0, 1) - decibels)).toBeLessThan(0.6);
  // The gain glides to meet its neighbours', so a phone that changes alone has all of the change only in its middle.
  const alone = (index) => (index === AA ? 6 : 0);
  expect(Math.abs(rise(alone, 0.25, 0.75) - 6)).toBeLessThan(0.6);
  expect(rise(alone, 0, 0.1)).toBeLessThan(5);
});

test('controls apply in full even with natural timing', () => {
  const plain = speak(
    choose(own, () => [0]),
    { timing: 'natural' },
  );
  const controlled = (controls) =>
    speak(
      choose(toyUtterance(WORDS, 0, controls), () => [0]),
      { timing: 'natural' },
    );
  const { times } = controlled({ rate: 2 });
  expect(times[AA].end - times[AA].start).toBeCloseTo(phonesOf(own)[AA].duration / 2, 3);
  expect(pitchAt(controlled({ pitch: 1.5 }), AA) / pitchAt(plain, AA)).toBeCloseTo(1.5, 1);
  expect(level(controlled({ volume: -12 }).part(AA)) - level(plain.part(AA))).toBeCloseTo(-12, 1);
  expect(level(controlled({ emphasis: 'strong' }).part(AA)) - level(plain.part(AA))).toBeGreaterThan(3);
});

test('a long pause is silent, and stretched noise does not turn into a tone', () => {
  const { part } = speak(
    choose(
      own,
      () => [0],
      (phone, index) => ({ ...phone, duration: index === 0 ? 0.7 : index === S ? 4 * phone.duration : phone.duration }),
    ),
  );
  expect(part(0, 0, 0.9).every((sample) => sample === 0)).toBe(true);
  const noise = part(S, 0.1, 0.9);
  const likeness = (lag) => noise.reduce((sum, sample, n) => sum + sample * (noise[n + lag] ?? 0), 0);
  expect(Math.max(...Array.from({ length: 300 }, (_, lag) => likeness(40 + lag))) / likeness(0)).toBeLessThan(0.45);
});

test('formant emphasis deepens the valley between formants and keeps the level', () => {
  const IY = 4;
  const [plain, sharp] = [0, 1].map((emphasis) =>
    speak(
      choose(own, () => [0]),
      { timing: 'natural', emphasis },
    ).part(IY, 0.5, 0.9),
  );
  const depth = (samples) => bandLevel(samples, 2300) - bandLevel(samples, 1300);
  expect(depth(sharp) - depth(plain)).toBeGreaterThan(1);
  expect(Math.abs(level(sharp) - level(plain))).toBeLessThan(1.5);
});

test('steering moves the spectrum toward the predicted envelope', () => {
  const wanted = (choice) => {
    const envelope = new Float32Array(ENVELOPE_SIZE);
    inventory.envelope(LOUDER * UNITS_EACH + choice.primary, envelope);
    return { ...choice, envelope: [...envelope] };
  };
  const utterance = choose(
    own,
    () => [0],
    (phone) => ({ ...phone, halves: phone.halves.map(wanted) }),
  );
  const [none, half, full] = [0, 0.5, 1].map((steering) =>
    level(speak(utterance, { method: 'envelope', timing: 'natural', steering }).part(AA)),
  );
  expect([half - none, full - none].map(Math.round)).toEqual([3, 6]);
});

test('clarity lowers the second formant of a back vowel, and leaves a front one and a lone unit alone', () => {
  const tilt = (index, high, low, takes, clarity) => {
    const samples = speak(
      choose(own, () => takes),
      { method: 'envelope', timing: 'natural', clarity },
    ).part(index, 0.5, 0.9);
    return bandLevel(samples, high) - bandLevel(samples, low);
  };
  expect(tilt(AA, 1200, 950, [0, 0], 0) - tilt(AA, 1200, 950, [0, 0], 1)).toBeGreaterThan(4);
  expect(Math.abs(tilt(4, 2300, 1900, [0, 0], 0) - tilt(4, 2300, 1900, [0, 0], 1))).toBeLessThan(1);
  expect(tilt(AA, 1200, 950, [0], 1)).toBe(tilt(AA, 1200, 950, [0], 0));
});

test('contrast gives back the difference between two vowels that averaging took away', () => {
  const IY = 4;
  const apart = (secondary, contrast) => {
    const mixed = (phone, index) => ({
      ...phone,
      halves: phone.halves.map((choice, half) => ({
        ...choice,
        secondary: index === AA || index === IY ? secondary.map((other) => 2 * (other ?? index) + half) : [],
      })),
    });
    const { part } = speak(
      choose(own, () => [0], mixed),
      { method: 'envelope', timing: 'natural', contrast },
    );
    const tilt = (index) => bandLevel(part(index, 0.5, 0.9), 2300) - bandLevel(part(index, 0.5, 0.9), 900);
    return tilt(IY) - tilt(AA);
  };
  const [recorded, averaged, restored] = [apart([], 0), apart([AA, IY, undefined], 0), apart([AA, IY, undefined], 1)];
  expect(averaged).toBeLessThan(0.7 * recorded);
  expect(restored).toBeGreaterThan(0.85 * recorded);
});

test('wrong options, foreign units and absurd lengths are refused', () => {
  expect(() => createFusion(inventory, { method: 'phase' })).toThrow(/frequency, time, envelope/);
  expect(() => createFusion(inventory, { emphasis: 2 })).toThrow(/emphasis is 2/);
  expect(() => speak({ ...choose(own, () => [0]), inventory: 'another' })).toThrow(/another voice/);
  expect(() => speak(choose(own, () => [99]))).toThrow(/no unit/);
  expect(() =>
    speak(
      choose(
        own,
        () => [0],
        (phone) => ({ ...phone, duration: 900 }),
      ),
    ),
  ).toThrow(/in seconds/);
});
