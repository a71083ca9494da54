import type { DisplayState } from './state.js';

/** Whether two states of one display agree in all that can change with no byte being sent. */
export function showsTheSame(a: DisplayState, b: DisplayState): boolean {
  return (
    a.brightness === b.brightness &&
    sameFields(a.cursor, b.cursor) &&
    a.cells.every((cell, index) => sameFields(cell, b.cells[index])) &&
    (a.steady && b.steady ? showsTheSame(a.steady, b.steady) : a.steady === b.steady)
  );
}

function sameFields<T extends object>(a: T, b: T | undefined): boolean {
  for (const key in a) if (a[key] !== b?.[key]) return false;
  return true;
}
