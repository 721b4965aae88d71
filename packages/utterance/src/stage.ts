import type { PhoneSet } from './phone-set.js';
import type { StageName, Utterance } from './schema.js';

/** A pure function from an utterance to a richer one. Wiring stages in the wrong order does not compile. */
export type Stage<In extends StageName, Out extends StageName> = (utterance: Utterance<In>) => Utterance<Out>;

/** A component that learns from aligned recordings, which are utterances at the `prosody` stage. */
export interface Trainable<Model, Part, Options = object> {
  /** The model is plain data: JSON values and typed arrays. */
  train(utterances: readonly Utterance<'prosody'>[], options?: Options): Model;
  create(model: Model): Part;
}

export interface TextOptions {
  /** `auto`, the default, takes the input for SSML if it starts with `<speak` or an XML declaration. */
  readonly markup?: 'auto' | 'ssml' | 'text';
}

/** All that the rest of Halfphone knows of a language. */
export interface FrontEnd {
  readonly language: string;
  readonly phoneSet: string | PhoneSet;
  /** Sentences, tokens and tagged words. */
  readonly analyze: (input: string, options?: TextOptions) => Utterance<'words'>;
  readonly pronounce: Stage<'words', 'phones'>;
  /** One line of phones in the language's usual notation. */
  readonly formatPhones: (utterance: Utterance<'phones'>) => string;
}

/** Runs one stage after another. */
export function chain<A extends StageName, B extends StageName, C extends StageName>(
  first: Stage<A, B>,
  second: Stage<NoInfer<B>, C>,
): Stage<A, C> {
  return (utterance) => second(first(utterance));
}
