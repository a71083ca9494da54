// Checks for the arguments that several widgets take.

import { asText, inRange } from '../screen/arguments.js';
import { numberToText } from '../text/layout/number-text.js';

/** Far wider than any display, and small enough that a mistaken width cannot exhaust memory. */
export const MAX_WIDTH = 1000;

/** Faster steps of moving text would only be merged: a row takes about this long at 9600 baud. */
export const SHORTEST_INTERVAL = 20;

/** The longest interval or pause, an hour. A longer one is more likely a mistake than meant. */
export const LONGEST_INTERVAL = 3_600_000;

export function optionalWidth(width: unknown): number | undefined {
  return width === undefined ? undefined : inRange('width', width, 1, MAX_WIDTH);
}

export function textArgument(text: unknown): string {
  return typeof text === 'number' ? numberToText(text) : asText('text', text);
}
