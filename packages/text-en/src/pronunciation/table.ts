/**
 * Looks a key up in a text of `key value` lines. The small tables here stay text because a search through a few
 * kilobytes is quick, while building a Map from them would be paid for at every start.
 */
export function lookUp(table: string, key: string): string | undefined {
  if (key.includes(' ')) return undefined;
  const at = table.indexOf(`\n${key} `);
  if (at < 0) return undefined;
  const start = at + key.length + 2;
  return table.slice(start, table.indexOf('\n', start));
}
