import { HalfphoneError } from './error.js';

export interface DecodeTextOptions {
  /** The code page of a file that is not Unicode, as a WHATWG label: `windows-1252`, `gb18030`, `koi8-r`... */
  readonly legacy?: string;
}

/** Enough bytes to tell encodings apart. */
const EVIDENCE_BYTES = 65536;
/** Windows-1252's 0x80 to 0x9F. Some Node releases decode that label as Latin-1, which has control codes there. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function encodingOfMark(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8';
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  return bytes[0] === 0xfe && bytes[1] === 0xff ? 'utf-16be' : undefined;
}

/** No other encoding of text has zero bytes. UTF-16 has one beside every ASCII character. */
function unmarkedUtf16(sample: Uint8Array): string | undefined {
  const zeros = [0, 0];
  // A space right beside a letter speaks for one byte a character, so that a stray zero does not decide.
  let spacedLetters = 0;
  for (let index = 0; index + 1 < sample.length; index += 2) {
    if (/^(?:\s[a-z]|[a-z]\s)$/.test(String.fromCharCode(sample[index], sample[index + 1]))) spacedLetters++;
    // U+3000 and U+4E00, common in Chinese, have their zero on the other side.
    const other = sample[index] | sample[index + 1];
    if (other === 0x30 || other === 0x4e) continue;
    if (sample[index] === 0) zeros[0]++;
    else if (sample[index + 1] === 0) zeros[1]++;
  }
  if (Math.max(...zeros) < Math.max(spacedLetters + 1, sample.length / 200) || zeros[0] === zeros[1]) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** Common Chinese characters are pairs of bytes from 0xA1 up. Western accents mostly stand alone among ASCII. */
function looksChinese(sample: Uint8Array): boolean {
  let pairs = 0;
  let singles = 0;
  for (let index = 0; index < sample.length; index++) {
    if (sample[index] < 0x80) continue;
    if (sample[index] > 0xa0 && sample[index + 1] > 0xa0) {
      pairs++;
      index++;
    } else singles++;
  }
  return pairs > 2 * singles;
}

function decodeLegacy(bytes: Uint8Array, label: string): string {
  let decoder: InstanceType<typeof TextDecoder>;
  try {
    decoder = new TextDecoder(label);
  } catch (cause) {
    throw new HalfphoneError('usage', `"${label}" is not a known encoding. Name one such as windows-1252.`, { cause });
  }
  const text = decoder.decode(bytes);
  if (decoder.encoding !== 'windows-1252') return text;
  return text.replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]);
}

function decode(bytes: Uint8Array, legacy: string | undefined): string {
  const sample = bytes.subarray(0, EVIDENCE_BYTES);
  const unicode = encodingOfMark(bytes) ?? (bytes.length % 2 === 0 ? unmarkedUtf16(sample) : undefined);
  if (unicode) return new TextDecoder(unicode).decode(bytes);
  const utf8 = decodeStrictly(bytes, 'utf-8');
  if (utf8 !== undefined) return utf8;
  if (legacy !== undefined) return decodeLegacy(bytes, legacy);
  const firstHigh = bytes.findIndex((byte) => byte >= 0x80);
  const chinese = looksChinese(bytes.subarray(firstHigh, firstHigh + EVIDENCE_BYTES));
  const decoded = chinese ? decodeStrictly(bytes, 'gb18030') : undefined;
  if (decoded !== undefined) return decoded;
  // UTF-8 that was cut off or has a stray byte is still UTF-8.
  const lenient = new TextDecoder().decode(bytes);
  const damaged = lenient.length - lenient.replaceAll('\ufffd', '').length;
  const beyondAscii = lenient.length - lenient.replace(/[\u0080-\uffff]+/g, '').length;
  return beyondAscii >= 4 * damaged ? lenient : decodeLegacy(bytes, 'windows-1252');
}

/** A text file as people save it (UTF-8, UTF-16 or a legacy code page), with no byte-order mark and `\n` line ends. */
export function decodeText(bytes: Uint8Array, options: DecodeTextOptions = {}): string {
  return decode(bytes, options.legacy)
    .replace(/^\ufeff/, '')
    .replace(/\r\n?/g, '\n');
}
