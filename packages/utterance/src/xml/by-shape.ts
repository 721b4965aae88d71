// The regular part of the XML form: a plain value is an attribute, a record an element, a list a run of elements.
import { plainNumbers } from '../json.js';
import type { StageName } from '../schema.js';
import { existsAt } from '../validation/conform.js';
import type { AnyShape, NumberArray, RecordKind } from '../validation/shape.js';
import { childrenNamed, type Element, element } from './tree.js';

type Fields = Record<string, unknown>;

/** A list has an element of its own if it has a name, or if an empty list must differ from none. */
function isWrapped(list: AnyShape): boolean {
  return Boolean(list.optional || list.xml);
}

function addField(parent: Element, name: string, value: unknown, shape: AnyShape, stage: StageName): void {
  if (shape.kind === 'record') {
    parent.children.push(toElement(name, value as Fields, shape, stage));
  } else if (shape.kind === 'name-or' && typeof value !== 'string') {
    addField(parent, name, value, shape.record, stage);
  } else if (shape.kind === 'numbers') {
    parent.children.push({ ...element(name), text: plainNumbers(value as NumberArray).join(' ') });
  } else if (shape.kind === 'list' && shape.item.kind === 'record') {
    const holder = isWrapped(shape) ? element(name) : parent;
    for (const item of value as unknown[]) addField(holder, shape.item.xml ?? name, item, shape.item, stage);
    if (holder !== parent) parent.children.push(holder);
  } else {
    parent.attributes.set(name, Array.isArray(value) ? value.join(' ') : String(value));
  }
}

export function toElement(name: string, value: object, { fields }: RecordKind, stage: StageName): Element {
  const result = element(name);
  for (const [field, shape] of Object.entries(fields)) {
    const item = (value as Fields)[field];
    if (item !== undefined && existsAt(shape, stage)) addField(result, shape.xml ?? field, item, shape, stage);
  }
  return result;
}

/** What is not a number stays text, for validation to name. */
function toNumber(text: string): number | string {
  return text.trim() === '' || Number.isNaN(Number(text)) ? text : Number(text);
}

function toNumbers(text: string): (number | string)[] {
  return text.trim() === '' ? [] : text.trim().split(/\s+/).map(toNumber);
}

function fromAttribute(text: string, shape: AnyShape): unknown {
  if (shape.kind === 'list') return toNumbers(text);
  if (shape.kind === 'number' || (shape.kind === 'choice' && typeof shape.values[0] === 'number')) {
    return toNumber(text);
  }
  return shape.kind === 'flag' && (text === 'true' || text === 'false') ? text === 'true' : text;
}

/** Unvalidated data. The names of attributes and elements that have no place in it are added to `ignored`. */
export function fromElement(source: Element, { fields }: RecordKind, ignored: Set<string>): Fields {
  const unread = new Set([...source.attributes.keys(), ...source.children.map(({ name }) => `<${name}>`)]);
  const take = (name: string): Element[] => (unread.delete(`<${name}>`) ? childrenNamed(source, name) : []);
  const read = (name: string, shape: AnyShape): unknown => {
    if (shape.kind === 'record') return take(name).map((child) => fromElement(child, shape, ignored))[0];
    if (shape.kind === 'numbers') return take(name).map(({ text }) => toNumbers(text))[0];
    if (shape.kind === 'list' && shape.item.kind === 'record') {
      const { item } = shape;
      const holders = isWrapped(shape) ? take(name) : undefined;
      if (holders?.length === 0 && shape.optional) return undefined;
      const itemName = item.xml ?? name;
      const items = holders?.flatMap((holder) => childrenNamed(holder, itemName)) ?? take(itemName);
      return items.map((child) => fromElement(child, item, ignored));
    }
    const text = source.attributes.get(name);
    unread.delete(name);
    if (text !== undefined) return fromAttribute(text, shape);
    return shape.kind === 'name-or' ? read(name, shape.record) : undefined;
  };
  const data = Object.entries(fields).map(([field, shape]) => [field, read(shape.xml ?? field, shape)]);
  for (const name of unread) if (!/^(xmlns|xsi:)/.test(name)) ignored.add(`${name} in <${source.name}>`);
  return Object.fromEntries(data);
}
