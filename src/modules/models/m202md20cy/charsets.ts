import { katakana } from '../../code-pages/futaba.js';
import { cp1252 } from '../../code-pages/windows.js';
import { charset, span } from '../../core/charset.js';
import type { RomTable } from '../../core/module.js';

export type CyrillicLayout = 'cp1251' | 'iso-8859-5';

const CYRILLIC: Record<CyrillicLayout, string> = {
  cp1251: charset({
    0x80: 'ЂЃ‚ѓ„…†‡€‰Љ‹ЊЌЋЏ',
    0x90: 'ђ‘’“”•–—?™љ›њќћџ',
    0xa0: ' ЎўЈ¤Ґ¦§Ё©Є«¬?®Ї',
    0xb0: '°±Ііґµ¶·ё№є»јЅѕї',
    0xc0: span('А', 'я'),
  }),
  'iso-8859-5': charset({
    0xa0: ` ${span('Ё', 'џ')}`,
    0xad: '?',
    0xf0: '№',
    0xfd: '§',
  }),
};

/** Taken as CP1252. */
const european: RomTable = {
  name: 'european',
  characters: charset({ ...cp1252(), 0xa0: ` ${span('¡', 'ÿ')}`, 0xad: '?' }),
};

/** In the order of DC1, DC2 and DC3. The Cyrillic layout is unknown, and CP1251 the best guess. */
export function tables(layout?: CyrillicLayout): RomTable[] {
  const cyrillic = { name: 'cyrillic', characters: CYRILLIC[layout ?? 'cp1251'], guessed: !layout };
  return [cyrillic, katakana, european];
}
