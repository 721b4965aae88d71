// One thread of pool.ts.
import { parentPort, workerData } from 'node:worker_threads';
import type { Answer, Job } from './pool.js';
import { openSoundEngine } from './sound-flags.js';
import { isUserError } from './terminal.js';

const engine = await openSoundEngine(workerData);

parentPort?.on('message', async ({ id, call }: Job) => {
  const answer: Answer = await engine.render(...call).then(
    (utterance) => ({ id, utterance }),
    (error) => (isUserError(error) ? { id, code: error.code, message: error.message } : { id, message: error.stack }),
  );
  parentPort?.postMessage(answer);
});
