import type { Catalogue } from '../engine.js';
import type { Answer, Question, Take, TakeRequest } from '../take.js';

export interface Client {
  catalogue(): Promise<Catalogue>;
  take(request: TakeRequest, report: (message: string) => void): Promise<Take>;
}

/** The page's side of `hostEngine`. */
export function connect(worker: Worker): Client {
  const waiting = new Map<number, (answer: Answer) => void>();
  let count = 0;
  worker.addEventListener('message', ({ data }: MessageEvent<Answer>) => waiting.get(data.id)?.(data));
  worker.addEventListener('error', ({ message }) => {
    const error = `The synthesiser stopped${message ? ` (${message})` : ''}. Reload the page.`;
    for (const [id, settle] of waiting) settle({ id, error });
  });
  const ask = <Result>(request?: TakeRequest, report?: (message: string) => void): Promise<Result> =>
    new Promise((resolve, reject) => {
      waiting.set(++count, (answer) => {
        if ('progress' in answer) return report?.(answer.progress);
        waiting.delete(answer.id);
        if ('error' in answer) reject(new Error(answer.error));
        else resolve(answer.result as Result);
      });
      worker.postMessage({ id: count, request } satisfies Question);
    });
  return { catalogue: () => ask(), take: ask };
}
