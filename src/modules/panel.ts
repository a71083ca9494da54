import { fields, inRange } from '../screen/arguments.js';
import { range } from '../screen/range.js';
import { UNASSIGNED } from './core/instructions.js';
import { blankMemory } from './core/memory.js';
import type { Module } from './core/module.js';

export interface PanelOptions {
  /** From 1 to 32, and 4 by default. */
  readonly rows?: number | undefined;
  /** From 1 to 128, and 20 by default. */
  readonly columns?: number | undefined;
}

/** Far above any real module. They keep a typing mistake from freezing the page. */
export const MAX_ROWS = 32;
export const MAX_COLUMNS = 128;

/** Finer than a screen can show. */
const BRIGHTNESS_STEPS = 1000;

const name = 'panel';
const noBytes = (): number[] => [];

/** The members of a panel that depend on its size. */
function sized(
  rows: number,
  columns: number,
): Pick<Module, 'rows' | 'columns' | 'decoder' | 'dialect'> {
  return {
    rows,
    columns,
    decoder: { powerOn: () => blankMemory(rows * columns), decode: () => UNASSIGNED },
    dialect: {
      slots: range(rows * columns),
      levels: range(BRIGHTNESS_STEPS + 1).map((step) => step / BRIGHTNESS_STEPS),
      filler: [],
      prepare: [],
      reset: noBytes,
      resume: noBytes,
      put: noBytes,
      define: noBytes,
      selectTable: noBytes,
      set: { brightness: noBytes, cursor: noBytes, blinking: noBytes },
      moves: { to: noBytes, after: (address) => address + 1 },
    },
  };
}

/**
 * Glass with no device behind it, for `<vfd-display>` or your own drawing of `state`. It has any
 * size, no limit on glyphs and smooth dimming. It has no commands, and no transport reaches it.
 */
export const panel: Module<object, PanelOptions> = {
  id: name,
  name,
  // The M0420SD's measures, so that a tag looks the same with either as its default.
  glass: { cellWidth: 3.07, cellHeight: 4.87, columnPitch: 4.55, rowPitch: 9.4, cursor: 'block' },
  glassOnly: true,
  wiring: { name },
  tables: [],
  commands: {},
  ...sized(4, 20),
  configure(options, otherNames = []) {
    fields('options', options, [...otherNames, 'rows', 'columns']);
    const { rows = this.rows, columns = this.columns } = options;
    return {
      ...this,
      ...sized(inRange('rows', rows, 1, MAX_ROWS), inRange('columns', columns, 1, MAX_COLUMNS)),
    };
  },
};
