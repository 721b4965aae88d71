import type { Engine } from '../engine.js';
import type { Answer, Question } from '../take.js';
import { makeTake } from './make-take.js';

/** Answers the page from inside a worker. Call it before the worker awaits anything, or a question may be lost. */
export function hostEngine(engine: Engine): void {
  const answer = (message: Answer): void => postMessage(message);
  addEventListener('message', async ({ data: { id, request } }: MessageEvent<Question>) => {
    try {
      const report = (progress: string): void => answer({ id, progress });
      answer({ id, result: await (request ? makeTake(engine, request, report) : engine.catalogue()) });
    } catch (error) {
      answer({ id, error: error instanceof Error ? error.message : String(error) });
    }
  });
}
