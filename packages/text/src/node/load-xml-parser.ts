import { createRequire } from 'node:module';
import type { XmlLibrary } from '../ssml/load-xml-parser.js';

/** Loads the parser on first use, so that plain text does not pay for it at start-up. */
export function loadXmlParser(): XmlLibrary {
  return createRequire(import.meta.url)('fast-xml-parser');
}
