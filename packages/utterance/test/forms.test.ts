import { HalfphoneError } from '@halfphone/io';
import { utteranceFromJson, utteranceToJson } from '@halfphone/utterance';
import { utteranceFromXml, utteranceToXml } from '@halfphone/utterance/xml';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { anyUtterance, catSentence } from './samples.js';

const forms = [
  { name: 'JSON', write: utteranceToJson, read: utteranceFromJson, deep: '['.repeat(1e5) },
  { name: 'XML', write: utteranceToXml, read: utteranceFromXml, deep: `<tts>${'<s>'.repeat(1e5)}` },
];

describe.each(forms)('$name', ({ write, read, deep }) => {
  it('gives back any utterance at any stage', () => {
    const property = fc.property(anyUtterance, fc.constantFrom(0, 2), (utterance, indent) => {
      expect(read(Buffer.from(write(utterance, { indent })).toString())).toEqual(utterance);
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  it('is one line without an indent', () => {
    expect(write({ ...catSentence(), text: 'a\nb' }, { indent: 0 })).not.toContain('\n');
  });

  it('reads a file with a byte-order mark and CRLF', () => {
    expect(read(`\uFEFF${write(catSentence(), { indent: 2 }).replaceAll('\n', '\r\n')}`)).toEqual(catSentence());
  });

  it('answers damage with a typed error or a valid utterance', () => {
    const whole = write(catSentence());
    const junk = fc.oneof(
      fc.constantFrom('', '<', '>', '"', '/>', '</s>', '{', ']', '-', '1e999', 'null'),
      fc.string(),
    );
    let refused = 0;
    const property = fc.property(fc.nat(whole.length), fc.nat(30), junk, (at, cut, inserted) => {
      try {
        write(read(whole.slice(0, at) + inserted + whole.slice(at + cut)));
      } catch (error) {
        expect(error).toBeInstanceOf(HalfphoneError);
        refused++;
      }
    });
    fc.assert(property, { seed: 2, numRuns: 500 });
    expect(refused).toBeGreaterThan(200);
  });

  it('refuses a cut-off, too deep or too large document', () => {
    expect(() => read(write(catSentence()).slice(0, -6))).toThrow(HalfphoneError);
    for (const source of [deep, ' '.repeat(2 ** 27 + 1)]) {
      expect(() => read(source)).toThrow(expect.objectContaining({ code: 'limit-exceeded' }));
    }
  });
});

it('reads what plain JSON.stringify makes of typed arrays', () => {
  const property = fc.property(anyUtterance, (utterance) => {
    expect(utteranceFromJson(JSON.stringify(utterance))).toEqual(utterance);
  });
  fc.assert(property, { seed: 3, numRuns: 50 });
});
