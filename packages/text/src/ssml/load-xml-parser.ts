import * as library from 'fast-xml-parser';

export type XmlLibrary = Pick<typeof library, 'XMLParser' | 'XMLValidator'>;

/** A browser cannot load a module on demand without waiting, so there the parser is part of the bundle. */
export function loadXmlParser(): XmlLibrary {
  return library;
}
