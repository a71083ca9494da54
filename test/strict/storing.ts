import { hex } from './decoder.js';

/** What makes some pole display write its memory, or change its line or its command set. */
const STORING = /1F 28 45|02 05 .. .. 03|1B 23|1B 62|1[BF] 73 01/g;

/** Each storing command in `bytes`, as a display would find it that began to listen anywhere. */
export const storingCommands = (bytes: Iterable<number>): string[] =>
  hex(bytes).match(STORING) ?? [];
