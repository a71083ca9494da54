// A finished check changes only the settings that its answers settled, and can take that back.

import { literal } from '../formats/source.js';
import { without } from '../workbench/lists.js';
import type { Setup } from '../workbench/settings.js';

const PARTS = ['line', 'options'] as const;

type Part = (typeof PARTS)[number];

type Settings = Pick<Setup, Part>;

/** One line setting or option. A value of `undefined` means that it is not set. */
export interface SetupChange {
  readonly part: Part;
  readonly name: string;
  readonly before: unknown;
  readonly after: unknown;
}

function valueIn(settings: Settings, part: Part, name: string): unknown {
  return new Map(Object.entries(settings[part])).get(name);
}

const isSame = (a: unknown, b: unknown): boolean => literal(a) === literal(b);

/** What it takes to give `current` the values that `wanted` names. */
export function changesTo(wanted: Settings, current: Settings): SetupChange[] {
  return PARTS.flatMap((part) =>
    Object.entries(wanted[part]).map(([name, after]) => ({
      part,
      name,
      before: valueIn(current, part, name),
      after,
    })),
  ).filter(({ before, after }) => !isSame(before, after));
}

export function applyChanges(
  { line, options }: Settings,
  changes: readonly SetupChange[],
): Settings {
  return changes.reduce(
    (settings, { part, name, after }) => ({
      ...settings,
      [part]:
        after === undefined ? without(settings[part], name) : { ...settings[part], [name]: after },
    }),
    { line, options },
  );
}

/** A setting that the owner has changed again since then stays as it is. */
export function undoChanges(current: Settings, changes: readonly SetupChange[]): Settings {
  const reversed = changes
    .filter(({ part, name, after }) => isSame(valueIn(current, part, name), after))
    .map((change) => ({ ...change, before: change.after, after: change.before }));
  return applyChanges(current, reversed);
}
