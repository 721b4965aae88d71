import { HalfphoneError } from '@halfphone/io';
import type { Audio, Cycles, SentenceBase, Stage } from '@halfphone/utterance';
import { checkLength } from './check.js';
import { kernels } from './kernels/fastest.js';

export function addCycles({ sampleRate, length, marks, leads, offsets, samples }: Cycles): Audio {
  checkLength(length);
  if (leads.length !== marks.length || (marks.length > 0 && !(offsets[marks.length] <= samples.length))) {
    throw new HalfphoneError(
      'invalid-input',
      'The cycles do not fit together. Give a lead for each mark, and one more offset than marks, all within the samples.',
    );
  }
  const { add } = kernels();
  const out = new Float32Array(length);
  for (let cycle = 0; cycle < marks.length; cycle++) {
    const start = marks[cycle] - leads[cycle];
    const shift = offsets[cycle] - start;
    const end = Math.min(length, offsets[cycle + 1] - shift);
    const first = Math.max(0, start);
    if (first < end) add(out, first, samples.subarray(first + shift, end + shift));
  }
  return { sampleRate, samples: out };
}

/** A stage that turns each sentence's cycles into audio. */
export function renderCycles(render: (cycles: Cycles) => Audio): Stage<'cycles', 'audio'> {
  return (utterance) => ({
    ...utterance,
    stage: 'audio',
    // Phones are the same at both stages, but the compiler compares the stages' names.
    sentences: utterance.sentences.map(({ cycles, ...sentence }) => ({
      ...(sentence as SentenceBase<'cycles' | 'audio'> as SentenceBase<'audio'>),
      audio: render(cycles),
    })),
  });
}

/** Pitch-synchronous overlap-add: sums the windowed cycles, each at its pitch mark. */
export function overlapAdd(): Stage<'cycles', 'audio'> {
  return renderCycles(addCycles);
}
