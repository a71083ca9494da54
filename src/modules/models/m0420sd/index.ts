import { tables } from '../../code-pages/noritake.js';
import type { Module } from '../../core/module.js';
import { serialLine } from '../../core/serial-line.js';
import { COLUMNS } from './codes.js';
import { commands } from './commands.js';
import { decoder } from './decoder.js';
import { dialect } from './dialect.js';

const name = 'Newhaven M0420SD-204MDAR1';

/** The Newhaven M0420SD-204MDAR1: 20x4, over 5 V serial or parallel. */
export const m0420sd: Module<typeof commands> = {
  id: 'm0420sd',
  name,
  rows: 4,
  columns: COLUMNS,
  glass: { cellWidth: 3.07, cellHeight: 4.87, columnPitch: 4.55, rowPitch: 9.4, cursor: 'block' },
  wiring: { name, serial: serialLine(19200, 'even'), parallel: true },
  tables,
  commands,
  decoder,
  dialect,
};
