import type { PitchTrack } from '@halfphone/dsp';
import { HalfphoneError } from '@halfphone/io';
import { phoneSetOf, type Utterance } from '@halfphone/utterance';
import type { AlignerModel } from '../acoustics/model.js';
import { type AlignerInput, force, spokenWords } from '../search/force.js';
import { alignedUtterance } from './aligned-utterance.js';
import { refine } from './refine.js';
import { scoreOf, timedPhones } from './timed-phones.js';

export interface AlignOptions {
  /** The recording's F0, which helps to place the boundaries between voiced and unvoiced phones. */
  readonly pitch?: PitchTrack;
  /** False keeps the boundaries where the models put them. */
  readonly refine?: boolean;
}

export interface AlignmentScores {
  /**
   * For each of `segmentsOf(sentence)`, how far its log likelihood falls short of the best phone's, on average over
   * its frames. 0 is best, and lower is worse.
   */
  readonly phones: Float32Array;
}

export interface Alignment {
  /** One sentence, whose durations add up to the recording. `measureProsody` fills in energy and F0. */
  readonly utterance: Utterance<'prosody'>;
  readonly scores: AlignmentScores;
  /** For each segment, how far through it (0 to 1) the closure of a stop or an affricate opens; 0 if none does. */
  readonly releases: Float32Array;
}

function requireSamePhoneSet(model: AlignerModel, utterance: Utterance<'phones'>): void {
  const [known, given] = [phoneSetOf(model).name, phoneSetOf(utterance).name];
  if (known === given) return;
  throw new HalfphoneError(
    'usage',
    `The aligner knows the phone set ${known}, but the text is in ${given}. Give it to trainAligner as the seed first.`,
  );
}

/** Finds when each phone is spoken, which variant of each word, and where the speaker pauses. */
export function align(model: AlignerModel, input: AlignerInput, options: AlignOptions = {}): Alignment {
  const { utterance, features } = input;
  requireSamePhoneSet(model, utterance);
  const words = spokenWords(utterance);
  if (!words.some(({ syllables }) => syllables.some(({ phones }) => phones.length > 0))) {
    throw new HalfphoneError('invalid-input', 'The transcript has no words to align. Write down what is said.');
  }
  const forced = force(model, input);
  if (!forced) {
    throw new HalfphoneError(
      'invalid-input',
      `The transcript (${words.length} ${words.length === 1 ? 'word' : 'words'}) cannot be said in ` +
        `${features.duration.toFixed(2)} s. Check that the recording is whole and that the transcript is its own.`,
    );
  }
  const found = timedPhones(forced, phoneSetOf(model), features.duration);
  const phones = options.refine === false ? found : refine(found, features, options.pitch);
  return {
    utterance: alignedUtterance(utterance, phones),
    scores: { phones: Float32Array.from(phones, (phone) => scoreOf(phone, forced)) },
    releases: Float32Array.from(phones, ({ start, end, release = start }) => (release - start) / (end - start)),
  };
}
