// The API report of `web-vfd/module` at fbeb84f, which never changes.
// A later release may add roles, so a command's `definition.role` may be one of today's.
import type { Role as LaterRole } from 'web-vfd/module';

type Arguments<Parts> = Parts extends readonly [infer First, ...infer Rest]
  ? [...(First extends Parameter<infer Args> ? Args : []), ...Arguments<Rest>]
  : [];

type Bytes = Iterable<number>;

interface Cell {
  readonly blinking: boolean;
  readonly character: string;
  readonly comma: boolean;
  readonly dots: Dots;
  readonly period: boolean;
  readonly underline: boolean;
}

export function charset(runs: Runs): string;

export function choice<const Value extends string | number | boolean>(
  name: string,
  ...pairs: readonly (readonly [value: Value, byte: number])[]
): Parameter<[value: Value]>;

export interface CodePage extends RomTable {
  readonly number?: number;
}

export function command<const Parts extends Pattern>(
  pattern: Parts & SeveralArguments<Parts>,
  does: 'move',
  options?: CommandOptions<Arguments<Parts>>,
): MoveMustTakeOneArgument;

export function command<const Parts extends Pattern>(
  pattern: Parts,
  does?: Role | Effect<Arguments<Parts>>,
  options?: CommandOptions<Arguments<Parts>>,
): Encoder<Arguments<Parts>>;

interface CommandDefinition extends CommandOptions<unknown[]> {
  readonly pattern: Pattern;
  readonly role?: Role | LaterRole;
}

interface CommandOptions<Args extends unknown[]> {
  readonly also?: Effect<Args>;
  readonly pause?: number;
}

type Commands = Readonly<Record<string, Encoder>>;

interface Cursor extends Position {
  readonly shape: 'underline' | 'lone-underline' | 'block' | 'segment';
  readonly style: CursorStyle;
}

type CursorStyle = 'off' | 'on' | 'blink';

interface Decoder {
  decode(bytes: readonly number[], memory: Memory): Instruction;
  readonly framed?: boolean;
  powerOn(): Memory;
  scanned?(memory: Memory): number;
}

export function defineModule<Named extends Commands, Name extends string = string>(
  definition: ModuleTable<Named> & {
    readonly safe?: readonly Name[] & NoInfer<SafeNames<Named, Name>>;
  },
): Module<Encoders<Named>>;

interface Dialect {
  afterWriting?(memory: Memory): Bytes;
  readonly attention?: Bytes;
  define(code: number, dots: Dots): Bytes;
  defineAll?(glyphs: ReadonlyMap<number, Dots>): Bytes;
  readonly deselectPrinter?: Bytes;
  readonly erasingCursor?: 'on' | 'blink';
  readonly evictsOldestGlyph?: boolean;
  readonly filler: Bytes;
  readonly hiding?: {
    code(slot: number): number;
    release(slot: number): Bytes;
  };
  isBusy?(memory: Memory): boolean;
  readonly levels: readonly number[];
  readonly lockingCode?: number;
  readonly mayLoseGlyphs?: boolean;
  readonly mayStoreGlyphs?: boolean;
  readonly mixesTables?: boolean;
  readonly moves: Moves;
  readonly movesAfterCursorChange?: boolean;
  readonly onlyCursor?: 'on' | 'blink';
  readonly prepare: Bytes;
  put(character: Omit<Stored, 'table'>): Bytes;
  readonly repaint?: Partial<Pick<Dialect, 'filler' | 'attention' | 'prepare'>>;
  reset(memory: Memory): Bytes;
  resume(memory: Memory): Bytes;
  rewrite?(cell: Stored, memory: Memory): Bytes | undefined;
  readonly selectPrinter?: Bytes;
  selectTable(table: number, current?: number): Bytes;
  readonly set: {
    readonly [Key in keyof Settings]?: (wanted: Settings[Key], current?: Settings[Key]) => Bytes;
  };
  readonly setUp?: Bytes;
  readonly slots: readonly number[];
  suspend?(memory: Memory): Bytes;
}

type Dots = string;

type Effect<Args extends unknown[]> = (memory: Memory, ...args: Args) => void;

export interface Encoder<Args extends unknown[] = never> {
  (...args: Args): Uint8Array;
  readonly definition: CommandDefinition;
}

export type Encoders<Named> = {
  readonly character: (code: number) => Uint8Array;
} & Named;

interface Glass {
  readonly annunciators?: boolean;
  readonly cellHeight: number;
  readonly cellWidth: number;
  readonly columnPitch: number;
  readonly cursor: Cursor['shape'];
  readonly punctuation?: boolean;
  readonly rowPitch: number;
}

export type Glyph = readonly string[];

export function glyph(packing: Packing): Parameter<[glyph: Glyph]>;

export function glyphRows(input: RowLayout): Parameter<[glyph: Glyph]>;

interface Instruction {
  readonly accepts?: (...bytes: number[]) => boolean;
  readonly givesBack?: boolean;
  readonly length?: number;
  readonly name: string;
  readonly pause?: number;
  readonly run?: (memory: Memory, ...bytes: number[]) => void;
  readonly sets?: keyof Settings;
}

type Lamps = 'normal' | 'all-on' | 'all-off';

interface LineSettings {
  readonly baudRate: number;
  readonly dataBits: 7 | 8;
  readonly flowControl: 'none' | 'hardware';
  readonly parity: 'none' | 'even' | 'odd';
  readonly stopBits: 1 | 2;
}

type Look = Pick<Stored, 'character' | 'reverse' | 'blinking' | 'modes'>;

interface Memory extends Settings {
  blinkPeriod: number;
  cells: Stored[];
  glyphs: Map<number, Dots>;
  lamps: Lamps;
  position: number;
  registers: Record<string, string | number | boolean>;
  scroll: Scroll<Stored> | undefined;
  table: number;
  time: number;
}

export interface Module<Commands = unknown, Options extends object = object> extends Size {
  readonly commands: Commands;
  configure?(options: Options, otherNames?: readonly string[]): Module<Commands, Options>;
  readonly decoder: Decoder;
  readonly dialect: Dialect;
  readonly foldPunctuation?: boolean;
  readonly glass: Glass;
  readonly id: string;
  readonly name: string;
  readonly reversed?: boolean;
  readonly tables: readonly RomTable[];
  readonly wiring: Wiring;
}

export interface ModuleTable<Named extends Commands = Commands> extends Size {
  admits?(memory: Memory, name?: string): boolean;
  readonly codePages?: readonly CodePage[];
  readonly commands: Named;
  dialect?(derived: Dialect): Partial<Dialect>;
  readonly glass?: Partial<Glass>;
  readonly glyphCapacity?: number;
  hears?(memory: Memory, name?: string): boolean;
  readonly hid?: Wiring['hid'];
  readonly id: string;
  look?(code: number, registers: Memory['registers']): Look | undefined;
  readonly name: string;
  readonly needs?: Memory['registers'];
  readonly registers?: Memory['registers'];
  readonly rowEnd?: 'wraps' | 'continues' | 'stays' | 'unknown';
  readonly safe?: readonly string[];
  readonly serial?: Partial<LineSettings>;
  readonly spi?: boolean;
  readonly spiFormat?: Wiring['spiFormat'];
  readonly stepsWrap?: boolean;
  readonly withheld?: Commands;
}

interface MoveMustTakeOneArgument {
  readonly mistake: 'A move takes one argument, the cell';
}

interface Moves {
  after(address: number): number | undefined;
  readonly back?: {
    readonly bytes: Bytes;
    readonly erases: boolean;
    before(address: number): number | undefined;
  };
  readonly clear?: {
    readonly bytes: Bytes;
    readonly homes: boolean;
    readonly losesPlace?: boolean;
  };
  clearToRowEnd?(address: number): Bytes | undefined;
  readonly lineFeed?: Bytes;
  readonly rowStart?: Bytes;
  scrollsAt?(address: number): boolean;
  readonly shortcuts?: readonly Shortcut[];
  readonly step?: Bytes;
  to(address: number): Bytes;
}

export function number<Args extends [number] = [value: number]>(
  name: string,
  min: number,
  max: number,
  toBytes?: (value: number) => readonly number[],
): Parameter<Args>;

type Packing = (column: number, row: number) => number;

export interface Parameter<Args extends unknown[] = unknown[]> {
  decode(bytes: readonly number[]): Args | undefined;
  encode(...args: Args): Bytes;
  readonly length: number | ((bytes: readonly number[], start: number) => number);
  readonly values?: readonly Args[0][];
}

type Pattern = readonly (number | Parameter)[];

interface Position {
  readonly column: number;
  readonly row: number;
}

export type Role =
  /** Moves the write position to a cell. It takes one argument, the cell. */
  | 'move'
  /** These move by one cell, and blank nothing. */
  | 'left'
  | 'right'
  | 'up'
  | 'down'
  /** These move to the first or last cell of the screen, or of the row. */
  | 'home'
  | 'lastCell'
  | 'rowStart'
  | 'rowEnd'
  /** Moves left and blanks that cell. */
  | 'erase'
  /** Both blank the screen. `'clear'` moves to the first cell, and `'blank'` does not move. */
  | 'clear'
  | 'blank'
  /** Blanks the row, and moves to its first cell. */
  | 'clearRow'
  /** Blanks the rest of the row, and does not move. */
  | 'clearToRowEnd'
  /** Returns to the power-on state, and forgets the glyphs. */
  | 'reset'
  /** These light the screen, or make it dark. The cells are kept. */
  | 'displayOn'
  | 'displayOff'
  /** Takes a percentage. One of its values must be 100. */
  | 'brightness'
  /** Takes `'off'`, `'on'` or `'blink'`. Several commands may share these styles between them. */
  | 'cursor'
  /** Takes the `number` of a code page. */
  | 'codePage'
  /**
   * Takes a code and a glyph. If the code is also a character's, the library gives that back when
   * text needs it.
   */
  | 'defineGlyph'
  /** Takes a code. Cells that show its glyph keep their picture. */
  | 'deleteGlyph'
  /** Takes a code, and writes its character. */
  | 'character'
  /** Takes any one value, and puts it in the register that has the command's name. */
  | 'mode';

interface RomTable {
  readonly characters: string;
  readonly drawnOnly?: boolean;
  readonly guessed?: boolean;
  readonly name: string;
  readonly unsure?: readonly number[];
}

interface RowLayout {
  readonly leftBit: number;
  readonly length?: number;
  readonly rightBit: number;
}

type Runs = Readonly<Record<number, string>>;

type SafeNames<Named, Name> = readonly (string extends Name ? string : keyof Named)[];

interface Scroll<Character = Cell> {
  readonly direction: 'left' | 'right';
  readonly interval: number;
  readonly row: number;
  readonly startedAt: number;
  readonly steps: readonly (
    | {
        readonly show: Character;
      }
    | {
        readonly pause: number;
      }
    | 'clear'
  )[];
}

interface Settings {
  bars: readonly boolean[];
  blinking: readonly boolean[];
  brightness: number;
  cursor: CursorStyle;
  triangles: readonly boolean[];
  underlines: readonly boolean[];
}

type SeveralArguments<Parts> =
  Arguments<Parts> extends [unknown, unknown, ...unknown[]] ? unknown : never;

interface Shortcut {
  readonly bytes: Bytes;
  readonly to: number | ((address: number) => number | undefined);
}

interface Size {
  readonly columns: number;
  readonly rows: number;
}

interface Stored {
  readonly blinking?: boolean | undefined;
  readonly character?: string | undefined;
  readonly code: number;
  readonly comma?: boolean | undefined;
  readonly dots?: Dots | undefined;
  readonly modes?: Memory['registers'] | undefined;
  readonly period?: boolean | undefined;
  readonly reverse?: boolean | undefined;
  readonly table: number;
}

interface Wiring {
  readonly hid?: {
    readonly vendorId: number;
    readonly productId: number;
    readonly collection?: {
      readonly usagePage: number;
      readonly usage: number;
    };
    readonly report?: {
      readonly size: number;
      readonly header: readonly number[];
      readonly counted?: boolean;
      readonly pause?: number;
    };
  };
  readonly name: string;
  readonly serial?: LineSettings;
  readonly spi?: boolean;
  readonly spiFormat?: {
    readonly bitOrder?: 'msb-first' | 'lsb-first';
    readonly selectPerCommand?: boolean;
    readonly maxClockRate?: number;
  };
}

export {};
