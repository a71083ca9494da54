// Takes the effects off content before it is laid out, and puts them on its cells afterwards.

import { Widget, type Effect, type Piece } from '../widget.js';
import type { CellRange } from './animation.js';
import type { Draft } from './fields.js';

/** A text or a widget's piece, and the effects around it, from the innermost out. */
export interface Unwrapped<Inner = string | Piece> {
  readonly inner: Inner;
  readonly effects: readonly Effect[];
}

export function* unwrap(
  runs: readonly (string | Widget)[],
  effects: readonly Effect[] = [],
): Generator<Unwrapped> {
  for (const run of runs) {
    const inner = typeof run === 'string' ? run : run.piece;
    if (typeof inner === 'object' && 'runs' in inner)
      yield* unwrap(inner.runs, [inner, ...effects]);
    else yield { inner, effects };
  }
}

/** The text of a row that is one string, with or without effects. Only such a row can span rows. */
export function unwrapText(row: unknown): Unwrapped<string> | undefined {
  if (typeof row !== 'string' && !(row instanceof Widget)) return;
  const [first, second] = unwrap([row]);
  if (typeof first?.inner === 'string' && !second) return { ...first, inner: first.inner };
}

export function applyEffects(effects: readonly Effect[], range: CellRange, draft: Draft): void {
  if (range.width === 0) return;
  for (const effect of effects) draft.layout.animations.push(effect.animate(range, draft));
}

/** Puts effects back around a text, such as one line of the text that they were taken from. */
export function withEffects(text: string, effects: readonly Effect[]): string | Widget {
  return effects.reduce<string | Widget>(
    (run, effect) => new Widget({ ...effect, runs: [run], text }),
    text,
  );
}
