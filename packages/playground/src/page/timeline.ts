import type { Take } from '../take.js';
import { clamp, element, percent } from './dom.js';
import type { Lane } from './lane.js';

interface Timeline {
  readonly element: HTMLElement;
  show(take: Take): void;
  follow(time: number): void;
  zoom(factor: number): void;
}

/** Pixels for a second. At the usual scale most phones have room for their symbol. */
const SCALE = { least: 60, usual: 230, most: 2400 };

export function createTimeline(lanes: readonly Lane[], onSeek: (time: number) => void): Timeline {
  const playhead = element('div', { class: 'playhead', hidden: '' });
  const tracks = element('div', { class: 'tracks' }, ...lanes.map(({ track }) => track), playhead);
  const scroller = element('div', { class: 'scroller' }, tracks);
  const headings = element('div', { class: 'headings', 'aria-hidden': 'true' }, ...lanes.map(({ heading }) => heading));
  let duration = 1;
  let scale = SCALE.usual;
  const resize = (): void => {
    tracks.style.width = `${Math.round(duration * scale)}px`;
  };
  tracks.addEventListener('click', ({ target, clientX }) => {
    if (!(target instanceof Element) || target.closest('.pitch, .units')) return;
    const { left, width } = (target.closest('.words span, .phones span') ?? tracks).getBoundingClientRect();
    const whole = tracks.getBoundingClientRect();
    // A word or a phone is played from its start.
    onSeek((((width < whole.width ? left : clientX) - whole.left) / whole.width) * duration);
  });
  return {
    element: element('div', { class: 'timeline' }, headings, scroller),
    show(take) {
      duration = take.duration;
      resize();
      for (const lane of lanes) lane.show(take);
    },
    follow(time) {
      for (const lane of lanes) lane.follow?.(time);
      playhead.hidden = Number.isNaN(time);
      if (playhead.hidden) return;
      playhead.style.left = percent(time / duration);
      // The view stays put for someone who is working in it.
      if (tracks.matches(':focus-within, :active')) return;
      const x = (time / duration) * tracks.offsetWidth - scroller.scrollLeft;
      if (x < 0 || x > 0.95 * scroller.clientWidth) scroller.scrollLeft += x - 0.05 * scroller.clientWidth;
    },
    zoom(factor) {
      const middle = (scroller.scrollLeft + scroller.clientWidth / 2) / tracks.offsetWidth;
      scale = clamp((factor * tracks.offsetWidth) / duration, SCALE.least, SCALE.most);
      resize();
      scroller.scrollLeft = middle * tracks.offsetWidth - scroller.clientWidth / 2;
    },
  };
}
