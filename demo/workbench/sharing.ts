// What a link and a copied page get of the workbench.

import type { Shared } from '../formats/link.js';
import { copyGlass, missingFromCopy } from './glass-copy.js';
import { inWords } from './lists.js';
import { glyphsFor } from './screen-glyphs.js';
import type { Workbench } from './workbench.js';

function hasExample({ mode }: Workbench): boolean {
  return mode === 'example' || mode === 'paused';
}

/** What is on the glass. The user's text is included only while it shows. */
export function share(workbench: Workbench): Shared {
  const { unit, screen, glyphs } = workbench;
  if (hasExample(workbench)) {
    const text = screen.example === 'text' ? screen.text : '';
    return { ...unit, screen: { ...screen, text }, glyphs: glyphsFor(screen, glyphs) };
  }
  const { state } = workbench.display;
  const copy = copyGlass(state, glyphs);
  const { brightness } = state;
  return {
    ...unit,
    screen: { example: 'text', text: copy.text, align: 'left', overflow: 'clip', brightness },
    glyphs: copy.glyphs,
  };
}

/**
 * Says how `share` falls short of the glass, or returns an empty string.
 *
 * @param holder - The subject of the sentence, such as `The link`.
 */
export async function describeShortfall(workbench: Workbench, holder: string): Promise<string> {
  if (hasExample(workbench)) return '';
  const missing = await missingFromCopy(workbench.display.state, workbench.unit, workbench.glyphs);
  const lacks = missing.length > 0 ? ` It lacks ${inWords(missing)}.` : '';
  return `${holder} has the characters that are on the glass, and not the bytes that you sent.${lacks}`;
}
