export function range(length: number, first = 0): number[] {
  return Array.from({ length }, (_, index) => first + index);
}

/** `Object.keys`, for a table whose keys are all known. */
export function keysOf<Table extends object>(table: Table): (keyof Table & string)[] {
  return Object.keys(table) as (keyof Table & string)[];
}

export function without<Value>(
  table: Readonly<Record<string, Value>>,
  unwanted: string,
): Record<string, Value> {
  return Object.fromEntries(Object.entries(table).filter(([key]) => key !== unwanted));
}

/** Such as `a, b and c`. */
export function inWords(items: Iterable<string>): string {
  return new Intl.ListFormat('en-GB').format(items);
}
