// Units must be described by the accents and breaks that synthesis would predict for the same text.
import { labelRecordings, loadProsody, type ProsodyModel } from '@halfphone/prosody';
import type { Utterance } from '@halfphone/utterance';
import { type Key, keyOf, type Store } from '../work/store.js';

type UtteranceKey = Key<Utterance<'prosody'>>;

let base: ProsodyModel | undefined;

/** The result is named by its content, so that a change to prosody that moves no label cuts no unit again. */
export async function label(
  store: Store,
  input: { readonly code: string; readonly utterance: UtteranceKey },
): Promise<UtteranceKey> {
  const pointer = keyOf<UtteranceKey>('labelled', input);
  const known = store.find(pointer);
  if (known && store.find(known)) return known;
  base ??= await loadProsody();
  const [utterance] = labelRecordings([store.load(input.utterance)], { base });
  const key: UtteranceKey = keyOf('utterance', utterance);
  store.save(key, utterance);
  store.save(pointer, key);
  return key;
}
