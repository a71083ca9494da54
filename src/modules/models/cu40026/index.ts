import type { Module } from '../../core/module.js';
import type { Encoders } from '../../kit/assemble.js';
import { family } from '../../kit/family.js';
import type { Cu40026Commands } from './commands.js';
import { definition, type Cu40026Options } from './definition.js';

export type { Cu40026Options };

/** Noritake's CU40026, CU20026 and CU20045 with a T in their suffix: 40x2 by default, over 5 V serial. */
export const cu40026: Module<Encoders<Cu40026Commands>, Cu40026Options> = family({
  name: 'Noritake CU-T',
  sizes: [
    { rows: 2, columns: 40 },
    { rows: 2, columns: 20 },
    { rows: 4, columns: 20 },
  ],
  options: ['glyphs'],
  define: definition,
});
