// What the page says when the glass cannot show a text as it was written.

import type { Degraded, Display } from 'web-vfd';
import { nameOf } from './glyphs.js';
import type { ExampleId, Screen } from './settings.js';

export function describeStandIns(degraded: readonly Degraded[], example: ExampleId): string {
  const swaps = degraded.map(
    ({ character, shownAs }) => `${nameOf(character)} as ${shownAs.trim() || 'a blank'}`,
  );
  if (swaps.length === 0) return '';
  const subject = example === 'text' ? 'Your text' : 'The example';
  return `${subject} shows ${[...new Set(swaps)].join(', ')}. The display lacks such characters, and has no free glyph slot to draw them. `;
}

/** It offers only the remedies that would help. */
export function describeCuts({ clipped, module }: Display, { text, overflow }: Screen): string {
  if (clipped.length === 0) return '';
  const { rows } = module;
  const rowsTyped = text.trimEnd().split('\n').length;
  if (rowsTyped > rows) {
    return `Not all of it fits. This display has only ${rows === 1 ? 'one row' : `${rows} rows`}.`;
  }
  if (overflow === 'scroll') return 'Not all of it fits.';
  const mayWrap = overflow !== 'wrap' && rowsTyped < rows;
  return `Not all of it fits. Try ${mayWrap ? 'Wrap or Scroll' : 'Scroll'}.`;
}
