import type { Take, Timed } from '../take.js';
import { element, light, placed } from './dom.js';
import { type Lane, laneFrame } from './lane.js';

type Label = Timed & { readonly text: string; readonly title?: string };

function labelLane(kind: string, title: string, labelsOf: (take: Take) => Label[]): Lane {
  const frame = laneFrame(kind, title);
  let labels: Label[] = [];
  let cells: HTMLElement[] = [];
  return {
    ...frame,
    show(take) {
      labels = labelsOf(take);
      cells = labels.map((label) =>
        placed(element('span', { title: label.title ?? '' }, label.text), label, take.duration),
      );
      frame.track.replaceChildren(...cells);
    },
    follow: (time) => light(cells, labels, time),
  };
}

const TICK_SECONDS = 0.5;

export function timeLane(): Lane {
  const lane = labelLane('time', '', ({ duration }) =>
    Array.from({ length: Math.ceil(duration / TICK_SECONDS) }, (_, index) => {
      const from = index * TICK_SECONDS;
      return { from, to: Math.min(duration, from + TICK_SECONDS), text: `${from} s` };
    }),
  );
  return { ...lane, follow: undefined };
}

export function wordLane(): Lane {
  return labelLane('words', 'Words', ({ words }) =>
    words.map((word) => ({ ...word, title: `${word.text}: ${word.source}` })),
  );
}

export function phoneLane(): Lane {
  return labelLane('phones', 'Phones', ({ phones }) =>
    phones.map(({ from, to, symbol, ipa }) => ({
      from,
      to,
      text: ipa,
      title: `${symbol}, ${Math.round(1000 * (to - from))} ms`,
    })),
  );
}
