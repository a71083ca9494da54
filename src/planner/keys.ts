import { BLANK, type Stored } from '../modules/memory.js';

type Character = Omit<Stored, 'table'>;

/** What cells hold, by address, each as one number that compares with `===`; nothing if unknown. */
export type Keys = readonly (number | undefined)[];

export const BLANK_KEY = BLANK.code;

const PERIOD = 1 << 16;
const COMMA = 1 << 17;

export function toKey({ code, period, comma }: Character): number {
  return code | (period ? PERIOD : 0) | (comma ? COMMA : 0);
}

export function fromKey(key: number): Character {
  return { code: key % PERIOD, period: (key & PERIOD) !== 0, comma: (key & COMMA) !== 0 };
}
