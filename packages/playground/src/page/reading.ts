// The text as it was typed, with the stretch that is being said lit.
import type { Take, Timed } from '../take.js';
import { element, light } from './dom.js';

interface Reading {
  readonly element: HTMLElement;
  show(text: string, words: Take['words']): void;
  follow(time: number): void;
}

export function createReading(): Reading {
  const paragraph = element('p', { class: 'reading' });
  let spans: HTMLElement[] = [];
  let times: Timed[] = [];
  return {
    element: paragraph,
    show(text, words) {
      [spans, times] = [[], []];
      paragraph.replaceChildren();
      let done = 0;
      for (const { start, end, from, to } of words) {
        // The words of "$12" share one stretch.
        if (start < done) times.push({ from: times.pop()?.from ?? from, to });
        else {
          const span = element('span', {}, text.slice(start, end));
          paragraph.append(text.slice(done, start), span);
          spans.push(span);
          times.push({ from, to });
          done = end;
        }
      }
      paragraph.append(text.slice(done));
    },
    follow: (time) => light(spans, times, time),
  };
}
