import type { UnitExplanation } from '@halfphone/unit-selection';
import { element, percent } from './dom.js';

type Costs = UnitExplanation['targetCosts'];

export function totalOf(costs: Costs): number {
  return Object.values(costs).reduce((sum, cost) => sum + cost, 0);
}

export function nameOf({ phone, half, word }: UnitExplanation): string {
  return `${phone}, ${half ? 'second' : 'first'} half${word ? `, in “${word}”` : ''}`;
}

function section(title: string, ...content: Node[]): HTMLElement {
  return element('div', {}, element('h3', {}, title), ...content);
}

function row(term: string, ...value: (Node | string)[]): HTMLElement[] {
  return [element('dt', {}, term), element('dd', {}, ...value)];
}

function costList(kind: string, costs: Costs, largest: number): HTMLElement {
  const parts = Object.entries(costs).filter(([, cost]) => Math.abs(cost) >= 0.005);
  const rows = parts
    .sort(([, a], [, b]) => b - a)
    .flatMap(([name, cost]) => {
      const bar = element('i', { class: kind });
      bar.style.width = percent((0.7 * Math.max(0, cost)) / largest);
      return row(name, bar, cost.toFixed(2));
    });
  return element('dl', {}, ...rows);
}

export function unitDetails(unit: UnitExplanation): HTMLElement[] {
  const { source, secondary, targetCosts, joinCosts } = unit;
  const largest = Math.max(0.01, ...Object.values(targetCosts), ...Object.values(joinCosts));
  const origin = [
    ...row('Unit', `${unit.unit}${secondary.length > 0 ? `, with ${secondary.length} secondary` : ''}`),
    ...row('Recording', source.recording),
    ...row('Place', `${source.start.toFixed(3)} to ${source.end.toFixed(3)} s, in ${source.phones.join(' ')}`),
  ];
  return [
    section(nameOf(unit), element('dl', {}, ...origin)),
    section(`Target cost ${totalOf(targetCosts).toFixed(2)}`, costList('target', targetCosts, largest)),
    unit.continues
      ? section('No join', element('p', {}, 'It follows the unit before it in the recording too.'))
      : section(`Join cost ${totalOf(joinCosts).toFixed(2)}`, costList('join', joinCosts, largest)),
  ];
}
