// --prosody-from: the text, spoken with the timing and tune of a recording or of a saved utterance.
import { decodeText, HalfphoneError } from '@halfphone/io';
import { transplantProsody } from '@halfphone/prosody';
import type { Utterance } from '@halfphone/utterance';
import type { Engine } from '../engine.js';
import { isBefore } from '../pipeline.js';
import { synthesizerOf } from '../synthesizer.js';
import { usageError } from './command.js';
import { type CommandInput, isSaved, parseSaved, wholeInput } from './input.js';
import { readWhole } from './read-text.js';
import { controlsOf, type SpeakerValues } from './speaker.js';

async function measure(bytes: Uint8Array, path: string, utterance: Utterance<'phones'>): Promise<Utterance<'prosody'>> {
  const [{ decodeAudio }, { trackPitch }, hmm] = await Promise.all([
    import('@halfphone/corpus'),
    import('@halfphone/dsp'),
    import('@halfphone/hmm'),
  ]);
  const audio = await decodeAudio(bytes, path);
  const input = { utterance, features: hmm.alignmentFeatures(audio) };
  const aligner = hmm.trainAligner([input], { seed: await hmm.loadSeedAligner() });
  const pitch = trackPitch(audio);
  return hmm.measureProsody(hmm.align(aligner, input, { pitch }).utterance, audio, pitch);
}

async function savedProsody(bytes: Uint8Array, path: string): Promise<Utterance<'prosody'>> {
  const saved = await parseSaved(decodeText(bytes));
  if (!isBefore(saved.stage, 'prosody')) return saved as Utterance<'prosody'>;
  throw new HalfphoneError('invalid-input', `${path} is at the ${saved.stage} stage. Save it with --to prosody.`);
}

export async function withProsodyFrom(
  path: string,
  engine: Engine,
  source: CommandInput,
  values: SpeakerValues,
): Promise<Utterance<'prosody'>> {
  if (values.rate !== undefined || values.range !== undefined) {
    throw usageError('--prosody-from sets the rate and the range. Leave out --rate and --range.');
  }
  const bytes = readWhole(path);
  const phones = await synthesizerOf(engine).analyze(await wholeInput(source), 'phones', { markup: source.markup });
  // The register has to be the voice's own, even if the voice has yet to be built.
  await engine.voiceFor(phones.language)?.open();
  const target = await engine.advance(phones, 'prosody', controlsOf(values));
  const isUtterance = isSaved(decodeText(bytes.subarray(0, 2000)));
  const donor = await (isUtterance ? savedProsody(bytes, path) : measure(bytes, path, phones));
  return transplantProsody(target, donor, { edited: isUtterance });
}
