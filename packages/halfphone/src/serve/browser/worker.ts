// The whole synthesiser, in a browser's worker. The server only hands it voices and models.
import { HalfphoneError } from '@halfphone/io';
import { type Catalogue, type Engine, hostEngine } from '@halfphone/playground/worker';
import { createSelection, explainUnits } from '@halfphone/unit-selection';
import type { FrontEnd } from '@halfphone/utterance';
import { openVoice, type Voice } from '@halfphone/voice';
import { createEngine } from '../../engine.js';
import { loadFrontEnd } from '../../languages.js';
import { streamSpeech } from '../../stream.js';
import { systemOf } from '../../systems.js';
import { type VoiceEntry, voicesAmong } from '../../voices.js';
import { voiceForText } from './cast.js';
import { describeStages, recipeFor } from './stages.js';

async function get(path: string): Promise<Response> {
  const response = await fetch(path).catch(() => undefined);
  if (response?.ok) return response;
  const cause = (await response?.text()) ?? 'Check that halfphone serve is still running.';
  throw new HalfphoneError('not-found', `Cannot fetch ${path}. ${cause}`);
}

/** A failure is forgotten, so that the next request tries again. */
function kept<Value>(store: Map<string, Promise<Value>>, key: string, load: () => Promise<Value>): Promise<Value> {
  const value = store.get(key) ?? load();
  store.set(key, value);
  value.catch(() => store.delete(key));
  return value;
}

let listed: Catalogue['voices'] = [];
const voices: Map<string, Promise<Voice>> = new Map();
const frontEnds: Map<string, Promise<FrontEnd>> = new Map();

const engine: Engine = {
  async catalogue() {
    listed = await (await get('voices.json')).json();
    return { voices: listed, ...describeStages() };
  },

  async *speak(request, { edit, report }) {
    const used: Voice[] = [];
    const fetchVoice = async (name: string): Promise<Voice> => {
      report(`Loading the voice ${name}…`);
      return openVoice(new Uint8Array(await (await get(`voices/${encodeURIComponent(name)}.hpv`)).arrayBuffer()));
    };
    const entries = listed.map(
      (each): VoiceEntry => ({
        ...each,
        isReady: () => true,
        open: () => kept(voices, each.name, () => fetchVoice(each.name)),
      }),
    );
    const main = entries.find(({ name }) => name === request.voice) ?? voiceForText(entries, request.text);
    const [frontEnd] = await Promise.all([
      kept(frontEnds, main.language, () => loadFrontEnd(main.language)),
      main.open(),
    ]);
    const { recipe, remarks } = recipeFor(request, edit !== undefined);
    const speaker = createEngine(
      {
        frontEnd,
        system: systemOf(recipe),
        parts({ prosody }, voice) {
          used.push(voice);
          return { prosody: edit && ((utterance) => edit(prosody(utterance))) };
        },
      },
      voicesAmong(entries, main),
    );
    for await (const { utterance } of streamSpeech(speaker, request.text, {})) {
      const voice = used.find(({ inventory }) => inventory.id === utterance.inventory);
      const units = voice ? explainUnits(voice.inventory, createSelection(voice, recipe.selection), utterance) : [];
      const notices = [...utterance.notices, ...remarks.map((message) => ({ code: 'stage-replaced', message }))];
      yield { utterance: { ...utterance, notices }, units };
    }
  },
};

hostEngine(engine);
