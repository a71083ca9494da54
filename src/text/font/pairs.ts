/** Reads a table in which each line of characters has their partners right under it. */
export function readPairs(table: string): Map<string, string> {
  const pairs = new Map<string, string>();
  for (const [, upper = '', lower = ''] of table.matchAll(/(.+)\n(.+)/g)) {
    const partners = Array.from(lower);
    Array.from(upper).forEach((character, index) => pairs.set(character, partners[index] ?? ''));
  }
  return pairs;
}
