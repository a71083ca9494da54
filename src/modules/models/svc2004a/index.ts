import type { Module } from '../../core/module.js';
import { serialLine } from '../../core/serial-line.js';
import { tables } from './charsets.js';
import { COLUMNS } from './codes.js';
import { commands } from './commands.js';
import { decoder } from './decoder.js';
import { dialect } from './dialect.js';

const name = 'SVC2004A (20S401DA2)';

/** The SVC2004A (20S401DA2): 20x4, over 5 V serial or parallel. */
export const svc2004a: Module<typeof commands> = {
  id: 'svc2004a',
  name,
  rows: 4,
  columns: COLUMNS,
  glass: {
    cellWidth: 3.07,
    cellHeight: 4.87,
    columnPitch: 4.55,
    rowPitch: 9.4,
    cursor: 'underline',
  },
  wiring: { name, serial: serialLine(1200), parallel: true },
  tables,
  commands,
  decoder,
  dialect,
};
