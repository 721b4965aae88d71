// What the page needs of a synthesiser.
import type { UnitExplanation } from '@halfphone/unit-selection';
import type { Stage, Utterance } from '@halfphone/utterance';

export interface StageMenu {
  readonly name: string;
  readonly options: readonly string[];
  /** True if the stage comes after prosody, so that F0 edits outlast a change of it. */
  readonly keepsProsody?: boolean;
}

export interface Catalogue {
  readonly voices: readonly { readonly name: string; readonly language: string }[];
  readonly stages: readonly StageMenu[];
  /** Each system's own option for every stage. The first system is the default. */
  readonly systems: Readonly<Record<string, Readonly<Record<string, string>>>>;
}

export interface SpeechRequest {
  /** Text or SSML. */
  readonly text: string;
  /** Absent where the text's language is to decide. */
  readonly voice?: string;
  readonly system: string;
  /** The options that differ from the system's own, by stage. */
  readonly stages: Readonly<Record<string, string>>;
}

export interface SpokenSentence {
  /** One sentence, or none if it only carries notices. Its offsets count over the request's text. */
  readonly utterance: Utterance<'audio'>;
  /** Two for each phone and pause, or none. */
  readonly units: readonly UnitExplanation[];
}

export interface Engine {
  catalogue(): Promise<Catalogue>;
  /**
   * If there is an `edit`, apply it once to each sentence in turn, and follow the F0 that it gives.
   * `report` tells the user what is being waited for.
   */
  speak(
    request: SpeechRequest,
    hooks: { readonly edit?: Stage<'prosody', 'prosody'>; report(message: string): void },
  ): AsyncIterable<SpokenSentence>;
}
