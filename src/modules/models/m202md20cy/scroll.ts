import { fields, inRange, invalid, list, oneOf } from '../../../screen/arguments.js';
import type { Scroll } from '../../../screen/state.js';
import { bytes, characterCode, codesOf } from '../../core/encoding.js';
import type { Stored } from '../../core/memory.js';
import { SCR } from './codes.js';

const PAUSE = 0x01;
export const END = 0x02;
const CLEAR = 0x03;
const HEADER = 3;
/** The datasheet's limit, in bytes. */
const MESSAGE_LIMIT = 60;

// Our copy of the datasheet lacks the figure that places these two bits, so only a mode of 00 is
// certain.
const FIRST_ROW = 0b10;
const RIGHTWARD = 0b01;

const TICK = 100;
const MOST_TICKS = 0x7f;
const DEFAULT_TIME = 500;

/** Printable ASCII, a ROM code, a pause in milliseconds, or a clearing of the row. */
export type ScrollPart = string | number | { readonly pause: number } | { readonly clear: true };

export interface ScrollOptions {
  /** 1 by default. Row 0 is unconfirmed. */
  readonly row?: 0 | 1;
  /** `'left'` by default. `'right'` is unconfirmed. */
  readonly direction?: 'left' | 'right';
  /** Milliseconds for each step: 100 to 12700 in hundreds, 500 by default. */
  readonly interval?: number;
}

export function encodeScroll(
  message: string | readonly ScrollPart[],
  options: ScrollOptions,
): Uint8Array {
  fields('options', options, ['row', 'direction', 'interval']);
  const { row = 1, direction = 'left', interval } = options;
  const mode =
    (oneOf('row', row, [0, 1]) === 0 ? FIRST_ROW : 0) |
    (oneOf('direction', direction, ['left', 'right']) === 'right' ? RIGHTWARD : 0);
  const timer = interval === undefined ? 0 : toTicks('interval', interval);
  const data = (typeof message === 'string' ? [message] : list('message', message)).flatMap(encode);
  // A message of the greatest length needs no END.
  if (checkLength(data.length) < MESSAGE_LIMIT) data.push(END);
  return bytes(SCR, mode, timer, ...data);
}

function encode(part: ScrollPart): number[] {
  if (typeof part === 'number') return [characterCode(part)];
  if (typeof part === 'string') {
    if (part) checkLength(part.length);
    if (/[^ -~]/.test(part))
      invalid('Scrolled text', 'ASCII', part, 'Give any other character as its ROM code.');
    return codesOf(part);
  }
  fields('a message part', part, ['pause' in Object(part) ? 'pause' : 'clear']);
  if ('pause' in part) return [PAUSE, toTicks('pause', part.pause)];
  oneOf('clear', part.clear, [true]);
  return [CLEAR];
}

function checkLength(length: number): number {
  return inRange('The message length in bytes', length, 1, MESSAGE_LIMIT);
}

function toTicks(name: string, time: number): number {
  const ticks = inRange(name, time, TICK, MOST_TICKS * TICK) / TICK;
  return Number.isInteger(ticks) ? ticks : invalid(name, `a multiple of ${TICK}`, time);
}

interface ScrollFrame extends Omit<Scroll<Stored>, 'startedAt'> {
  readonly complete: boolean;
  readonly valid: boolean;
}

/** Reads a SCR frame, as far as it has arrived. */
export function decodeScroll(frame: readonly number[], table = 0): ScrollFrame {
  const [, mode = 0, timer = 0] = frame;
  const toTime = (ticks: number): number => ticks * TICK || DEFAULT_TIME;
  const steps: ScrollFrame['steps'][number][] = [];
  let complete = frame.length === HEADER + MESSAGE_LIMIT;
  let valid = mode <= (FIRST_ROW | RIGHTWARD) && timer <= MOST_TICKS;
  let pausing = false;

  for (const code of frame.slice(HEADER)) {
    if (pausing) {
      steps.push({ pause: toTime(code) });
      valid &&= code <= MOST_TICKS;
      pausing = false;
    } else if (code === PAUSE) pausing = true;
    else if (code === END) complete = true;
    else if (code === CLEAR) steps.push('clear');
    else if (code < 0x20) valid = false;
    else steps.push({ show: { code, table } });
  }
  const row = mode & FIRST_ROW ? 0 : 1;
  const direction = mode & RIGHTWARD ? 'right' : 'left';
  return { row, direction, interval: toTime(timer), steps, complete, valid };
}

/** The frame that starts this scroll again. */
export function repeatScroll({ row, direction, interval, steps }: Scroll<Stored>): Uint8Array {
  const parts = steps.map((step): ScrollPart => {
    if (step === 'clear') return { clear: true };
    return 'show' in step ? step.show.code : step;
  });
  return encodeScroll(parts.length > 0 ? parts : ' ', { row: row ? 1 : 0, direction, interval });
}
