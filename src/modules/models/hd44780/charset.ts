import { charset, KATAKANA } from '../../core/charset.js';
import type { RomTable } from '../../core/module.js';

/** Model-read from Samsung's, Futaba's, Newhaven's and Noritake's datasheets, which agree. */
export const ROM: RomTable = {
  name: 'japanese',
  characters: charset({
    0x10: '▎▍▋▊█???▕♪℃?▼▶◀▲',
    0x5c: '¥',
    0x7e: '→←',
    0x80: 'Ä?ÅáåŒÖöØøÜü\\≠∼§',
    0x90: 'Ææ£₧●○◆◇¦ÇΔ≤≥↵↑↓',
    0xa0: ` ${KATAKANA}`,
    0xe0: 'αäβεμσρ?√??ˣ¢?ñö',
    0xf0: '??θ∞ΩüΣπ??千万円÷ █',
  }),
  // Both pictures could be another letter: the a has a dot for a ring, and the Œ is a bold E.
  unsure: [0x84, 0x85],
};
