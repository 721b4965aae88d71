import { packModel, unpackModel } from '@halfphone/io';
import {
  createProsody,
  labelRecordings,
  loadProsody,
  mergeProsody,
  PROSODY_CHOICES,
  PROSODY_FORMAT,
  PROSODY_MODELS,
  PROSODY_TASKS,
  trainProsody,
} from '@halfphone/prosody';
import { formatProsodyScores, prosodyReport, scoreProsody } from '@halfphone/prosody/score';
import { mapPhones, mapWords, validateUtterance } from '@halfphone/utterance';
import { describe, expect, test } from 'vitest';
import {
  hertzOf,
  mean,
  perform,
  phonesOf,
  recordings,
  seconds,
  semitones,
  spoken,
  spread,
  text,
  toneRecordings,
  words,
} from './speaker.js';

const base = await loadProsody();
const SENTENCE = 'you remember the old man in the village.';
const changePhones = (utterance, change) => ({
  ...utterance,
  sentences: utterance.sentences.map((sentence) => mapPhones(sentence, change)),
});
const learned = (rows) => rows.slice(0, -1).map((row) => [row.name, row]);

describe('a planted speaker', () => {
  const scores = scoreProsody({ train: recordings(150, 1), test: recordings(20, 2) });

  test.each(learned(scores.duration))('duration model %s recovers the rules and the rate', (_, { rmse, length }) => {
    expect(rmse).toBeLessThan(0.45 * scores.duration.at(-1)!.rmse);
    expect(Math.abs(length - 1)).toBeLessThan(0.02);
  });

  test.each(learned(scores.f0))('F0 model %s recovers the contour', (_, { correlation }) => {
    expect(correlation).toBeGreaterThan(0.75);
  });

  test.each(learned(scores.phrasing))('phrasing model %s finds the pauses', (_, { fScore }) => {
    expect(fScore).toBeGreaterThan(0.9);
  });

  test('the default keeps the spread, the intensity tree beats the mean, and the baselines are poor', () => {
    expect(scores.f0[0].spread).toBeGreaterThan(0.9);
    expect(scores.intensity[0].rmse).toBeLessThan(0.5 * scores.intensity[1].rmse);
    expect([scores.f0.at(-1)!.correlation, scores.phrasing.at(-1)!.fScore]).toEqual([0, 0]);
  });

  test('the tables name every model, and the report draws contours and keeps words as text', () => {
    for (const name of [...PROSODY_CHOICES.f0, ...PROSODY_CHOICES.duration])
      expect(formatProsodyScores(scores)).toContain(`| ${name} | `);
    const report = prosodyReport({
      ...scores,
      examples: [{ ...scores.examples[0], words: [{ text: '<b>&', start: 0 }] }],
    });
    expect(report.match(/<svg/g)).toHaveLength(PROSODY_CHOICES.f0.length);
    expect(report).toContain('&lt;b&gt;&amp;');
    expect(report).not.toMatch(/<b>|NaN/);
  });
});

describe('a tone language', () => {
  const model = trainProsody(toneRecordings(120, 1), { base });
  const vowels = (f0, input) =>
    words(createProsody(model, { f0 })(text(input))).map((word) => hertzOf(phonesOf(word).slice(1)));

  test.each(PROSODY_CHOICES.f0.slice(0, -1))(
    'keeps its tones with F0 model %s, also at the end of a statement',
    (f0) => {
      const [, high, falling, low, , rising] = vowels(f0, 'la1 ma1 li4 mu3 na1 ma2.');
      expect(semitones(rising[0], rising[4])).toBeGreaterThan(1.5);
      expect(semitones(falling[0], falling[4])).toBeLessThan(-3);
      expect(semitones(mean(low), mean(high))).toBeGreaterThan(4);
    },
  );

  test('asks a question by lifting the last tone, which still falls', () => {
    const [stated, asked] = ['.', '?'].map((mark) => vowels('best', `la1 ma1 li2 mu3 ma4${mark}`)[4]);
    expect(semitones(mean(stated), mean(asked))).toBeGreaterThan(1.5);
    expect(asked[4]).toBeLessThan(asked[0]);
  });
});

describe('small and odd corpora', () => {
  const speaksWithEveryModel = (model, input) => {
    for (const task of PROSODY_TASKS) {
      for (const name of PROSODY_CHOICES[task]) validateUtterance(createProsody(model, { [task]: name })(text(input)));
    }
  };

  test('ten sentences give the speaker’s rate, register and spread', () => {
    const habits = { hertz: 100, pace: 1.3 };
    const model = trainProsody(recordings(10, 3, habits), { base });
    const natural = recordings(20, 4, habits);
    const ours = natural.flatMap((recording) => spoken(createProsody(model)(text(recording.text))));
    const theirs = natural.flatMap(spoken);
    expect(Math.abs(seconds(ours) / seconds(theirs) - 1)).toBeLessThan(0.06);
    expect(Math.abs(semitones(mean(hertzOf(ours)), mean(hertzOf(theirs))))).toBeLessThan(0.7);
    expect(spread(hertzOf(ours)) / spread(hertzOf(theirs))).toBeGreaterThan(0.8);
    speaksWithEveryModel(model, SENTENCE);
  });

  test('slow one-word prompts give the speaker’s register and the bundled rhythm', () => {
    const model = trainProsody(
      ['man', 'money', 'limes', 'cat', 'yellow'].map((word) => perform(text(word), { hertz: 90, pace: 2 })),
      { base },
    );
    const [ours, bundled] = [model, base].map((from) => spoken(createProsody(from)(text(SENTENCE))));
    expect(seconds(ours)).toBe(seconds(bundled));
    expect(Math.abs(semitones(115, mean(hertzOf(ours))))).toBeLessThan(2);
    speaksWithEveryModel(model, SENTENCE);
  });

  test('one syllable, or a corpus without any pitch, trains with nothing to start from', () => {
    speaksWithEveryModel(trainProsody([perform(text('ma1'))]), 'la2 ni3 mu4, ma1?');
    speaksWithEveryModel(
      trainProsody(recordings(6, 1).map((one) => changePhones(one, (phone) => ({ ...phone, f0: [] })))),
      SENTENCE,
    );
  });

  test('a speaker’s own habit of pausing is added to the bundled phrasing', () => {
    const pause = { symbol: 'pau', duration: 0.3, energy: -70, f0: [] };
    const halting = recordings(40, 5).map((one) => ({
      ...one,
      sentences: one.sentences.map((sentence) =>
        mapWords(sentence, (word) => (word.wordClass === 'PRON' ? { ...word, pause } : word)),
      ),
    }));
    const adapted = mergeProsody([base, trainProsody(halting, { base, tasks: ['phrasing', 'pauses'] })]);
    expect(words(createProsody(base)(text(SENTENCE)))[0].pause).toBeUndefined();
    expect(words(createProsody(adapted)(text(SENTENCE)))[0].pause.duration).toBeGreaterThan(0.15);
  });

  test('several sentences in one recording teach what they would apart', () => {
    const apart = recordings(12, 6).map((one) => perform(text(`${one.text.trim()}.`)));
    const together = [
      {
        ...apart[0],
        sentences: [{ ...apart[0].sentences[0], tokens: apart.flatMap(({ sentences }) => sentences[0].tokens) }],
      },
    ];
    expect(PROSODY_MODELS.duration.qmt1.train(together)).toEqual(PROSODY_MODELS.duration.qmt1.train(apart));
  });
});

test('octave errors do not enter a model', () => {
  const clean = recordings(40, 7);
  const faulty = clean.map((one) =>
    changePhones(one, (phone) => {
      const factor = { EH: 2, AE: 0.5 }[phone.symbol] ?? 1;
      return { ...phone, f0: phone.f0.map(({ time, value }) => ({ time, value: value * factor })) };
    }),
  );
  const [ours, theirs] = [faulty, clean].map((corpus) =>
    hertzOf(
      spoken(
        createProsody(mergeProsody([base, trainProsody(corpus, { tasks: ['f0'] })]), { f0: 'cart' })(text(SENTENCE)),
      ),
    ),
  );
  expect(Math.max(...ours.map((value, at) => Math.abs(semitones(value, theirs[at]))))).toBeLessThan(2.5);
});

test('labelled text teaches prosodic words and accents', () => {
  const labelled = recordings(60, 8).map(({ text: input }) => {
    const labels = words(text(input)).map(({ wordClass }) => ({
      break: wordClass === 'DET' ? 0 : 1,
      accent: wordClass === 'PRON' || wordClass === 'NOUN',
    }));
    return text(input, labels);
  });
  const { prosodicWords, accents, duration } = scoreProsody({ train: labelled.slice(10), test: labelled.slice(0, 10) });
  expect([prosodicWords[0].fScore, accents[0].accuracy, duration]).toEqual([1, 1, []]);
  expect(Math.max(prosodicWords[1].fScore, accents[1].accuracy)).toBeLessThan(0.9);
});

test('recordings get the accents of synthesis, and a major break only where the speaker paused', () => {
  const input = text('we saw the cat and you ran to the village.');
  const [labelled] = labelRecordings([perform(input)], { base });
  expect(words(labelled).map(({ accent }) => accent)).toEqual(
    words(createProsody(base)(input)).map(({ accent }) => accent),
  );
  expect(words(labelled).map((word) => word.break >= 3)).toEqual(words(labelled).map(({ pause }) => Boolean(pause)));
  expect(labelled.sentences[0].pause).toBeDefined();
});

test('tasks trained apart give the same bytes as all at once, and the bytes speak', () => {
  const corpus = recordings(12, 9);
  const whole = trainProsody(corpus, { base });
  const bytes = packModel(
    PROSODY_FORMAT,
    mergeProsody(PROSODY_TASKS.toReversed().map((task) => trainProsody(corpus, { base, tasks: [task] }))),
  );
  expect(Buffer.compare(bytes, packModel(PROSODY_FORMAT, whole))).toBe(0);
  expect(createProsody(unpackModel(PROSODY_FORMAT, bytes))(text(SENTENCE))).toEqual(
    createProsody(whole)(text(SENTENCE)),
  );
});

test.each([
  [() => trainProsody([]), /nothing to learn/],
  [() => trainProsody([text(SENTENCE)]), /no timed phones/],
  [() => trainProsody([text('')], { tasks: ['phrasing'] }), /no words/],
  [() => trainProsody(recordings(1, 1), { tasks: ['pitch'] }), /"pitch" is no prosody task/],
  [() => createProsody(trainProsody(recordings(1, 1), { tasks: ['f0'] })), /has no phrasing model "boosted"/],
  [() => scoreProsody({ train: recordings(1, 1), test: [] }), /no test utterances/],
])('a wrong call is explained: %#', (call, message) => {
  expect(call).toThrow(message);
});
