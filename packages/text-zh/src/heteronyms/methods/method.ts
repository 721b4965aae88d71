import type { Attributes } from '../attributes.js';

/** The label that leaves the first guess as it is. Others name the reading to put in its place. */
export const KEEP = 0;

export interface Example {
  readonly attributes: Attributes;
  readonly label: number;
}

export interface Method<Model> {
  train(examples: readonly Example[]): Model;
  predict(model: Model, attributes: Attributes): number;
}

export function groupBy<T, Key>(items: readonly T[], keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}
