import type { Size } from '../../screen/frame.js';
import type { Glass } from '../../screen/state.js';
import type { LineSettings, Wiring } from '../../screen/wiring.js';
import type { Memory, Stored } from '../core/memory.js';
import type { Dialect, RomTable } from '../core/module.js';
import type { Encoder } from './command.js';

export type Commands = Readonly<Record<string, Encoder>>;

/** A ROM table, and the argument with which the `'codePage'` command selects it. */
export interface CodePage extends RomTable {
  readonly number?: number;
}

/** How a cell differs from its ROM character, and the modes that make it so. */
export type Look = Pick<Stored, 'character' | 'reverse' | 'blinking' | 'modes'>;

/** A display's definition: its size, its wiring and its commands. */
export interface ModuleTable<Named extends Commands = Commands> extends Size {
  /** A short name for programs. */
  readonly id: string;
  /** Its name in error messages. */
  readonly name: string;
  /** Its factory line settings. The default is 9600 8N1 with no flow control. */
  readonly serial?: Partial<LineSettings>;
  /** Its HID interface, if it has one. */
  readonly hid?: Wiring['hid'];
  /** Set this if it takes SPI. It then has no serial input, unless `serial` is given too. */
  readonly spi?: boolean;
  /**
   * With `selectPerCommand`, each character gets a pulse of its own if a command has the role
   * `'character'`, and one `send` may then hold several commands. If none has, the bytes that follow a move in the same pulse are its characters.
   */
  readonly spiFormat?: Wiring['spiFormat'];
  /**
   * The measures that the element draws, in millimetres. The default is a common pole display's.
   */
  readonly glass?: Partial<Glass>;
  /**
   * Where the position is after a character in the last column. `'wraps'`: on the next row, and at
   * home after the last. `'continues'`: on the next row, and unknown after the last. `'stays'`: on
   * that character. With `'unknown'`, the default, the library moves after every row.
   */
  readonly rowEnd?: 'wraps' | 'continues' | 'stays' | 'unknown';
  /**
   * Set this if a step right leaves a row as a character does, and a step left returns the same
   * way. Otherwise the library uses `'left'`, `'right'` and `'erase'` only inside a row.
   */
  readonly stepsWrap?: boolean;
  /**
   * What `'down'` does on the last row, and `'up'` on the first. `'wraps'`: it goes to the opposite
   * row. `'scrolls'`: the rows move the other way, and the position stays. `'stays'`: nothing. Only
   * the mirror needs this, as the library never sends either there. With `'unknown'`, the default,
   * the mirror changes nothing. A `writeMode` that scrolls takes precedence.
   */
  readonly screenEdge?: 'wraps' | 'scrolls' | 'stays' | 'unknown';
  /**
   * How many cells its memory has, if that is more than the screen shows. The others come last in
   * `memory.cells`, where only your own effects write.
   */
  readonly addresses?: number;
  /** How many glyphs it holds at once, if that is fewer than the codes that can have one. */
  readonly glyphCapacity?: number;
  /** The ROM's pages. The first is selected at power-on. The default is ASCII alone. */
  readonly codePages?: readonly CodePage[];
  /** Each is made by `command`, and becomes an encoder in `module.commands`. */
  readonly commands: Named;
  /** Commands that the emulator must know, and that get no encoder: those that store a setting. */
  readonly withheld?: Commands;
  /** The names of the commands that the library may send by itself. The default is all. */
  readonly safe?: readonly string[];
  /**
   * The registers at power-on and after a `'reset'`. Each `'mode'` command sets the one of its
   * name. The emulator knows two by name. `useGlyphs` hides the glyphs if it is `false`, `0` or
   * `'off'`. `writeMode` scrolls if it is `'vertical'` or `'horizontal'`.
   */
  readonly registers?: Memory['registers'];
  /**
   * The modes that the library must select, where they differ from `registers`. It turns
   * `useGlyphs` on and a scrolling `writeMode` off without being told. Each needs a safe
   * `'mode'` command. `state.registers` starts with these.
   */
  readonly needs?: Memory['registers'];
  /** How the modes in force change the look of the character at a code. */
  look?(code: number, registers: Memory['registers']): Look | undefined;
  /**
   * Whether it now reads the command of this name, or characters if there is no name. Use it for a
   * printer that shares the line.
   */
  hears?(memory: Memory, name?: string): boolean;
  /**
   * Runs before each command or character that is read. Return `false` if a mode blocks its effect.
   */
  admits?(memory: Memory, name?: string): boolean;
  /** Replaces parts of the dialect that follows from the definition. */
  dialect?(derived: Dialect): Partial<Dialect>;
}

/** A `ModuleTable` with its defaults filled in. */
export interface Definition extends ModuleTable {
  readonly codePages: readonly CodePage[];
  /** Every register, as the library needs it. */
  readonly needs: Memory['registers'];
  /** The codes in which the library keeps its glyphs. */
  readonly glyphCodes: readonly number[];
  /** Characters must share a chip-select pulse with the move before them. */
  readonly textFollowsMove: boolean;
}
