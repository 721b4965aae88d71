// Markup in which whatever is not itself markup is escaped, so that users' text can only ever be text.
import { escapeMarkup } from '@halfphone/io';

export interface Markup {
  readonly markup: string;
}
export type Content = Markup | string | number | false | undefined | readonly Content[];

function render(content: Content): string {
  if (content === false || content === undefined) return '';
  if (typeof content !== 'object') return escapeMarkup(String(content));
  return 'markup' in content ? content.markup : content.map(render).join('');
}

export function html(parts: TemplateStringsArray, ...contents: readonly Content[]): Markup {
  return { markup: parts.map((part, index) => part + render(contents[index])).join('') };
}

/** Rows past these are folded away. */
const ROWS_SHOWN = 15;

export function table(headings: readonly string[], rows: readonly (readonly Content[])[]): Markup {
  const cell = (content: Content): Markup =>
    html`<td class="${typeof content === 'number' && 'number'}">${content}</td>`;
  const head = headings.map(
    (heading, column) => html`<th class="${typeof rows[0]?.[column] === 'number' && 'number'}">${heading}</th>`,
  );
  const part = (some: typeof rows): Markup =>
    html`<table><tr>${head}</tr>${some.map((row) => html`<tr>${row.map(cell)}</tr>\n`)}</table>`;
  const rest = rows.slice(ROWS_SHOWN);
  return html`${part(rows.slice(0, ROWS_SHOWN))}${rest.length > 0 && html`<details><summary>${rest.length} more</summary>${part(rest)}</details>`}`;
}

export function dataUrl(type: string, bytes: Uint8Array): string {
  return `data:${type};base64,${Buffer.from(bytes).toString('base64')}`;
}
