import type { Module } from '../../core/module.js';
import { family } from '../../kit/family.js';
import type { Hd44780Commands } from './commands.js';
import { definition, type Hd44780Options } from './definition.js';

export type { Hd44780Options };

/** A VFD with the HD44780's instructions, in serial mode: 20x2 by default, over 5 V SPI. */
export const hd44780: Module<Hd44780Commands, Hd44780Options> = family({
  name: 'HD44780-style VFD',
  sizes: [
    { rows: 2, columns: 20 },
    { rows: 2, columns: 16 },
    { rows: 2, columns: 24 },
    { rows: 2, columns: 40 },
    { rows: 4, columns: 20 },
  ],
  options: ['dimming'],
  define: definition,
});
