// Checks what a caller asks of a Display, and turns it into patches.

import { Emulator } from '../modules/core/emulator.js';
import { toFlags } from '../modules/core/encoding.js';
import type { Settings } from '../modules/core/memory.js';
import type { Module } from '../modules/core/module.js';
import { between, fields, flag, inRange, invalid, list, oneOf } from '../screen/arguments.js';
import { VfdError } from '../screen/error.js';
import type { Position, Size } from '../screen/frame.js';
import { range } from '../screen/range.js';
import type { CursorStyle } from '../screen/state.js';
import { ALIGNMENTS } from '../text/content.js';
import { graphemes, visiblePart } from '../text/unicode/graphemes.js';
import type { ShowOptions, WriteOptions } from '../text/layout/arrange.js';
import type { Patch } from './scene/patch.js';

/** `length` cells from a position, running on into the next row. */
export interface Span extends Position {
  readonly length: number;
}

export interface CursorOptions extends Partial<Position> {
  /** A module that has only one kind of visible cursor shows that for both `'on'` and `'blink'`. */
  readonly style?: CursorStyle;
}

export interface FlashOptions extends ShowOptions {
  /** Milliseconds until the screen returns: 2000 by default. `Infinity` waits for `endFlash`. */
  readonly duration?: number;
  /** Stays past its duration until text that scrolls or is typed has been shown once to its end. */
  readonly finishScrolling?: boolean | undefined;
}

export interface SleepOptions {
  /**
   * Stays dark while updates go on, until `wake` or raw text. A flash still shows, and then the
   * glass is dark again.
   */
  readonly untilWake?: boolean | undefined;
}

/** @param more - The names of other options that this call takes. */
export function checkShowOptions<Options extends ShowOptions>(
  options: Options,
  ...more: string[]
): Options {
  const { wrap = false } = fields('options', options, ['wrap', 'overflow', 'align', ...more]);
  flag('wrap', wrap);
  checkFit(options);
  return options;
}

export function checkDuration(duration: number, shortest: number): number {
  const isInRange = typeof duration === 'number' && duration >= shortest && duration < 2 ** 31;
  return isInRange || duration === Infinity
    ? duration
    : invalid('duration', `milliseconds from ${shortest} to ${2 ** 31 - 1}, or Infinity`, duration);
}

/** Whether only `wake` is to end the sleep. `sleep` may be an event listener, and get the event. */
export function sleepsUntilWake(options: SleepOptions): boolean {
  if (Object.prototype.toString.call(options) !== '[object Object]') return false;
  const { untilWake = false } = fields('options', options, ['untilWake']);
  return flag('untilWake', untilWake);
}

export function checkWriteOptions(size: Size, options: WriteOptions): WriteOptions {
  const { width } = fields('options', options, ['row', 'column', 'width', 'overflow', 'align']);
  const { column = 0 } = checkPosition(size, options);
  if (width !== undefined) inRange('width', width, 1, size.columns - column);
  checkFit(options);
  return options;
}

function checkFit({ overflow = 'clip', align = 'left' }: ShowOptions): void {
  oneOf('overflow', overflow, ['clip', 'ellipsis', 'scroll']);
  oneOf('align', align, ALIGNMENTS);
}

/** The parts of a position that are given. */
function checkPosition(size: Size, { row, column }: Partial<Position>): Partial<Position> {
  return {
    ...(row !== undefined && { row: inRange('row', row, 0, size.rows - 1) }),
    ...(column !== undefined && { column: inRange('column', column, 0, size.columns - 1) }),
  };
}

export function checkCharacter(character: string): string {
  const [first, second] = Array.from(
    graphemes(typeof character === 'string' ? character.slice(0, 99) : ''),
    visiblePart,
  ).filter(Boolean);
  const usable = first !== undefined && second === undefined && !/^[\s\p{Cc}]/u.test(first);
  return usable ? first : invalid("A glyph's character", 'one visible character', character);
}

/** A copy, so that the caller may use its array again while the bytes wait for the line. */
export function copyBytes(bytes: Uint8Array): Uint8Array {
  // `instanceof` would refuse an array from another frame.
  const isBytes = Object.prototype.toString.call(bytes) === '[object Uint8Array]';
  return isBytes ? new Uint8Array(bytes) : invalid('bytes', 'a Uint8Array', bytes);
}

export function brightness({ dialect }: Module, level: number): Partial<Patch> {
  between('brightness', level, 0, 1);
  // Halfway between two levels, the brighter one wins, whatever the rounding of floats.
  const nearest = dialect.levels.reduce((best, next) =>
    Math.abs(next - level) < Math.abs(best - level) + 1e-9 ? next : best,
  );
  return { settings: { brightness: nearest } };
}

export function cursor(module: Module, options: CursorOptions): Partial<Patch> {
  const { style } = fields('The cursor', options, ['row', 'column', 'style']);
  const position = checkPosition(module, options);
  if (style === undefined) return { cursor: position };
  oneOf('style', style, ['off', 'on', 'blink']);
  const shown = style === 'off' ? style : (module.dialect.onlyCursor ?? style);
  return { cursor: position, settings: { cursor: shown } };
}

export function annunciators(
  module: Module,
  kind: 'bars' | 'triangles',
  columns: readonly number[],
): Partial<Patch> {
  requireSetting(module, kind);
  return { settings: { [kind]: toFlags('columns', columns, module.columns) } };
}

export function blinking(module: Module, spans: readonly Span[]): Partial<Patch> {
  requireSetting(module, 'blinking');
  const size = module.rows * module.columns;
  const cells = list('spans', spans).flatMap((span) => {
    fields('A span', span, ['row', 'column', 'length']);
    const { row = 0, column = 0 } = checkPosition(module, span);
    const start = row * module.columns + column;
    return range(inRange('length', span.length, 0, size - start), start);
  });
  return { settings: { blinking: toFlags('cells', cells, size) } };
}

/** Whether these bytes are whole commands that only replace settings. They leave the screen alone. */
export function onlySettings({ decoder }: Module, bytes: Uint8Array): boolean {
  for (const { outcome, sets } of new Emulator(decoder).feed(bytes, 0)) {
    // These two change only some cells' marks. An overlay has hidden the others, so it must end first.
    if (outcome !== 'done' || !sets || sets === 'blinking' || sets === 'underlines') return false;
  }
  return true;
}

function requireSetting({ dialect, name }: Module, setting: keyof Settings): void {
  if (!dialect.set[setting]) {
    throw new VfdError(
      'unsupported-feature',
      `The ${name} has no ${setting}. Check display.features first.`,
    );
  }
}
