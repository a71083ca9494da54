// From the lines of the markup to what `Display.show` takes.

import type { Size } from '../../screen/frame.js';
import { ALIGNMENTS, Paragraph, type Alignment, type Item, type Row } from '../../text/content.js';
import type { Widget } from '../../text/widget.js';
import { bar } from '../../widgets/bar.js';
import { blink } from '../../widgets/blink.js';
import { marquee } from '../../widgets/marquee.js';
import { typewriter } from '../../widgets/typewriter.js';
import { bigHeight, isBig, tallDigits, type BigHeight } from './big.js';
import type { Markup } from './lines.js';
import { indentOf, trim, type Line, type Run } from './runs.js';

/**
 * @param align - The side for lines that name none.
 * @throws VfdError if a text does not suit its effect.
 */
export function toScreen(markup: Markup, align: Alignment, size: Size): string | Row[] {
  if (typeof markup === 'string') return markup;
  const height = bigHeight(markup, size);
  return markup.flatMap((line) => {
    // Big digits are placed with their top row, and need the rows below it to themselves.
    const below = line.runs.some(isBig) ? height - 1 : 0;
    return [toRow(line, align, height), ...Array<Row>(below).fill(undefined)];
  });
}

/** The markup in words, for a screen reader. The glass has only blocks for bars and big digits. */
export function toWords(lines: readonly Line[]): string[] {
  const say = ({ text, fill, part }: Run): string => {
    if (fill !== undefined) return ` ${Math.round(100 * fill)}% `;
    return part ? ` ${text} ` : text;
  };
  return lines.map(({ runs }) => runs.map(say).join(''));
}

function toRow({ align, runs }: Line, usualSide: Alignment, height: BigHeight): Row {
  const side = align ?? usualSide;
  const [first, second] = runs;
  // Only a row of one text can wrap.
  if (!second && !first?.part) return new Paragraph(first ? toItem(first, height) : '', side);
  const hasParts = runs.some(({ part }) => part);
  const contentAt = (place: Alignment): Item[] => {
    const own = runs.filter(({ part = side }) => part === place);
    return (hasParts ? trim(own, indentOf(own)) : own).map((run) => toItem(run, height));
  };
  return Object.fromEntries(ALIGNMENTS.map((place) => [place, contentAt(place)]));
}

function toItem(run: Run, height: BigHeight): Item {
  if (isBig(run)) return tallDigits(run, height);
  const item = withEffect(run);
  return run.blinks ? blink(item) : item;
}

function withEffect({ text, fill, effect }: Run): string | Widget {
  if (fill !== undefined) return bar(fill);
  if (!effect || !text.trim()) return text;
  return effect === 'type' ? typewriter(text) : marquee(text, { always: true });
}
