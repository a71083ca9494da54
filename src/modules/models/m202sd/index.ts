import type { Module } from '../../core/module.js';
import type { Encoders } from '../../kit/assemble.js';
import { family, type SizeOptions } from '../../kit/family.js';
import type { M202sdCommands } from './commands.js';
import { definition } from './definition.js';

/** Futaba's M202SD01 and its relatives: 20x2 by default, over 5 V serial. */
export const m202sd: Module<Encoders<M202sdCommands>, SizeOptions> = family({
  name: 'Futaba M202SD',
  sizes: [
    { rows: 2, columns: 20 },
    { rows: 2, columns: 40 },
  ],
  define: definition,
});
