// Takes utterances from stage to stage with the right front end and voice, and keeps what it has loaded.
import { HalfphoneError } from '@halfphone/io';
import {
  type AnyUtterance,
  type FrontEnd,
  type Stage,
  type StageName,
  type Utterance,
  withControls,
  wordsOf,
} from '@halfphone/utterance';
import { limiter, resampleTo, telephone, volume } from '@halfphone/waveform';
import { stepsWithoutVoice, stepsWithVoice, systemOf } from './compose.js';
import { canonicalTag, isSameLanguage, loadFrontEnd } from './languages.js';
import type { SpeakOptions, SynthesizerOptions } from './options.js';
import { isBefore, runSteps, type Steps } from './pipeline.js';
import { checkUnits } from './saved.js';
import { cast, type VoiceEntry, type Voices } from './voices.js';

export interface Engine {
  readonly voices: Voices;
  /** The caller's language or voice's, if there is one. */
  readonly language?: string;
  frontEnd(language: string): Promise<FrontEnd>;
  /** The voice that speaks a language unless markup names another. */
  voiceFor(language: string): VoiceEntry | undefined;
  sampleRateFor(language: string): Promise<number>;
  /** One voice does all of it: `voice` if that name is known. */
  advance<S extends StageName>(start: AnyUtterance, to: S, how: SpeakOptions, voice?: string): Promise<Utterance<S>>;
  /** Finished sound from the voice that the first word asks for. */
  render(start: AnyUtterance, how: SpeakOptions, sampleRate: number): Promise<Utterance<'audio'>>;
}

/** For sound that no voice gave a rate to, which is always empty. */
const FALLBACK_RATE = 16_000;

function notPronounced(): never {
  throw new HalfphoneError('usage', 'This utterance is past its words, so no front end was loaded to pronounce any.');
}

function remember<Key, Value>(kept: Map<Key, Value>, key: Key, make: () => Value): Value {
  const value = kept.get(key) ?? make();
  kept.set(key, value);
  return value;
}

function controlled(utterance: AnyUtterance, { rate, pitch, range }: SpeakOptions): AnyUtterance {
  if (utterance.stage === 'words' || utterance.stage === 'phones') {
    return withControls(utterance as Utterance<'words'>, { rate, pitch, range });
  }
  if ([rate, pitch, range].every((factor = 1) => factor === 1)) return utterance;
  throw new HalfphoneError(
    'usage',
    `An utterance at the ${utterance.stage} stage has its rate and pitch already. Edit it, or set "stage" to "phones".`,
  );
}

export function askedVoice({ sentences }: AnyUtterance): string | undefined {
  const [first] = sentences as Utterance<'words'>['sentences'];
  return first && wordsOf(first)[0]?.controls?.voice;
}

export function createEngine(options: SynthesizerOptions<unknown>, voices: Voices): Engine {
  systemOf(options);
  const given = options.language === undefined ? options.frontEnd?.language : canonicalTag(options.language);
  const frontEnds = new Map<string, Promise<FrontEnd>>();
  const tables = new Map<VoiceEntry | undefined, Map<string, Promise<Steps>>>();

  const frontEnd = (language: string): Promise<FrontEnd> =>
    remember(frontEnds, language, async () =>
      options.frontEnd && isSameLanguage(options.frontEnd.language, language)
        ? options.frontEnd
        : loadFrontEnd(language, options),
    );

  /** An utterance that is past its words needs no front end, so it may be in a language that has none. */
  const stepsFor = (
    { stage, language }: AnyUtterance,
    voice: VoiceEntry | undefined,
    to: StageName,
  ): Promise<Steps> => {
    const withProsody = !voice && isBefore(stage, 'prosody') && !isBefore(to, 'prosody');
    const key = `${stage === 'words' ? language : ''} ${withProsody}`;
    return remember(
      remember(tables, voice, () => new Map()),
      key,
      async () => {
        const pronounce = stage === 'words' ? (await frontEnd(language)).pronounce : notPronounced;
        return voice
          ? stepsWithVoice(pronounce, await voice.open(), options)
          : stepsWithoutVoice(pronounce, withProsody, options);
      },
    );
  };

  /** Words and phones do without a default voice; prosody uses one that is there, but does not wait for a build. */
  const takesPart = (voice: VoiceEntry, from: StageName, to: StageName): boolean => {
    if (voice === voices.main || typeof options.parts === 'function') return true;
    if (to === 'prosody') return voice.isReady();
    return isBefore('prosody', to) && (isBefore(from, 'cycles') || (from === 'cycles' && voice.isReady()));
  };

  const advance: Engine['advance'] = async (start, to, how, name) => {
    if (isBefore(to, start.stage)) {
      throw new HalfphoneError('usage', `The utterance is at the ${start.stage} stage, past ${to}. Lower its "stage".`);
    }
    const utterance = controlled(start, how);
    if (utterance.stage === to) return utterance as Utterance<typeof to>;
    const casting = cast(voices, utterance.language, name, given);
    const voice = casting.voice && takesPart(casting.voice, utterance.stage, to) ? casting.voice : undefined;
    if (voice && utterance.stage === 'units') checkUnits(utterance, await voice.open());
    const result = runSteps(await stepsFor(utterance, voice, to), utterance, to);
    return voice && casting.notices.length > 0
      ? { ...result, notices: [...result.notices, ...casting.notices] }
      : result;
  };

  const voiceFor: Engine['voiceFor'] = (language) => cast(voices, language, undefined, given).voice;

  return {
    voices,
    language: given ?? voices.main?.language,
    frontEnd,
    voiceFor,
    advance,
    sampleRateFor: async (language) =>
      options.sampleRate ?? (await voiceFor(language)?.open())?.inventory.sampleRate ?? FALLBACK_RATE,
    async render(start, how, sampleRate) {
      const filters: Stage<'audio', 'audio'>[] = [
        ...(options.telephone ? [telephone()] : []),
        volume(how.volume ?? 0),
        resampleTo(options.sampleRate ?? sampleRate),
        limiter(),
      ];
      // Units that are already chosen are the main voice's.
      const name = isBefore(start.stage, 'units') ? askedVoice(start) : undefined;
      return filters.reduce((utterance, filter) => filter(utterance), await advance(start, 'audio', how, name));
    },
  };
}
