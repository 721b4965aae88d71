import type { Take } from '../take.js';
import { element, percent } from './dom.js';

/** One row of the timeline. Its heading stays in place while its track scrolls. */
export interface Lane {
  readonly heading: HTMLElement;
  readonly track: HTMLElement;
  show(take: Take): void;
  /** `time` is NaN when nothing sounds. */
  follow?(time: number): void;
}

interface LaneFrame extends Pick<Lane, 'heading' | 'track'> {
  /** Labels the vertical axis. A height is a share of the lane's. */
  setScale(marks: readonly (readonly [label: string, height: number])[]): void;
}

export function laneFrame(kind: string, title: string): LaneFrame {
  const name = element('b', {}, title);
  const heading = element('div', { class: `lane ${kind}` }, name);
  return {
    heading,
    track: element('div', { class: `lane ${kind}` }),
    setScale(marks) {
      const labels = marks.map(([label, height]) => {
        const mark = element('small', {}, label);
        mark.style.bottom = percent(height);
        return mark;
      });
      heading.replaceChildren(name, ...labels);
    },
  };
}
