import { existsSync, readFileSync } from 'node:fs';

export interface Prompt {
  /** Its id, or else its place in the list. */
  readonly id: string;
  readonly text: string;
}

function bundledLines(language: string): string[] {
  const url = new URL(`../../prompts/${/^[a-z]*/.exec(language.toLowerCase())?.[0]}.csv`, import.meta.url);
  return existsSync(url) ? readFileSync(url, 'utf8').trim().split('\n') : [];
}

/** The user's lines, or else the package's own for the language. Each is a sentence, or `id|sentence`. */
export function promptsFor(language: string, lines: readonly string[] = bundledLines(language)): Prompt[] {
  return lines.map((line, index) => {
    const [, id = String(index + 1), text] = /^(?:([^\s|]+)\|)?(.*)$/s.exec(line) ?? [];
    return { id, text };
  });
}
