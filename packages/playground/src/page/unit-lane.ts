// A bar for each half-phone, as high as its costs, and a line under each stretch that was recorded in one piece.
import type { Take } from '../take.js';
import { clamp, element, percent, placed, setAttributes, stepAlong } from './dom.js';
import { type Lane, laneFrame } from './lane.js';
import { nameOf, totalOf, unitDetails } from './unit-details.js';

/** The lane's height stands for this quantile of the costs, so that one bad unit does not flatten the rest. */
const TALLEST = 0.97;

/** `details` is where the chosen unit is described. */
export function unitLane(details: HTMLElement): Lane {
  const frame = laneFrame('units', 'Units');
  const track = setAttributes(frame.track, {
    role: 'listbox',
    'aria-label': 'Units',
    'aria-orientation': 'horizontal',
  });
  let units: Take['units'] = [];
  let cells: HTMLElement[] = [];
  let current = 0;

  function choose(index: number): void {
    if (!cells[index]) return;
    if (cells[current]) setAttributes(cells[current], { tabindex: -1, 'aria-selected': 'false' });
    current = index;
    setAttributes(cells[index], { tabindex: 0, 'aria-selected': 'true' });
    details.replaceChildren(...unitDetails(units[index]));
  }

  track.addEventListener('focusin', ({ target }) => choose(cells.indexOf(target as HTMLElement)));
  track.addEventListener('keydown', (event) => {
    const next = event.altKey ? undefined : stepAlong(event.key, current, cells.length);
    if (next === undefined) return;
    event.preventDefault();
    cells[next].focus();
  });

  return {
    ...frame,
    show(take) {
      const isSameText = take.units.length === units.length;
      const hadFocus = track.contains(document.activeElement);
      units = take.units;
      const costs = units.map((unit) =>
        [totalOf(unit.joinCosts), totalOf(unit.targetCosts)].map((cost) => Math.max(0, cost)),
      );
      const totals = costs.map(([join, target]) => join + target).sort((a, b) => a - b);
      const tallest = totals[Math.floor(TALLEST * totals.length)] || 1;
      cells = units.map((unit, index) => {
        const bars = ['join', 'target'].map((kind, part) => {
          const bar = element('i', { class: kind });
          bar.style.height = percent(costs[index][part] / tallest);
          return bar;
        });
        const title = `${nameOf(unit)}, from ${unit.source.recording}`;
        const kind = `${unit.continues ? '' : 'starts'} ${unit.word ? '' : 'silent'}`;
        const cell = element(
          'div',
          { role: 'option', tabindex: -1, 'aria-selected': 'false', title, class: kind },
          ...bars,
        );
        return placed(cell, unit, take.duration);
      });
      track.replaceChildren(...cells);
      details.replaceChildren();
      choose(
        clamp(isSameText ? current : units.findIndex(({ word, continues }) => word && !continues), 0, units.length - 1),
      );
      if (hadFocus) cells[current]?.focus({ preventScroll: true });
    },
  };
}
