// The pieces of markup that the report's sections share.
import { type Content, html, type Markup } from '@halfphone/io';

export { type Content, html, type Markup };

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
