import { ASCII } from './ascii.js';
import { BOXES } from './boxes.js';
import { CURRENCIES } from './currencies.js';
import { CYRILLIC } from './cyrillic.js';
import { GREEK } from './greek.js';
import { ICONS } from './icons.js';
import { JAPANESE } from './japanese.js';
import { LATIN } from './latin.js';
import { SYMBOLS } from './symbols.js';

/** The font's sheets as one, which packs better than they would apart. */
export const DRAWN =
  ASCII + LATIN + GREEK + CYRILLIC + JAPANESE + CURRENCIES + SYMBOLS + ICONS + BOXES;
