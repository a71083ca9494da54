import { UNKNOWN } from '../modules/charset.js';
import type { RomTable } from '../modules/module.js';
import { canonical } from '../text/look-alikes.js';

const indexes = new WeakMap<RomTable, Map<string, number>>();

/** The code that surely shows this character, or a true look-alike of it. */
export function romCode(table: RomTable, character: string): number | undefined {
  let index = indexes.get(table);
  if (!index) indexes.set(table, (index = indexOf(table)));
  return index.get(character) ?? index.get(canonical(character));
}

function indexOf({ characters, unsure }: RomTable): Map<string, number> {
  const index = new Map<string, number>();
  // Low codes come first, as they are the same in every table. Exact matches beat look-alikes.
  for (const name of [(character: string) => character, canonical]) {
    Array.from(characters).forEach((character, code) => {
      const usable = character !== UNKNOWN && !unsure?.includes(code);
      if (usable && !index.has(name(character))) index.set(name(character), code);
    });
  }
  return index;
}
