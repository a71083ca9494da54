import { nationalLook } from '../../code-pages/national-sets.js';
import type { PageNumbers } from '../../code-pages/selection.js';
import type { ModuleTable } from '../../kit/definition.js';
import { COLUMNS, commands, KATAKANA_SET, moveTo } from './commands.js';
import { ba6xPages } from './pages.js';

export interface Ba6xOptions {
  /** `'usb'` adds CP858 with its euro sign, which only the USB models' manual lists. */
  readonly codePages?: 'usb' | PageNumbers<'cp858'>;
}

/** The units draw à at 40 in the sets of Spain II and Latin America, where Epson has á. */
const look: NonNullable<ModuleTable['look']> = (code, registers) => {
  const epson = nationalLook(code, registers);
  return epson?.character === 'á' ? { ...epson, character: 'à' } : epson;
};

/** The definition of the model with this many rows. */
export function ba6xDefinition(
  model: Pick<ModuleTable, 'id' | 'name' | 'rows'> & { readonly productId: number },
  { codePages }: Ba6xOptions,
): ModuleTable<typeof commands> {
  const { id, name, rows, productId } = model;
  const pages = ba6xPages(rows, codePages);
  return {
    id,
    name,
    rows,
    columns: COLUMNS,
    serial: { parity: 'odd' },
    hid: {
      vendorId: 0x0aa7,
      productId,
      collection: { usagePage: 0xff45, usage: 0x2400 },
      report: { size: 32, header: [0x02, 0x00] },
    },
    rowEnd: 'stays',
    screenEdge: 'scrolls',
    codePages: pages,
    commands: { ...commands, moveTo: moveTo(rows) },
    registers: { nationalSet: 0 },
    look,
    dialect: (derived) => ({
      // It is ignored, or selects the USA's set after half a command.
      filler: [0x00],
      // A half-sent sequence may swallow the first of these.
      reset: (memory) => [...commands.home(), ...commands.home(), ...derived.reset(memory)],
      // A national set may replace the page, so selecting one in a repaint could flicker.
      repaint: { prepare: [] },
      // The katakana set brings Japan's national set with it, which the next page may not remove.
      selectTable: (table, current = table) => [
        ...(current !== table && pages[current]?.number === KATAKANA_SET ? derived.prepare : []),
        ...derived.selectTable(table),
      ],
    }),
  };
}
