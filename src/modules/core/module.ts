import type { Size } from '../../screen/frame.js';
import type { Dots } from '../../screen/glyph.js';
import type { Glass } from '../../screen/state.js';
import type { Wiring } from '../../screen/wiring.js';
import type { Memory, Settings, Stored } from './memory.js';

/** One model of display. It knows bytes and nothing of browsers. */
export interface Module<Commands = unknown, Options extends object = object> extends Size {
  readonly id: string;
  readonly name: string;
  readonly glass: Glass;
  readonly wiring: Wiring;
  readonly tables: readonly RomTable[];
  /** An encoder for each command of the datasheet, to pass to `Display.send`. */
  readonly commands: Commands;
  readonly decoder: Decoder;
  readonly dialect: Dialect;
  /** The sizes that it is made in, the default first. Its options then include `rows` and `columns`. */
  readonly sizes?: readonly Size[];
  /** Address 0 is the last cell, not the first. */
  readonly reversed?: boolean;
  /** `.` and `,` in text light the previous cell's own period and comma. */
  readonly foldPunctuation?: boolean;
  /**
   * There is no device behind the glass, as with `panel`, so a display plans no bytes.
   *
   * @internal
   */
  readonly glassOnly?: boolean;
  /**
   * Checks the model's own options, as given to `Display`, and returns the module so set.
   *
   * @param otherNames - The options that `Display` handles itself. An error lists them too.
   */
  configure?(options: Options, otherNames?: readonly string[]): Module<Commands, Options>;
}

/** One of the character sets in a module's ROM. */
export interface RomTable {
  readonly name: string;
  /** 256 characters, by code. U+FFFD is a cell that is unknown, or no character at all. */
  readonly characters: string;
  /** Codes whose entry is a best guess. The mirror shows them, but text never uses them. */
  readonly unsure?: readonly number[];
  /** The whole layout is a guess, so text never uses this table. */
  readonly guessed?: boolean;
  /**
   * Text uses a character from this table only if the library's font has it too. A Hebrew letter is
   * then used only once its script is loaded, which also puts it in right-to-left order.
   */
  readonly drawnOnly?: boolean;
}

/** How a module reads bytes: the datasheet, as the emulator needs it. */
export interface Decoder {
  powerOn(): Memory;
  /** The instruction that starts with `bytes`. It is asked again as each byte arrives. */
  decode(bytes: readonly number[], memory: Memory): Instruction;
  /** How many addresses, from the first, are lit at all. The default is every one. */
  scanned?(memory: Memory): number;
  /**
   * A chip-select pulse marks each command's start and end, and its bytes do not. `decode` then
   * gets each command whole. One call of `Display.send` is one command. In the dialect's bytes, -1
   * starts a command. The write position is lost at the end of each, unless `put` makes each
   * character a command of its own. A glyph's definition loses it even then.
   */
  readonly framed?: boolean;
}

export interface Instruction {
  readonly name: string;
  /** All its bytes, the first included. The default is 1. */
  readonly length?: number;
  /**
   * The latest byte is not part of this instruction. It is read again, as the start of the next.
   * On a `framed` module that holds for all the bytes after `length`, which get a pulse of their own.
   */
  readonly givesBack?: boolean;
  /** Whether the bytes are valid. If not, it does not run, and a real module's state is unknown. */
  readonly accepts?: (...bytes: number[]) => boolean;
  readonly run?: (memory: Memory, ...bytes: number[]) => void;
  /** The setting that it changes, if it leaves cells, glyphs, modes and position alone. */
  readonly sets?: keyof Settings;
  /** Milliseconds to leave the module alone afterwards. */
  readonly pause?: number;
  /**
   * The module keeps its effect through a power cut, in memory that wears out. If it is part of
   * `Dialect.setUp`, the library leaves it out where this site has sent it in the last four hours,
   * and sends `setUp` later if the connection lasts.
   */
  readonly stored?: boolean;
}

/** Encoded commands. */
export type Bytes = Iterable<number>;

/**
 * What the library may send by itself. Where a datasheet can be read in several ways, this holds
 * only bytes that give the same picture under all of them.
 */
export interface Dialect {
  /** The codes that may hold glyphs. */
  readonly slots: readonly number[];
  /**
   * For glyphs that hide a ROM character: a slot's code, and the bytes that bring the character
   * back.
   */
  readonly hiding?: { code(slot: number): number; release(slot: number): Bytes };
  /**
   * A raw command may erase glyphs that the mirror keeps, so the library then defines them again.
   */
  readonly mayLoseGlyphs?: boolean;
  /**
   * Any code can hold a glyph, and one more than there are `slots` pushes out the oldest. Most
   * repaints then define every slot, which removes a glyph that a damaged byte has put over a letter.
   */
  readonly evictsOldestGlyph?: boolean;
  /** Cells keep their look when the table changes, so one screen can use them all. */
  readonly mixesTables?: boolean;
  /** The brightness levels, rising to 1. */
  readonly levels: readonly number[];
  /** The style of its visible cursor, if it has only one. */
  readonly onlyCursor?: 'on' | 'blink';
  /**
   * In this style the cursor may blank each cell that it lands on, so the library hides it while
   * writing.
   */
  readonly erasingCursor?: 'on' | 'blink';
  /**
   * Text straight after a cursor command could spell a harmful command if a byte were lost. The
   * next frame then starts with a move.
   */
  readonly movesAfterCursorChange?: boolean;
  /**
   * Bytes that finish any half-sent command if repeated often enough. They must be harmless as its
   * arguments.
   */
  readonly filler: Bytes;
  /** Blanks the screen and ends every mode. It is sent after `filler`. */
  reset(memory: Memory): Bytes;
  /**
   * The first byte of the command that defines glyphs. A glyph at this code disables that command,
   * so only a power cycle can remove the glyph.
   */
  readonly lockingCode?: number;
  /**
   * Whether raw bytes have started something, such as a clock, that only `reset` may end. Repaints
   * then wait.
   */
  isBusy?(memory: Memory): boolean;
  /** Takes the line from a printer that shares it. `reset` and `prepare` start with it too. */
  readonly attention?: Bytes;
  /** Passes all later bytes to a printer on the same line, until `attention`. */
  readonly selectPrinter?: Bytes;
  /**
   * Takes the line back after `selectPrinter`, where `attention` cannot. At other times it may show
   * as text.
   */
  readonly deselectPrinter?: Bytes;
  /**
   * Some units write each glyph definition to EEPROM, which wears out. A repaint sends none, and the
   * periodic refresh sends those that show ever more seldom.
   */
  readonly mayStoreGlyphs?: boolean;
  /**
   * Spares the tube while the display sleeps, or once it is disconnected. The cells must be kept.
   * After `'sleep'`, `resume` must light it again. After `'disconnect'`, the picture must stay for
   * now, and both `reset` and `prepare` must undo it.
   */
  rest?(reason: 'sleep' | 'disconnect', memory: Memory): Bytes;
  /** Selects the modes that `moves` describes. */
  readonly prepare: Bytes;
  /**
   * The modes that `reset` selects and `prepare` does not. With `resetOnConnect: false` they are
   * sent once in place of `reset`, so they must not blank the screen.
   */
  readonly setUp?: Bytes;
  /**
   * What a repaint sends in place of these three, where they would show on the glass. A repaint
   * comes many times a minute, with no reset after it. It leaves out a `filler` that would show.
   */
  readonly repaint?: Partial<Pick<Dialect, 'filler' | 'attention' | 'prepare'>>;
  /** Ends the modes that raw bytes have selected, and that `prepare` leaves alone. */
  suspend?(memory: Memory): Bytes;
  /** Selects the modes in `memory` again after `prepare`. It must not move the write position. */
  resume(memory: Memory): Bytes;
  /** Writes one character at the write position. */
  put(character: Omit<Stored, 'table'>): Bytes;
  /** Writes a cell again, if raw bytes have made it in a way that `put` cannot. */
  rewrite?(cell: Stored, memory: Memory): Bytes | undefined;
  /**
   * Follows each batch of cells, on a module where writing has a side effect to undo. That may be
   * seen, so such a module gets only one repaint after each update.
   */
  afterWriting?(memory: Memory): Bytes;
  /** Stores a glyph in one of the `slots`. */
  define(code: number, dots: Dots): Bytes;
  /**
   * For a module on which each definition replaces the whole set of glyphs: the command that leaves
   * exactly these, by slot. The library then sends it in place of `define` and `hiding.release`.
   */
  defineAll?(glyphs: ReadonlyMap<number, Dots>): Bytes;
  /** `current` is missing when it is not known. */
  selectTable(table: number, current?: number): Bytes;
  /** An encoder for each setting that the model has. `current` is missing when it is not known. */
  readonly set: {
    readonly [Key in keyof Settings]?: (wanted: Settings[Key], current?: Settings[Key]) => Bytes;
  };
  readonly moves: Moves;
}

/** The ways to move the write position. Their cost is their length. */
export interface Moves {
  /** Jumps to an address from anywhere. */
  to(address: number): Bytes;
  /** Where a character or a step leaves the position, or nothing if that is not certain. */
  after(address: number): number | undefined;
  /**
   * A character here would scroll the screen, and no mode prevents it. The library leaves it blank.
   */
  scrollsAt?(address: number): boolean;
  /** Moves on as a character does, and writes nothing. */
  readonly step?: Bytes;
  readonly back?: {
    readonly bytes: Bytes;
    /** It blanks the cell that it lands on. */
    readonly erases: boolean;
    before(address: number): number | undefined;
  };
  readonly rowStart?: Bytes;
  readonly shortcuts?: readonly Shortcut[];
  /**
   * Blanks every cell, and either goes to address 0 or stays. If the module needs a pause
   * afterwards, pad the bytes with some that do nothing: a hidden tab could stretch a timed pause
   * to a minute.
   */
  readonly clear?: {
    readonly bytes: Bytes;
    readonly homes: boolean;
    /** The position afterwards is not certain, whatever `homes` says. */
    readonly losesPlace?: boolean;
  };
  /**
   * Blanks the cells from this address to its row's end, and stays. `undefined` if no command can.
   */
  clearToRowEnd?(address: number): Bytes | undefined;
  /** On the last row, moves every row up by one and stays. */
  readonly lineFeed?: Bytes;
}

/** Any other command that only moves the write position. */
export interface Shortcut {
  readonly bytes: Bytes;
  /** Where it leads from anywhere, or from an address if that is certain. */
  readonly to: number | ((address: number) => number | undefined);
}
