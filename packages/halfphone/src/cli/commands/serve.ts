import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { loadFrontEnd } from '../../languages.js';
import { maryRoutes } from '../../serve/mary.js';
import { openAiRoutes } from '../../serve/openai.js';
import { pageRoutes } from '../../serve/page-routes.js';
import { servedVoices } from '../../serve/served-voices.js';
import { listen } from '../../serve/server.js';
import { createSpeaker } from '../../serve/speaker.js';
import { SYSTEMS, type SystemName } from '../../systems.js';
import { defineCommand } from '../command.js';
import { readWhole } from '../read-text.js';
import { SPEAKER_FLAGS } from '../speaker.js';
import { print, tell } from '../terminal.js';

/** MaryTTS's own, so that its clients need no setting. */
const DEFAULT_PORT = 59125;

export const command = defineCommand({
  operands: [],
  flags: {
    port: {
      short: 'p',
      value: 'PORT',
      range: [0, 65_535],
      integer: true,
      help: `The default is ${DEFAULT_PORT}, and 0 takes any free one`,
    },
    host: { value: 'ADDRESS', help: 'The default is 127.0.0.1, which only this computer can reach' },
    voice: { short: 'v', value: 'NAME|FILE', multiple: true, help: 'A voice to offer before the installed ones' },
    system: { choices: Object.keys(SYSTEMS) as SystemName[], help: 'For requests that name none' },
    lexicon: SPEAKER_FLAGS.lexicon,
    'always-wav': { help: 'Answer with WAV when a client asks for mp3, opus, aac or flac' },
  },
  examples: ['', '--voice mine.hpv --port 8000'],
  async run({ port = DEFAULT_PORT, host = '127.0.0.1', system = 'default', ...values }) {
    const voices = await servedVoices(values.voice);
    const lexicon = values.lexicon.map(readWhole);
    // A bad lexicon is the user's to hear of now, and not each client's later.
    if (lexicon.length > 0) await Promise.all(voices.map(({ language }) => loadFrontEnd(language, { lexicon })));
    const speaker = createSpeaker(voices, { given: values.voice, system, lexicon });
    const { version } = JSON.parse(readFileSync(new URL('../../../package.json', import.meta.url), 'utf8'));
    const routes = {
      ...pageRoutes(voices),
      ...openAiRoutes(speaker, Boolean(values['always-wav'])),
      ...maryRoutes(speaker, version),
    };
    const { server, url, isLocal } = await listen(routes, { host, port, log: tell });
    print(`${url}\n`);
    tell(`Open that address for the playground. OpenAI's clients take ${url}v1. Ctrl-C stops the server.`);
    if (!isLocal) tell('There is no password: whoever can reach this address can use it and copy the voices.');
    await once(server, 'close');
  },
});
