// What a caller may ask to be shown.

import { fields, invalid } from '../screen/arguments.js';
import { numberToText } from './layout/number-text.js';
import { Widget } from './widget.js';

/**
 * Text, a number or a widget. `null`, `undefined` and `false` show nothing. A fraction that prints
 * with 15 or more digits loses its binary noise, so `0.1 + 0.2` is 0.3. Integers stay exact.
 */
export type Item = string | number | bigint | Widget | null | undefined | false;

/** Items side by side. */
export type Content = Item | readonly Item[];

/**
 * A row in up to three parts, with a blank cell between them. When room is short, `right` is kept
 * whole, then `left`, then `center`. If `right` is right-to-left text and not just a price, it is
 * taken for an item's name, and `left` is kept whole first.
 */
export interface AlignedRow {
  readonly left?: Content;
  readonly center?: Content;
  readonly right?: Content;
}

export type Row = Content | AlignedRow;

export type Alignment = keyof AlignedRow;

export const ALIGNMENTS = ['left', 'center', 'right'] as const;

/** A row of plain text on a side of its own. Unlike an `AlignedRow`, it can wrap. */
export class Paragraph implements AlignedRow {
  declare readonly left?: Item;
  declare readonly center?: Item;
  declare readonly right?: Item;

  constructor(text: Item, side: Alignment) {
    Object.assign(this, { [side]: text });
  }
}

/** The text of an item. It is undefined for a widget, and for a value that is not an item. */
function textOf(item: unknown): string | undefined {
  if (item === null || item === undefined || item === false) return '';
  if (typeof item === 'string') return item;
  if (typeof item === 'number') return numberToText(item);
  if (typeof item === 'bigint') return String(item);
}

/** Splits content into widgets and texts. Texts that stand side by side are joined. */
export function toRuns(content: Content): (string | Widget)[] {
  const runs: (string | Widget)[] = [];
  for (const item of toArray<unknown>(content)) {
    const run = item instanceof Widget ? item : (textOf(item) ?? refuse(item));
    const last = runs.at(-1);
    if (typeof run === 'string' && typeof last === 'string') runs[runs.length - 1] = last + run;
    else runs.push(run);
  }
  return runs;
}

/** All the text of a row, including that of its marquees and big digits. */
export function wordsOf(row: Row): string {
  const isItem = row instanceof Widget || textOf(row) !== undefined;
  const items: unknown[] = isItem ? [row] : Object.values(row as object).flat();
  return items
    .map((item) => (item instanceof Widget ? item.piece.text : textOf(item)))
    .filter(Boolean)
    .join(' ');
}

export function toAlignedRow(row: Row, align: Alignment): AlignedRow {
  const hasParts = tagOf(row) === 'Object' && !(row instanceof Widget);
  return hasParts ? fields('A row', row as AlignedRow, ALIGNMENTS) : { [align]: row };
}

export function toArray<T>(items: T | readonly T[]): readonly T[] {
  return Array.isArray(items) ? (items as readonly T[]) : [items as T];
}

function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

function refuse(item: unknown): never {
  const remedies: Partial<Record<string, string>> = {
    Date: 'Format it first, as with toLocaleTimeString().',
    Promise: 'Await it first.',
  };
  const remedy = remedies[tagOf(item)] ?? 'Make text of it first.';
  return invalid('Content', 'text, a number or a widget', item, remedy);
}
