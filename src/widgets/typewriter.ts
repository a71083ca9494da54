import { between, fields } from '../screen/arguments.js';
import { darkened, type CellRange } from '../text/layout/animation.js';
import { toText } from '../text/layout/cells.js';
import { cutMark } from '../text/layout/cut.js';
import type { Draft } from '../text/layout/fields.js';
import { cellsIn } from '../text/layout/layout.js';
import { findNumbers } from '../text/layout/numbers.js';
import type { TextCell } from '../text/rules.js';
import { Widget } from '../text/widget.js';
import { LONGEST_INTERVAL, SHORTEST_INTERVAL, textArgument } from './arguments.js';

export interface TypewriterOptions {
  /** Milliseconds for each letter, from 20 to 3,600,000. The default is 60. */
  readonly interval?: number | undefined;
}

/** A cell, and its place among those that are typed. */
interface PlacedCell extends TextCell {
  readonly offset: number;
}

/**
 * Text that appears letter by letter, in reading order, and then stays. A number appears whole.
 * Shown again at the same place, it is not typed again. A disconnect or a receipt completes it.
 */
export function typewriter(text: string | number, options: TypewriterOptions = {}): Widget {
  text = textArgument(text);
  const { interval = 60 } = fields('options', options, ['interval']);
  between('interval', interval, SHORTEST_INTERVAL, LONGEST_INTERVAL);
  return new Widget({
    runs: [text],
    text,
    animate(range, draft) {
      const steps = typingSteps(range, draft);
      const end = Math.max(...steps);
      return {
        ...range,
        key: ['type', range.start, interval, toText(cellsIn(draft.layout, range))].join(),
        repeats: false,
        end: () => end,
        durationOf: () => interval,
        draw: (step, beneath) =>
          beneath.map((cell, offset) => ((steps[offset] ?? 0) > step ? darkened(cell) : cell)),
      };
    },
  });
}

/** For each cell of the range, the step at which it appears. Spaces take no step. */
function typingSteps(range: CellRange, draft: Draft): number[] {
  const cells = inReadingOrder(range, draft);
  const numbers = findNumbers(cells);
  const mark = cutMark(draft.rules).character;
  const steps = Array<number>(range.width).fill(0);
  let step = -1;
  cells.forEach(({ character, offset }, at) => {
    // Without its mark, the start of a number that is cut would read as the whole.
    const reach = character === mark ? at - 1 : at;
    const continuesNumber = numbers.some(({ start, end }) => start < at && reach < end);
    if (character !== ' ' && !continuesNumber) step++;
    steps[offset] = Math.max(0, step);
  });
  return steps;
}

function inReadingOrder(range: CellRange, { layout, rules }: Draft): PlacedCell[] {
  const rows: PlacedCell[][] = [];
  cellsIn(layout, range).forEach((cell, offset) => {
    (rows[Math.floor((range.start + offset) / rules.columns)] ??= []).push({ ...cell, offset });
  });
  return rows.flatMap((row) => (rules.direction?.reorder(row) ?? row) as PlacedCell[]);
}
