import { charset, KATAKANA } from '../core/charset.js';
import type { RomTable } from '../core/module.js';

/** From the M202SD01HA's datasheet. It matches what is legible of the M202MD20CY's table. */
export const katakana: RomTable = {
  name: 'katakana',
  characters: charset({
    0x5c: '¥',
    0x7f: '█',
    0x80: 'αβγΔεηθλμπρστφΩΣ',
    0x90: '£§∝∞∫???²³ˣ½?√±▪',
    0xa0: `|${KATAKANA}`,
    0xe0: '↑↓千万円日月火水木金土分∼≡‖',
    0xf0: '≤≥≠≒?〒←→ÄÖÜäöüß?',
  }),
  unsure: [0x92, 0xec, 0xf3],
};
