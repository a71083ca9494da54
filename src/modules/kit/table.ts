import type { Size } from '../../screen/frame.js';
import type { Glass } from '../../screen/state.js';
import type { LineSettings, Wiring } from '../../screen/wiring.js';
import type { Memory, Stored } from '../memory.js';
import type { Dialect, RomTable } from '../module.js';
import type { Encoder } from './command.js';

export type Commands = Readonly<Record<string, Encoder>>;

/** A ROM table, and the argument with which the `'codePage'` command selects it. */
export interface CodePage extends RomTable {
  readonly number?: number;
}

/** How a cell differs from its ROM character, and the modes that make it so. */
export type Look = Pick<Stored, 'character' | 'reverse' | 'modes'>;

/** All that there is to say about a display. */
export interface ModuleTable<Named extends Commands = Commands> extends Size {
  readonly id: string;
  readonly name: string;
  /** Its factory line settings. What is left out is as in 9600 8N1 with no flow control. */
  readonly serial?: Partial<LineSettings>;
  readonly hid?: Wiring['hid'];
  /** What is left out is as on a common pole display. */
  readonly glass?: Partial<Glass>;
  /**
   * Where the position is after a character in the last column. `'wraps'`: on the next row, and at
   * home after the last. `'continues'`: on the next row, and unknown after the last. `'stays'`: on
   * that character. With `'unknown'`, the default, the library moves after every row.
   */
  readonly rowEnd?: 'wraps' | 'continues' | 'stays' | 'unknown';
  /** The default is ASCII alone. The first is in force at the start. */
  readonly codePages?: readonly CodePage[];
  readonly commands: Named;
  /** Commands that the emulator must know, and that get no encoder: those that store a setting. */
  readonly withheld?: Commands;
  /** The names of the commands that the library may send by itself. The default is all. */
  readonly safe?: readonly string[];
  /** `state.registers` at the start. A `'mode'` has the one of its name, and needs this value. */
  readonly registers?: Memory['registers'];
  /** How the modes in force change the look of the character at a code. */
  look?(code: number, registers: Memory['registers']): Look | undefined;
  /** Whether it now listens for the command of this name, or with no name, for characters. */
  hears?(memory: Memory, name?: string): boolean;
  /** Runs ahead of each command or character, which then has its effect only if this is true. */
  admits?(memory: Memory, name?: string): boolean;
  /** Replaces parts of the dialect that follows from the table. */
  dialect?(derived: Dialect): Partial<Dialect>;
}

/** A table with its defaults filled in. */
export interface Table extends ModuleTable {
  readonly codePages: readonly CodePage[];
}
