import type { TextCell, TextRules } from './rules.js';

/**
 * Digits, with what may stand between them: separators, the `e` or `^` of a power, and a plain
 * space before a group of three. A minus may follow. Seconds are left out, as a time is right
 * without them.
 */
const NUMBER = /\d+(?::\d\d(?=:)|(?:(?:[-.,:'’/^·٫\xa0]|[e^][-+]?| (?=\d{3}(?!\d)))\d+)*-?)/g;

/** The cell that says that something is missing. A period would make 1250… read as 1250. */
export function cutMark({ typeface, lastResort }: TextRules): TextCell {
  const mark = { character: '…', dots: typeface.dotsOf('…'), fallback: '>' };
  return lastResort?.(mark) ? { character: '>' } : mark;
}

/** Whether anything but spaces lies beyond the first `width` cells. */
export function overflows(cells: readonly TextCell[], width: number): boolean {
  return cells.some(({ character }, at) => at >= width && character !== ' ');
}

/** Whether the first `width` cells hold the start of a number, and not its end. */
export function splitsNumber(cells: readonly TextCell[], width: number): boolean {
  const text = cells
    .map(({ character, noBreak }) =>
      noBreak ? '\xa0' : /\p{N}/u.test(character) ? '0' : character.charAt(0),
    )
    .join('');
  return [...text.matchAll(NUMBER)].some(
    ({ 0: number, index }) => index < width && index + number.length > width,
  );
}

/** The first `width` cells, with a cut mark in the last, or after them if they are fewer. */
export function marked(cells: readonly TextCell[], width: number, rules: TextRules): TextCell[] {
  // It runs the way of what it hides, so that it ends a number in right-to-left text too.
  const { level } = cells[width - 1] ?? cells.at(-1) ?? {};
  return width > 0 ? [...cells.slice(0, width - 1), { ...cutMark(rules), level }] : [];
}
