// Tells the line breaks and spaces that are meant from those that only lay out the source.

import { passagesOf, type Passage } from './passages.js';
import { hasText, indentOf, isPlain, textOf, trim, type Line, type Run } from './runs.js';

/** What an element is to show: plain text with line breaks, or lines that need more than that. */
export type Markup = string | readonly Line[];

/**
 * Reads what is between an element's tags, without the indentation that all its lines share.
 *
 * @throws VfdError `invalid-argument`, for an attribute with a wrong value.
 */
export function readMarkup(host: Element): Markup {
  const passages = passagesOf(host).map((passage) => ({
    ...passage,
    lines: isOneRow(passage) ? [joinLines(passage.runs)] : splitLines(passage.runs),
  }));
  const sharedDepth = depthOf(passages.filter(sharesIndentation));
  const lines = passages.flatMap((passage) => {
    const depth = sharesIndentation(passage) ? sharedDepth : depthOf([passage]);
    const trimmed = passage.lines.map((runs, index) => ({
      align: passage.align,
      runs: trim(runs, index === 0 ? indentOf(runs) : depth),
    }));
    const first = Math.max(0, passage.lines.findIndex(hasText));
    const last = trimmed.findLastIndex(({ runs }) => runs.length > 0);
    return trimmed.slice(first, Math.max(first, last) + 1);
  });
  const isText = lines.every(({ align, runs }) => !align && runs.every(isPlain));
  return isText ? lines.map(({ runs }) => textOf(runs)).join('\n') : lines;
}

/** A formatter spreads a row with parts, a bar or a long scrolling text over several lines. */
function isOneRow({ tag, runs }: Passage): boolean {
  return !!tag && !runs.every(isPlain);
}

/** A list item lies deeper in the source than its neighbours, and indentation would spoil `align`. */
function sharesIndentation({ tag = 'p', align }: Passage): boolean {
  return (tag === 'p' || tag === 'div') && !align;
}

/** A line that starts beside a tag says nothing of how far the source is indented. */
function depthOf(passages: readonly { lines: readonly Run[][] }[]): number {
  return passages
    .flatMap(({ lines }) => lines.slice(1).filter(hasText))
    .reduce((least, line) => Math.min(least, indentOf(line)), Infinity);
}

function splitLines(runs: readonly Run[]): Run[][] {
  const lines: Run[][] = [[]];
  for (const run of runs) {
    run.text.split(/\r?\n/).forEach((text, index) => {
      if (index > 0) lines.push([]);
      lines.at(-1)?.push({ ...run, text });
    });
  }
  return lines;
}

/** Turns each line break, with the white space around it, into one space. */
function joinLines(runs: readonly Run[]): Run[] {
  const collapse = (space: string): string => (space.includes('\n') ? ' ' : space);
  return runs.map((run) => ({ ...run, text: run.text.replace(/[ \t\r\n]+/g, collapse) }));
}
