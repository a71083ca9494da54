import { charset, KATAKANA, span } from '../core/charset.js';
import type { RomTable } from '../core/module.js';

/** CT0 and CT1, from the Samsung 20S401DA1's and the Noritake CU40026's datasheets, which agree. */
export const tables: RomTable[] = [
  {
    name: 'european',
    characters: charset({
      0x7f: '¥',
      0x80: 'Ё?ƒŀĿαγδεηθλπτφω',
      0x90: 'ΣΩ≡×÷???≤≥≠√∂∫?▒',
      0xa0: ` ${span('¡', 'ÿ')}`,
      0xad: ' ',
      0xbe: '█',
    }),
    unsure: [0x80, 0x82],
  },
  {
    name: 'katakana',
    characters: charset({
      0x7f: '¥',
      0x80: 'БГДЖЗИЙЛПУФЦЧШЩЪ',
      0x90: 'ЫЭЮЯ????▼▶▲◀ⅡⅢ千万',
      0xa0: ` ${KATAKANA}`,
      0xe0: '日月火水木金土年分円℃∼●○◆◇',
      0xf0: '▎▍▋▊▕???█〒↓→↑←▒♪',
    }),
    unsure: [0x8f, 0xe8],
  },
];
