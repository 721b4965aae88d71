// The elements that change how their content is spoken.
import type { Controls, WordText } from '@halfphone/utterance';
import type { Style } from '../document/document.js';
import { readPitch, readRange, readRate, readVolume } from './values.js';
import type { XmlElement } from './xml-tree.js';

/** Reports an attribute that is left without effect. */
export type Ignore = (attribute: string, reason: string) => void;

const PROSODY = { rate: readRate, pitch: readPitch, range: readRange, volume: readVolume } as const;
const EMPHASES = ['reduced', 'none', 'moderate', 'strong'] as const;
const ALPHABETS = ['ipa', 'sampa', 'arpabet', 'pinyin'] as const;

function prosody({ attributes }: XmlElement, outer: Controls, ignore: Ignore): Controls {
  const controls: Record<string, number> = {};
  for (const name of ['rate', 'pitch', 'range', 'volume'] as const) {
    const written = attributes.get(name);
    if (written === undefined) continue;
    const value = PROSODY[name](written, outer[name]);
    if (value === undefined) ignore(name, 'is not a value that SSML knows');
    else controls[name] = value;
  }
  for (const name of ['contour', 'duration']) if (attributes.has(name)) ignore(name, 'is not supported');
  return controls;
}

function controlsOf(name: string, element: XmlElement, outer: Controls, ignore: Ignore): Controls {
  const { attributes } = element;
  if (name === 'prosody') return prosody(element, outer, ignore);
  if (name === 'emphasis') {
    const emphasis = EMPHASES.find((level) => level === (attributes.get('level') ?? 'moderate'));
    if (!emphasis) ignore('level', `is none of ${EMPHASES.join(', ')}`);
    return { emphasis: emphasis ?? 'moderate' };
  }
  if (name !== 'voice') return {};
  const voice = attributes.get('name');
  if (voice) return { voice };
  for (const key of attributes.keys()) if (key !== 'xml:lang') ignore(key, 'cannot choose a voice; only a name can');
  return {};
}

export function phonemeReading({ attributes }: XmlElement, ignore: Ignore): WordText['reading'] {
  // Engines prefix the same alphabets in their own ways: x-sampa, cmu-arpabet, x-amazon-pinyin.
  const written = (attributes.get('alphabet') ?? 'ipa').toLowerCase();
  const alphabet = ALPHABETS.find((known) => written.endsWith(known));
  const value = attributes.get('ph');
  if (!alphabet) ignore('alphabet', `is none of ${ALPHABETS.join(', ')}`);
  else if (!value) ignore('ph', 'is missing');
  return alphabet && value ? { alphabet, value } : undefined;
}

/** The style inside an element. `own` is the front end's language. */
export function styleInside(name: string, element: XmlElement, outer: Style, own: string, ignore: Ignore): Style {
  const { attributes } = element;
  let style = outer;
  const controls = controlsOf(name, element, outer.controls ?? {}, ignore);
  if (Object.keys(controls).length > 0) style = { ...style, controls: { ...outer.controls, ...controls } };
  const tag = attributes.get('xml:lang');
  if (tag) {
    const isOwn = `${own}-`.toLowerCase().startsWith(`${tag}-`.toLowerCase());
    style = { ...style, language: isOwn ? undefined : tag };
  }
  if (name !== 'say-as') return style;
  const interpretAs = attributes.get('interpret-as');
  if (interpretAs) {
    return { ...style, sayAs: { interpretAs, format: attributes.get('format'), detail: attributes.get('detail') } };
  }
  ignore('interpret-as', 'is missing');
  return style;
}
