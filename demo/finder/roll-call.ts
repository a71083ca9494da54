// The roll call is one probe that makes a display name its own command set.
//
// It goes to the first cell in each command set in turn, and writes a different word each time. A
// display obeys only its own command, and prints the other words after its own. For example, a
// Logic Controls display prints BAT, goes back to the first cell, and writes DOG CAT FOX PIG over
// it. So the word in the top left corner tells which command the display obeyed last.

import { joinBytes } from '../workbench/bytes.js';
import { keysOf } from '../workbench/lists.js';
import { WAKE_UP } from './greeting.js';

interface Call {
  /** Goes to the first cell. */
  readonly home: readonly number[];
  /** The ids of the models that show this word first. */
  readonly models: readonly string[];
}

/** The order matters. A CD5220 also obeys the first command, and an NCR prints all but the last. */
const CALLS = {
  BAT: { home: [0x1b, 0x5b, 0x48], models: ['ba63', 'ba66'] },
  DOG: { home: [0x10, 0x00], models: ['ld9000', 'surepos', 'm202md20cy', 'm202sd', 'svc2004a'] },
  CAT: { home: [0x0b], models: ['escpos', 'dmd110', 'cd5220'] },
  FOX: { home: [0xfe, 0x48], models: ['vk202', 'vk204'] },
  PIG: { home: [0x1b, 0x02], models: ['ncr597x'] },
} satisfies Record<string, Call>;

export type CallWord = keyof typeof CALLS;

export const CALL_WORDS = keysOf(CALLS);

export const ROLL_CALL = joinBytes(
  WAKE_UP,
  ...CALL_WORDS.map((word) => joinBytes(CALLS[word].home, `${word} `)),
);

/** The word that this model shows first, if the roll call knows the model. */
export function callWordOf(model: string): CallWord | undefined {
  return CALL_WORDS.find((word) => CALLS[word].models.includes(model));
}
