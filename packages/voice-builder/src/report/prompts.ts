import { existsSync, readFileSync } from 'node:fs';

/** The package's own sentences for a language, or none. Each line of a file is `id|sentence`. */
export function bundledPrompts(language: string): string[] {
  const url = new URL(`../../prompts/${/^[a-z]*/.exec(language.toLowerCase())?.[0]}.csv`, import.meta.url);
  if (!existsSync(url)) return [];
  return readFileSync(url, 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.slice(line.indexOf('|') + 1));
}
