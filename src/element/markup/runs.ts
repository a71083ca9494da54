// The markup between the tags as plain data, so that two readings of it can be compared.

import type { Alignment } from '../../text/content.js';

/** What the elements around a text say about it. */
export interface Style {
  /** The part of the row that an inline `data-align` puts it in. */
  readonly part?: Alignment | undefined;
  readonly effect?: 'scroll' | 'type' | 'big' | undefined;
  /** Apart from `effect`, since it goes with any of those. */
  readonly blinks?: boolean | undefined;
}

/** Text in one style, or a bar. */
export interface Run extends Style {
  /** A bar has `BAR` here. */
  readonly text: string;
  /** How full a bar is, from 0 to 1. */
  readonly fill?: number;
}

/** Stands for a bar in the text of its line, so that it is not trimmed away. */
export const BAR = '\uFFFC';

/** One row of the markup. */
export interface Line {
  readonly align: Alignment | undefined;
  readonly runs: readonly Run[];
}

export function isPlain({ part, effect, blinks, fill }: Run): boolean {
  return !part && !effect && !blinks && fill === undefined;
}

export function textOf(runs: readonly Run[]): string {
  return runs.map(({ text }) => text).join('');
}

/** Adds a run, and joins it to the last one if both are text in the same style. */
export function append(runs: Run[], run: Run): void {
  const last = runs.at(-1);
  const joins =
    last &&
    (last.fill ?? run.fill) === undefined &&
    (['part', 'effect', 'blinks'] as const).every((key) => last[key] === run[key]);
  if (joins) runs[runs.length - 1] = { ...last, text: last.text + run.text };
  else runs.push(run);
}

/** The runs without their first `count` characters, and without white space at their end. */
export function trim(runs: readonly Run[], count: number): Run[] {
  const end = textOf(runs).trimEnd().length;
  let next = 0;
  return runs.flatMap((run) => {
    const start = next;
    next += run.text.length;
    const text = run.text.slice(Math.max(0, count - start), Math.max(0, end - start));
    return text ? { ...run, text } : [];
  });
}

/** A no-break space is not indentation, so that it can hold a place on the glass. */
export function indentOf(runs: readonly Run[]): number {
  return textOf(runs).search(/[^ \t]|$/);
}

export function hasText(runs: readonly Run[]): boolean {
  return runs.some(({ text }) => /[^ \t\r\n]/.test(text));
}
