// The F0 contour, with handles to drag or to move by keyboard.
import type { ContourPoint, Take } from '../take.js';
import { clamp, element, percent, setAttributes, stepAlong, svgElement } from './dom.js';
import { type Lane, laneFrame } from './lane.js';
import { contourPath, gridPath, type PitchScale, scaleOf, trackedPath } from './pitch-plot.js';

interface PitchLane extends Lane {
  /** Semitones at each handle. */
  shifts(): number[];
  /** Forgets the edits. */
  reset(): void;
}

const SEMITONES_BY_KEY: Readonly<Record<string, number>> = { ArrowUp: 1, ArrowDown: -1, PageUp: 4, PageDown: -4 };
/** Key presses this close together are one edit. */
const KEY_REST_MS = 350;
/** Keeps a handle whole inside the lane. */
const MARGIN = 0.04;

export function pitchLane(onEdit: () => void): PitchLane {
  const frame = laneFrame('pitch', 'F0, Hz');
  const { track } = frame;
  const [grid, tracked, predicted, asked] = ['grid', 'tracked', 'predicted', 'asked'].map((name) =>
    svgElement('path', { class: name }),
  );
  const plot = svgElement('svg', { viewBox: '0 0 1 1', preserveAspectRatio: 'none', 'aria-hidden': 'true' });
  plot.append(grid, tracked, predicted, asked);
  setAttributes(track, { role: 'group', 'aria-label': 'F0 contour' }).append(plot);

  let shown: { take: Take; scale: PitchScale; handles: ContourPoint[] } | undefined;
  const knobs: HTMLElement[] = [];
  let shifts: number[] = [];
  let current = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  /** `sweeps` is for a drag that began off the handles: it sets each one that it passes. */
  let drag: { sweeps: boolean; x: number; hasMoved: boolean } | undefined;

  function draw(): void {
    if (!shown) return;
    const { take, scale, handles } = shown;
    asked.setAttribute('d', contourPath(take, scale, shifts));
    for (const [index, { time, hertz, handle }] of handles.entries()) {
      const shift = shifts[index] ?? 0;
      const value = hertz * 2 ** (shift / 12);
      const knob = setAttributes(knobs[index], {
        class: shift ? 'handle moved' : 'handle',
        tabindex: index === current ? 0 : -1,
        'aria-label': `F0 in ${handle} at ${time.toFixed(2)} s`,
        'aria-valuemin': Math.round(scale.hertzAt(MARGIN)),
        'aria-valuemax': Math.round(scale.hertzAt(1 - MARGIN)),
        'aria-valuenow': Math.round(value),
        'aria-valuetext': `${Math.round(value)} Hz`,
      });
      Object.assign(knob.style, { left: percent(time / take.duration), top: percent(1 - scale.heightOf(value)) });
    }
  }

  function moveTo(index: number, height: number): void {
    if (!shown) return;
    const hertz = shown.scale.hertzAt(clamp(height, MARGIN, 1 - MARGIN));
    // Rounding lets a handle come back to exactly where it was.
    shifts[index] = Math.round(1200 * Math.log2(hertz / shown.handles[index].hertz)) / 100;
  }

  track.addEventListener('keydown', (event) => {
    if (!shown || event.altKey || event.ctrlKey || event.metaKey) return;
    const { scale, handles } = shown;
    const next = stepAlong(event.key, current, handles.length);
    const semitones = SEMITONES_BY_KEY[event.key];
    if (next !== undefined) current = next;
    else if (semitones) {
      const shift = (shifts[current] ?? 0) + (event.shiftKey ? semitones / 4 : semitones);
      moveTo(current, scale.heightOf(handles[current].hertz * 2 ** (shift / 12)));
    } else if (event.key === 'Delete' || event.key === 'Backspace') shifts[current] = 0;
    else return;
    event.preventDefault();
    draw();
    knobs[current].focus();
    if (next !== undefined) return;
    clearTimeout(timer);
    timer = setTimeout(onEdit, KEY_REST_MS);
  });

  track.addEventListener('focusin', ({ target }) => {
    current = knobs.indexOf(target as HTMLElement);
    draw();
  });

  track.addEventListener('pointerdown', (event) => {
    const knob = knobs.find((each) => each === event.target);
    // A finger off the handles scrolls.
    if (event.button !== 0 || (!knob && event.pointerType === 'touch')) return;
    event.preventDefault();
    knob?.focus({ preventScroll: true });
    drag = { sweeps: !knob, x: event.clientX, hasMoved: false };
    track.setPointerCapture(event.pointerId);
  });

  track.addEventListener('pointermove', ({ clientX, clientY }) => {
    if (!drag || !shown) return;
    const { left, bottom, width, height } = track.getBoundingClientRect();
    const [from, to] = [Math.min(drag.x, clientX), Math.max(drag.x, clientX)];
    for (const [index, { time }] of shown.handles.entries()) {
      const x = left + (time / shown.take.duration) * width;
      if (drag.sweeps ? x < from || x > to : index !== current) continue;
      moveTo(index, (bottom - clientY) / height);
      drag.hasMoved = true;
    }
    drag.x = clientX;
    draw();
  });

  track.addEventListener('lostpointercapture', () => {
    if (drag?.hasMoved) onEdit();
    drag = undefined;
  });

  return {
    ...frame,
    shifts: () => Array.from(shifts, (shift) => shift ?? 0),
    reset() {
      shifts = [];
      draw();
    },
    show(take) {
      const scale = scaleOf(take);
      const handles = take.contours.flat().filter(({ handle }) => handle !== undefined);
      shown = { take, scale, handles };
      // Knobs are reused, so that focus and a drag outlast the new sound's arrival.
      for (const spare of knobs.splice(handles.length)) spare.remove();
      while (knobs.length < handles.length) {
        knobs.push(track.appendChild(element('div', { role: 'slider', 'aria-orientation': 'vertical' })));
      }
      current = clamp(current, 0, handles.length - 1);
      frame.setScale(scale.marks.map((hertz) => [String(hertz), scale.heightOf(hertz)]));
      grid.setAttribute('d', gridPath(scale));
      tracked.setAttribute('d', trackedPath(take, scale));
      predicted.setAttribute('d', contourPath(take, scale, []));
      draw();
    },
  };
}
