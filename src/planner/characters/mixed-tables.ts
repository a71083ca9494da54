// On a module that can show all its tables at once, a character whose code depends on the table is
// planned as an open key. Its table is chosen last, once the order of writing is known.

import type { Module } from '../../modules/core/module.js';
import { OPEN } from '../cell-keys.js';
import type { Lookup } from './rom-lookup.js';

/** Finds a character in all the tables. It gives a code if they agree on one, or else an open key. */
export function lookupInAll({ tables }: Module, lookups: readonly Lookup[]): Lookup {
  return (character) => {
    const codes = lookups.map((lookup) => lookup(character));
    const table = codes.findIndex((code) => code !== undefined);
    const code = codes[table];
    if (code === undefined || codes.every((other) => other === code)) return code;
    return OPEN + (tables[table]?.characters.charCodeAt(code) ?? 0);
  };
}

/**
 * Turns the open keys in a route into bytes. When the current table lacks a character, it selects
 * the table that has the longest run of the characters ahead. For "éøЖ" that is one with both é and
 * ø, and then a Cyrillic one: two changes, where a table with only é would need three.
 */
export function encodeOpenKeys(
  { dialect }: Module,
  lookups: readonly Lookup[],
  route: readonly number[],
  table: number,
): number[] {
  const ahead = route.filter((key) => key >= OPEN).map((key) => String.fromCharCode(key));
  if (ahead.length === 0) return [...route];
  return route.flatMap((key) => {
    if (key < OPEN) return key;
    const runLengths = lookups.map((lookup) =>
      [...ahead, ''].findIndex((character) => lookup(character) === undefined),
    );
    const changes = !runLengths[table];
    if (changes) table = runLengths.indexOf(Math.max(...runLengths));
    const code = lookups[table]?.(ahead.shift() ?? '') ?? 0;
    return [...(changes ? dialect.selectTable(table) : []), ...dialect.put({ code })];
  });
}
