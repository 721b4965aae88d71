// Checks data from outside against a shape, and names the first field that does not fit.

/** Gives the fault, with its path, or nothing. */
export type Shape = (value: unknown, path: string) => string | undefined;

function shown(value: unknown): string {
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'object' && value) return Array.isArray(value) ? 'this list' : 'this object';
  return typeof value === 'string' ? JSON.stringify(value.slice(0, 60)) : String(value);
}

export function is(what: string, fits: (value: unknown) => boolean): Shape {
  return (value, path) => (fits(value) ? undefined : `${path || 'it'} must be ${what}, not ${shown(value)}`);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export const aText: Shape = is('text', (value) => typeof value === 'string');
export const aName: Shape = is('some text', (value) => typeof value === 'string' && value.trim() !== '');
export const aFunction: Shape = is('a function', (value) => typeof value === 'function');
export const aSwitch: Shape = is('true or false', (value) => typeof value === 'boolean');
export const anObject: Shape = is('an object', isRecord);

export function whole(least: number, most: number): Shape {
  const fits = (value: unknown): boolean => Number.isInteger(value) && Number(value) >= least && Number(value) <= most;
  return is(`a whole number from ${least} to ${most}`, fits);
}

export function oneOf(choices: readonly unknown[]): Shape {
  return is(`one of ${choices.join(', ')}`, (value) => choices.includes(value));
}

function firstFault<Item>(items: Iterable<Item>, faultOf: (item: Item) => string | undefined): string | undefined {
  for (const item of items) {
    const fault = faultOf(item);
    if (fault) return fault;
  }
  return undefined;
}

export function listOf(item: Shape, least = 1): Shape {
  const list = is(
    least ? `a list of at least ${least}` : 'a list',
    (value) => Array.isArray(value) && value.length >= least,
  );
  return (value, path) =>
    list(value, path) ?? firstFault((value as unknown[]).entries(), ([index, each]) => item(each, `${path}[${index}]`));
}

function within(path: string, name: string): string {
  return path ? `${path}.${name}` : name;
}

export function recordOf(item: Shape): Shape {
  return (value, path) =>
    anObject(value, path) ??
    firstFault(Object.entries(value as object), ([name, each]) => item(each, within(path, name)));
}

/** An object with at least these fields. */
export function having(required: Readonly<Record<string, Shape>>): Shape {
  return (value, path) =>
    anObject(value, path) ??
    firstFault(Object.entries(required), ([name, shape]) =>
      shape((value as Record<string, unknown>)[name], within(path, name)),
    );
}

/** An object with no other fields, so that a misspelt name cannot pass unseen. */
export function only(optional: Readonly<Record<string, Shape>>, required: Readonly<Record<string, Shape>> = {}): Shape {
  const names = Object.keys({ ...required, ...optional });
  return (value, path) =>
    having(required)(value, path) ??
    firstFault(Object.entries(value as object), ([name, each]) => {
      if (!names.includes(name)) return `${within(path, name)} is not a field. Use ${names.join(', ')}`;
      return each === undefined ? undefined : optional[name]?.(each, within(path, name));
    });
}

type Kind = 'string' | 'function' | 'list' | 'object';

/** Picks the shape by the kind of value, so that a fault deep inside it is the one that is named. */
export function either(what: string, shapes: Partial<Record<Kind, Shape>>): Shape {
  return (value, path) =>
    (shapes[(Array.isArray(value) ? 'list' : typeof value) as Kind] ?? is(what, () => false))(value, path);
}
