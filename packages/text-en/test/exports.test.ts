import { execFileSync } from 'node:child_process';
import * as english from '@halfphone/text-en';
import { expect, it } from 'vitest';

it('exports exactly these', () => {
  expect(Object.keys(english).sort()).toEqual(['loadEnglish']);
});

it('reads money alike in any locale, and loads the XML parser only for SSML', () => {
  const script = `
    import { createRequire } from 'node:module';
    import { loadEnglish } from '@halfphone/text-en';
    const { analyze } = await loadEnglish();
    const isLoaded = () => Object.keys(createRequire(import.meta.url).cache).some((path) => /fast-xml/.test(path));
    const words = analyze('$1.05').sentences[0].tokens[0].words.map((word) => word.text);
    const before = isLoaded();
    analyze('<speak>Hi</speak>');
    console.log(words.join(' '), String(before), String(isLoaded()));`;
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', script], {
    cwd: new URL('..', import.meta.url),
    env: { ...process.env, LANG: 'de_DE.UTF-8', LC_ALL: 'de_DE.UTF-8', LC_NUMERIC: 'de_DE.UTF-8' },
    encoding: 'utf8',
  });
  expect(output.trim()).toBe('one dollar and five cents false true');
});
