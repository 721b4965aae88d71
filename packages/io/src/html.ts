// Markup in which whatever is not itself markup is escaped, so that users' text can only ever be text.
import { escapeMarkup } from './escape.js';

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
