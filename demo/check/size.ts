// What the checks of the models that are made in several sizes share.

import type { Module } from 'web-vfd';
import type { ModuleOptions } from '../workbench/models.js';
import { configured } from './configured.js';
import type { Interview } from './question.js';

/** One short of a 20x2, because a character in the last cell makes some modules clear the screen. */
export const RULER = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklm';

/**
 * Asks for the size, and returns the module in that size.
 *
 * @param probe - Writes `RULER` from the first cell. The mirror draws it on each size.
 */
export function* findSize<Family extends Module>(
  family: Family,
  probe: Uint8Array,
): Interview<Family> {
  const outcome = yield {
    topic: 'Size',
    about: 'The alphabet was written from the first cell. Where does the first row end?',
    probe,
    choices: (family.sizes ?? []).map(({ rows, columns }) => ({
      caption: `${rows} rows, the first up to ${RULER.slice(0, columns).slice(-1)}`,
      picture: probe,
      finding: `${columns}×${rows}`,
      options: { rows, columns },
    })),
  };
  return configured(family, outcome?.options ?? {}) as Family;
}

/** A profile's `pictureOptions`, which draws the answers in the size that was found. */
export const sizeFound = ({ rows, columns }: ModuleOptions): ModuleOptions => ({ rows, columns });
