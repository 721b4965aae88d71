// The small tables here are text with a `key value` on each line. Searching a few kilobytes is quicker than indexing
// them for the sake of one sentence, so a table is indexed only once it has been searched often.

const SEARCHES_BEFORE_INDEXING = 200;

const searches: Map<string, number> = new Map();
const indexes: Map<string, ReadonlyMap<string, string>> = new Map();

function indexOf(table: string): Map<string, string> {
  const lines = table.trim().split('\n');
  return new Map(lines.map((line) => [line.slice(0, line.indexOf(' ')), line.slice(line.indexOf(' ') + 1)]));
}

/** `table` starts and ends with a line break, and is a constant. */
export function lookUp(table: string, key: string): string | undefined {
  const index = indexes.get(table);
  if (index) return index.get(key);
  const count = (searches.get(table) ?? 0) + 1;
  searches.set(table, count);
  if (count === SEARCHES_BEFORE_INDEXING) indexes.set(table, indexOf(table));
  const at = key.includes(' ') ? -1 : table.indexOf(`\n${key} `);
  if (at < 0) return undefined;
  const start = at + key.length + 2;
  return table.slice(start, table.indexOf('\n', start));
}
