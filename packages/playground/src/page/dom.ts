// Everything on the page is made here, from text nodes and attributes, so no text is ever read as markup.
import type { Timed } from '../take.js';

type Attributes = Readonly<Record<string, string | number>>;

export function setAttributes<Target extends Element>(target: Target, attributes: Attributes): Target {
  for (const [name, value] of Object.entries(attributes)) target.setAttribute(name, String(value));
  return target;
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: readonly (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = setAttributes(document.createElement(tag), attributes);
  made.append(...children);
  return made;
}

export function svgElement(tag: string, attributes: Attributes): SVGElement {
  return setAttributes(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes);
}

export function button(label: string, action: () => void, attributes: Attributes = {}): HTMLButtonElement {
  const made = element('button', { type: 'button', ...attributes }, label);
  made.addEventListener('click', action);
  return made;
}

export function menu(options: readonly string[]): HTMLSelectElement {
  return element('select', {}, ...options.map((value) => element('option', { value }, value)));
}

export function field(label: string, control: HTMLElement): HTMLElement {
  return element(
    'label',
    { class: 'field' },
    element('span', {}, label),
    setAttributes(control, { 'aria-label': label }),
  );
}

export function percent(share: number): string {
  return `${(100 * share).toFixed(4)}%`;
}

/** Lanes are laid out in shares of the whole, so zooming and resizing need no redrawing. */
export function placed<Target extends HTMLElement>(target: Target, { from, to }: Timed, duration: number): Target {
  target.style.left = percent(from / duration);
  target.style.width = percent((to - from) / duration);
  return target;
}

export function clamp(value: number, lowest: number, highest: number): number {
  return Math.max(lowest, Math.min(highest, value));
}

/** Where a key leads in a row of `count` things; undefined for any other key. */
export function stepAlong(key: string, index: number, count: number): number | undefined {
  const moves: Record<string, number> = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: count - 1 };
  return Object.hasOwn(moves, key) ? clamp(moves[key], 0, count - 1) : undefined;
}

export function light(targets: readonly Element[], times: readonly Timed[], time: number): void {
  for (const [index, { from, to }] of times.entries())
    targets[index].classList.toggle('lit', time >= from && time < to);
}
