import { BLANK, type Stored } from '../modules/memory.js';
import type { Size } from '../screen/frame.js';

type Character = Omit<Stored, 'table'>;

/** What cells hold, by address, each as one number that compares with `===`; nothing if unknown. */
export type Keys = readonly (number | undefined)[];

export const BLANK_KEY = BLANK.code;

/** Added to a character's UTF-16 unit, it makes a code whose table is yet to be chosen. */
export const OPEN = 1 << 16;
const PERIOD = 1 << 17;
const COMMA = 1 << 18;

export function blankKeys({ rows, columns }: Size): Keys {
  return Array<number>(rows * columns).fill(BLANK_KEY);
}

export function toKey(code: number, { period, comma }: Omit<Character, 'code'> = {}): number {
  return code | (period ? PERIOD : 0) | (comma ? COMMA : 0);
}

export function fromKey(key: number): Character {
  return { code: key % PERIOD, period: (key & PERIOD) !== 0, comma: (key & COMMA) !== 0 };
}
