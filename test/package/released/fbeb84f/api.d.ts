// The API report of `web-vfd` at fbeb84f, which never changes. Script and Widget are opaque, so they
// come from today's package.
import type { Script, Widget } from 'web-vfd';
// A later release may add roles, so a command's `definition.role` may be one of today's.
import type { Role as LaterRole } from 'web-vfd/module';

export interface AlignedRow {
  readonly center?: Content;
  readonly left?: Content;
  readonly right?: Content;
}

type Alignment = keyof AlignedRow;

export function arduinoBridge(options?: ArduinoBridgeOptions): Transport;

export interface ArduinoBridgeOptions extends FindOptions<SerialPort> {
  readonly port?: SerialPort | undefined;
}

export type Availability =
  | {
      readonly available: true;
      readonly error?: undefined;
    }
  | {
      readonly available: false;
      readonly error: VfdError;
    };

export function availableTransports(): Record<
  'webHid' | 'webSerial' | 'webUsb' | 'mcp2210' | 'arduinoBridge',
  Availability
>;

export const ba63: Module<Encoders<typeof commands>, Ba6xOptions>;

export const ba66: Module<Encoders<typeof commands>, Ba6xOptions>;

export interface Ba6xOptions {
  readonly codePages?: 'usb' | PageNumbers<'cp858'>;
}

export function bar(value: number, options?: BarOptions): Widget;

export interface BarOptions {
  readonly width?: number;
}

export function bigDigits(text: string | number, options?: BigDigitsOptions): Widget[];

export interface BigDigitsOptions {
  readonly rows?: 2 | 4;
}

type BitOrder = 'msb-top' | 'lsb-top';

type Bytes = Iterable<number>;

export const cd5220: Module<Encoders<typeof commands_2>, Cd5220Options>;

export interface Cd5220Options extends GlyphOptions {
  readonly codePages?: 'partner' | PageNumbers<EpsonPage | PartnerPage>;
}

export interface Cell {
  readonly blinking: boolean;
  readonly character: string;
  readonly comma: boolean;
  readonly dots: Dots;
  readonly period: boolean;
  readonly underline: boolean;
}

export interface Clipped extends Position {
  readonly shownAs: string;
  readonly text: string;
}

export interface Command {
  readonly bytes: Uint8Array;
  readonly name: string;
}

interface CommandDefinition extends CommandOptions<unknown[]> {
  readonly pattern: Pattern;
  readonly role?: Role | LaterRole;
}

interface CommandOptions<Args extends unknown[]> {
  readonly also?: Effect<Args>;
  readonly pause?: number;
}

declare const commands: {
  clear: Encoder<[]>;
  clearToRowEnd: Encoder<[]>;
  home: Encoder<[]>;
  moveTo: Encoder<[cell: number]>;
  backspace: Encoder<[]>;
  carriageReturn: Encoder<[]>;
  lineFeed: Encoder<[]>;
  nationalSet: Encoder<[set: number]>;
  codePage: Encoder<[value: number]>;
  identify: Encoder<[]>;
};

declare const commands_10: {
  reset: Encoder<[]>;
  clear: Encoder<[]>;
  characterTest: Encoder<[]>;
  displayOn: Encoder<[]>;
  displayOff: Encoder<[]>;
  cursor: Encoder<[value: 'off' | 'blink']>;
  screenSaver: Encoder<[value: 'off' | 'dark' | 'walk']>;
  startScreenSaver: Encoder<[]>;
  blink: Encoder<[value: boolean]>;
  left: Encoder<[]>;
  right: Encoder<[]>;
  up: Encoder<[]>;
  down: Encoder<[]>;
  moveTo: Encoder<[cell: number]>;
  brightness: Encoder<[value: 100 | 20 | 40 | 60 | 80]>;
  codePage: Encoder<[page: number]>;
};

declare const commands_11: {
  reset: Encoder<[]>;
  commandSet: Encoder<[value: 'logic-controls' | 'ibm']>;
  writeMode: Encoder<[value: 'vertical' | 'overwrite']>;
  moveTo: Encoder<[cell: number]>;
  backspace: Encoder<[]>;
  tab: Encoder<[]>;
  lineFeed: Encoder<[]>;
  carriageReturn: Encoder<[]>;
  cursor: Encoder<[value: 'off' | 'on']>;
  brightness: Encoder<[value: 100 | 20 | 40 | 60]>;
  codePage: Encoder<[page: number]>;
  defineGlyph: Encoder<[value: 22 | 24 | 23 | 30 | 21 | 25 | 26 | 28 | 29, glyph: Glyph]>;
  defineSingleGlyph: Encoder<[code: number, glyph: Glyph]>;
  marquee: Encoder<[text: string]>;
  selfTest: Encoder<[]>;
};

declare const commands_12: {
  character: (romCode: number) => Uint8Array;
  defineGlyph: (romCode: number, glyph: Glyph) => Uint8Array;
  brightness: (percent: 20 | 40 | 60 | 100) => Uint8Array;
  backspace: () => Uint8Array;
  tab: () => Uint8Array;
  lineFeed: () => Uint8Array;
  carriageReturn: () => Uint8Array;
  moveTo: (cell: number) => Uint8Array;
  writeMode: (mode: 'normal' | 'scroll') => Uint8Array;
  cursor: (style: CursorStyle) => Uint8Array;
  europeanFont: () => Uint8Array;
  katakanaFont: () => Uint8Array;
  reset: () => Uint8Array;
};

declare const commands_13: {
  character: Encoder<[code: number]>;
  clear: Encoder<[]>;
  moveTo: Encoder<[cell: number]>;
  home: Encoder<[]>;
  left: Encoder<[]>;
  right: Encoder<[]>;
  backspace: Encoder<[]>;
  lineFeed: Encoder<[]>;
  formFeed: Encoder<[]>;
  carriageReturn: Encoder<[]>;
  writeMode: Encoder<[value: 'vertical' | 'overwrite']>;
  lineWrap: Encoder<[value: boolean]>;
  underlineCursor: Encoder<[value: 'off' | 'on']>;
  blockCursor: Encoder<[value: 'off' | 'blink']>;
  defineGlyph: Encoder<[slot: number, glyph: Glyph]>;
  brightness: Encoder<[value: 100 | 50 | 75 | 25]>;
  displayOn: Encoder<[]>;
  displayOnFor: Encoder<[minutes: number]>;
  displayOff: Encoder<[]>;
  output: Encoder<[value: boolean, pin: number]>;
  rememberOff: Encoder<[]>;
};

declare const commands_2: typeof COMMON & typeof OWN;

declare const commands_3: typeof EPSON & typeof OWN_3;

declare const commands_4: typeof EPSON & typeof OWN_4;

declare const commands_5: {
  reset: Encoder<[]>;
  writeMode: Encoder<[value: 'vertical' | 'overwrite']>;
  moveTo: Encoder<[cell: number]>;
  backspace: Encoder<[]>;
  tab: Encoder<[]>;
  lineFeed: Encoder<[]>;
  carriageReturn: Encoder<[]>;
  cursor: Encoder<[value: 'off' | 'on']>;
  brightness: Encoder<[value: 100 | 20 | 40 | 60]>;
  defineGlyph: Encoder<[code: number, glyph: Glyph]>;
  codePage: Encoder<[page: number]>;
  scrollTopLeft: Encoder<[text: string]>;
  scrollBottomLeft: Encoder<[text: string]>;
  scrollTopRight: Encoder<[text: string]>;
  scrollBottomRight: Encoder<[text: string]>;
  partsTopLeft: Encoder<[text: string]>;
  partsBottomLeft: Encoder<[text: string]>;
  partsTopRight: Encoder<[text: string]>;
  partsBottomRight: Encoder<[text: string]>;
  setClock: Encoder<[hour: number, minute: number]>;
  passThrough: Encoder<[]>;
  endPassThrough: Encoder<[]>;
};

declare const commands_6: {
  character: (romCode: number) => Uint8Array;
  backspace: () => Uint8Array;
  tab: () => Uint8Array;
  lineFeed: () => Uint8Array;
  home: () => Uint8Array;
  carriageReturn: () => Uint8Array;
  clear: () => Uint8Array;
  writeMode: (mode: 'normal' | 'overwrite' | 'scroll') => Uint8Array;
  cursor: (style: 'off' | 'blink') => Uint8Array;
  cursorOff: (dc?: 4 | 6 | 7) => Uint8Array;
  europeanFont: () => Uint8Array;
  katakanaFont: () => Uint8Array;
  defineGlyph: (romCode: number, glyph: Glyph) => Uint8Array;
  moveTo: (cell: number) => Uint8Array;
  brightness: (percent: 25 | 50 | 75 | 100) => Uint8Array;
  blinkPeriod(period: number): Uint8Array;
  reset: () => Uint8Array;
};

declare const commands_7: {
  character: (romCode: number) => Uint8Array;
  brightness: (percent: 0 | 20 | 40 | 60 | 80 | 100) => Uint8Array;
  backspace: () => Uint8Array;
  tab: () => Uint8Array;
  clear: () => Uint8Array;
  moveTo: (cell: number) => Uint8Array;
  allOn: () => Uint8Array;
  blink: (cell: number, count: number, on?: boolean) => Uint8Array;
  scroll: (message: string | readonly ScrollPart[], options?: ScrollOptions_2) => Uint8Array;
  cursor: (style: CursorStyle) => Uint8Array;
  cyrillicFont: () => Uint8Array;
  katakanaFont: () => Uint8Array;
  europeanFont: () => Uint8Array;
  reset: () => Uint8Array;
  period: (romCode: number) => Uint8Array;
  comma: (romCode: number) => Uint8Array;
  periodAndComma: (romCode: number) => Uint8Array;
  defineGlyph: (slot: number, glyph: Glyph) => Uint8Array;
  showGlyph: (slot: number) => Uint8Array;
  bars: (columns: readonly number[]) => Uint8Array;
  triangles: (columns: readonly number[]) => Uint8Array;
};

declare const commands_8: {
  character: (romCode: number) => Uint8Array;
  showGlyph: (slot: number) => Uint8Array;
  digitLength: (digits: number) => Uint8Array;
  dimmer: (sixteenths: 1 | 2 | 4 | 6 | 8 | 10 | 12 | 14) => Uint8Array;
  scanPeriod: (cycles: 128 | 256) => Uint8Array;
  moveTo: (digit: number) => Uint8Array;
  autoIncrement: (on: boolean) => Uint8Array;
  cursorOn: (digit: number) => Uint8Array;
  cursorOff: (digit: number) => Uint8Array;
  lamps: (lamps: Lamps) => Uint8Array;
  defineGlyph: (slot: number, glyph: Glyph) => Uint8Array;
  ports: (p0: boolean, p1: boolean) => Uint8Array;
};

declare const commands_9: {
  write: Encoder<[digit: number, text: string]>;
  moveTo: Encoder<[digit: number]>;
  defineGlyph: Encoder<[slot: number, glyph: Glyph]>;
  digits: Encoder<[count: number]>;
  brightness: Encoder<[percent: number]>;
  displayOn: Encoder<[]>;
  displayOff: Encoder<[]>;
  standby: Encoder<[value: boolean]>;
};

declare const COMMON: {
  select: Encoder<[value: 'printer' | 'display' | 'both']>;
  backspace: Encoder<[]>;
  tab: Encoder<[]>;
  lineFeed: Encoder<[]>;
  home: Encoder<[]>;
  carriageReturn: Encoder<[]>;
  clear: Encoder<[]>;
  clearRow: Encoder<[]>;
  useGlyphs: Encoder<[on: boolean]>;
  deleteGlyph: Encoder<[code: number]>;
};

export interface Connection {
  readonly byteTime?: number;
  close(): Promise<void>;
  readonly reliable?: boolean;
  write(commands: readonly Uint8Array[]): Promise<void>;
}

export type Content = Item | readonly Item[];

export interface Cursor extends Position {
  readonly shape: 'underline' | 'lone-underline' | 'block' | 'segment';
  readonly style: CursorStyle;
}

export interface CursorOptions extends Partial<Position> {
  readonly style?: CursorStyle;
}

export type CursorStyle = 'off' | 'on' | 'blink';

export interface Decoder {
  decode(bytes: readonly number[], memory: Memory): Instruction;
  readonly framed?: boolean;
  powerOn(): Memory;
  scanned?(memory: Memory): number;
}

export interface Degraded extends Position {
  readonly character: string;
  readonly shownAs: string;
}

export interface Device {
  forget?(): Promise<void>;
  open(onLost: (cause?: unknown) => void): Promise<Connection>;
  watch?(onPlug: () => void): () => void;
}

export interface Dialect {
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

export class Display<
  Commands = unknown,
  Options extends object = object,
> extends TypedEventTarget<DisplayEventMap> {
  constructor(module: Module<Commands, Options>, options?: DisplayOptions & NoInfer<Options>);
  get asleep(): boolean;
  clear(): Promise<void>;
  get clipped(): readonly Clipped[];
  connect(transport: Transport): Promise<void>;
  defineGlyph(character: string, glyph: Glyph): void;
  get degraded(): readonly Degraded[];
  disconnect(): Promise<void>;
  endFlash(): Promise<void>;
  readonly features: Required<Features>;
  flash(screen: Row | readonly Row[], options?: FlashOptions): Promise<void>;
  forget(): Promise<void>;
  readonly getSnapshot: () => Snapshot;
  readonly module: Module<Commands>;
  reconnect(transport: Transport, options?: ReconnectOptions): Promise<boolean>;
  refresh(): Promise<void>;
  send(bytes: Uint8Array): Promise<void>;
  sendToPrinter(bytes: Uint8Array): Promise<void>;
  setBars(columns: readonly number[]): Promise<void>;
  setBlinking(spans: readonly Span[]): Promise<void>;
  setBrightness(level: number): Promise<void>;
  setCursor(cursor: CursorOptions): Promise<void>;
  setTriangles(columns: readonly number[]): Promise<void>;
  show(screen: Row | readonly Row[], options?: ShowOptions): Promise<void>;
  sleep(): Promise<void>;
  get state(): DisplayState;
  get status(): Status;
  readonly subscribe: (listener: (snapshot: Snapshot) => void) => () => void;
  wake(): Promise<void>;
  write(content: Content, options?: WriteOptions): Promise<void>;
}

export interface DisplayEventMap {
  change: CustomEvent<DisplayState>;
  error: CustomEvent<VfdError>;
  send: CustomEvent<Transmission>;
  status: CustomEvent<Status>;
}

export interface DisplayOptions {
  readonly idle?: IdleOptions | undefined;
  readonly refreshInterval?: number;
  readonly resetOnConnect?: boolean | undefined;
  readonly scripts?: readonly Script[];
  readonly sleepAfter?: number;
  readonly transliterate?: (text: string) => string | undefined;
}

export interface DisplayState extends Size {
  readonly bars: readonly boolean[];
  readonly blinkPeriod: number;
  readonly brightness: number;
  readonly cells: readonly Cell[];
  readonly cursor: Cursor;
  readonly lamps: Lamps;
  readonly lines: readonly string[];
  readonly readingLines?: readonly string[];
  readonly registers: Readonly<Record<string, string | number | boolean>>;
  readonly scroll: Scroll | undefined;
  readonly table: string;
  readonly triangles: readonly boolean[];
}

export const dmd110: Module<Encoders<typeof commands_3>>;

type Dots = string;

type Effect<Args extends unknown[]> = (memory: Memory, ...args: Args) => void;

interface Encoder<Args extends unknown[] = never> {
  (...args: Args): Uint8Array;
  readonly definition: CommandDefinition;
}

type Encoders<Named> = {
  readonly character: (code: number) => Uint8Array;
} & Named;

declare const EPSON: typeof COMMON & typeof OWN_2;

declare const EPSON_PAGES: {
  cp437: () => Runs;
  katakana: () => Runs;
  cp850: () => Runs;
  cp860: () => Runs;
  cp863: () => Runs;
  cp865: () => Runs;
  cp1252: () => Runs;
  cp866: () => Runs;
  cp852: () => Runs;
  cp858: () => Runs;
};

type EpsonPage = keyof typeof EPSON_PAGES;

export const escpos: Module<Encoders<typeof commands_4>, EscposOptions>;

export interface EscposOptions extends GlyphOptions {
  readonly codePages?: 'epson' | 'bixolon' | 'partner' | PageNumbers<EscposPage>;
  readonly glyphFormat?: 'epson' | 'ld220';
}

type EscposPage = keyof typeof pages;

export interface Features {
  readonly bars: boolean;
  readonly blinking: boolean;
  readonly brightnessLevels: readonly number[];
  readonly cursor: boolean;
  readonly glyphSlots: number;
  readonly printer?: boolean;
  readonly triangles: boolean;
}

interface FindOptions<H> {
  readonly pick?: Picker<H> | undefined;
  readonly remember?: boolean | string | undefined;
}

export interface FlashOptions extends ShowOptions {
  readonly duration?: number;
}

export interface Glass {
  readonly annunciators?: boolean;
  readonly cellHeight: number;
  readonly cellWidth: number;
  readonly columnPitch: number;
  readonly cursor: Cursor['shape'];
  readonly punctuation?: boolean;
  readonly rowPitch: number;
}

export type Glyph = readonly string[];

interface GlyphOptions {
  readonly bitOrder?: BitOrder;
  readonly glyphs?: boolean | number;
}

export interface IdleOptions {
  readonly after: number;
  readonly screen: Row | readonly Row[] | (() => Row | readonly Row[] | undefined);
}

export interface Instruction {
  readonly accepts?: (...bytes: number[]) => boolean;
  readonly givesBack?: boolean;
  readonly length?: number;
  readonly name: string;
  readonly pause?: number;
  readonly run?: (memory: Memory, ...bytes: number[]) => void;
  readonly sets?: keyof Settings;
}

type Item = string | number | bigint | Widget | null | undefined | false;

type Lamps = 'normal' | 'all-on' | 'all-off';

export const ld9000: Module<Encoders<typeof commands_5>, Ld9000Options>;

export interface Ld9000Options {
  readonly codePages?: 'ldx' | PageNumbers<EpsonPage>;
  readonly glyphs?: boolean | number;
}

type LineOptions = {
  readonly [Key in keyof LineSettings]?: LineSettings[Key] | undefined;
};

export interface LineSettings {
  readonly baudRate: number;
  readonly dataBits: 7 | 8;
  readonly flowControl: 'none' | 'hardware';
  readonly parity: 'none' | 'even' | 'odd';
  readonly stopBits: 1 | 2;
}

export const m0420sd: Module<typeof commands_6>;

export const m202md20cy: Module<typeof commands_7, M202md20cyOptions>;

export interface M202md20cyOptions {
  readonly cyrillic?: 'cp1251' | 'iso-8859-5';
  readonly foldPunctuation?: boolean;
}

export const m66004: Module<typeof commands_8, M66004Options>;

export interface M66004Options {
  readonly digits?: number;
  readonly reversed?: boolean;
}

export function marquee(text: string | number, options?: MarqueeOptions): Widget;

export interface MarqueeOptions {
  readonly gap?: number;
  readonly interval?: number;
  readonly pause?: number;
  readonly width?: number;
}

export interface MatrixOrbitalOptions {
  readonly brightest?: 0 | 3;
}

export function mcp2210(options?: Mcp2210Options): Transport;

export interface Mcp2210Options extends FindOptions<HIDDevice> {
  readonly chipSelect?: number | undefined;
  readonly device?: HIDDevice | undefined;
}

export const md06inkm: Module<typeof commands_9>;

export interface Memory extends Settings {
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

export type ModelId = keyof typeof models;

export const models: {
  m202md20cy: Module<
    {
      character: (romCode: number) => Uint8Array;
      brightness: (percent: 0 | 20 | 40 | 60 | 80 | 100) => Uint8Array;
      backspace: () => Uint8Array;
      tab: () => Uint8Array;
      clear: () => Uint8Array;
      moveTo: (cell: number) => Uint8Array;
      allOn: () => Uint8Array;
      blink: (cell: number, count: number, on?: boolean) => Uint8Array;
      scroll: (message: string | readonly ScrollPart[], options?: ScrollOptions_2) => Uint8Array;
      cursor: (style: CursorStyle) => Uint8Array;
      cyrillicFont: () => Uint8Array;
      katakanaFont: () => Uint8Array;
      europeanFont: () => Uint8Array;
      reset: () => Uint8Array;
      period: (romCode: number) => Uint8Array;
      comma: (romCode: number) => Uint8Array;
      periodAndComma: (romCode: number) => Uint8Array;
      defineGlyph: (slot: number, glyph: Glyph) => Uint8Array;
      showGlyph: (slot: number) => Uint8Array;
      bars: (columns: readonly number[]) => Uint8Array;
      triangles: (columns: readonly number[]) => Uint8Array;
    },
    M202md20cyOptions
  >;
  m0420sd: Module<
    {
      character: (romCode: number) => Uint8Array;
      backspace: () => Uint8Array;
      tab: () => Uint8Array;
      lineFeed: () => Uint8Array;
      home: () => Uint8Array;
      carriageReturn: () => Uint8Array;
      clear: () => Uint8Array;
      writeMode: (mode: 'normal' | 'overwrite' | 'scroll') => Uint8Array;
      cursor: (style: 'off' | 'blink') => Uint8Array;
      cursorOff: (dc?: 4 | 6 | 7) => Uint8Array;
      europeanFont: () => Uint8Array;
      katakanaFont: () => Uint8Array;
      defineGlyph: (romCode: number, glyph: Glyph) => Uint8Array;
      moveTo: (cell: number) => Uint8Array;
      brightness: (percent: 25 | 50 | 75 | 100) => Uint8Array;
      blinkPeriod(period: number): Uint8Array;
      reset: () => Uint8Array;
    },
    object
  >;
  svc2004a: Module<
    {
      character: (romCode: number) => Uint8Array;
      defineGlyph: (romCode: number, glyph: Glyph) => Uint8Array;
      brightness: (percent: 20 | 40 | 60 | 100) => Uint8Array;
      backspace: () => Uint8Array;
      tab: () => Uint8Array;
      lineFeed: () => Uint8Array;
      carriageReturn: () => Uint8Array;
      moveTo: (cell: number) => Uint8Array;
      writeMode: (mode: 'normal' | 'scroll') => Uint8Array;
      cursor: (style: CursorStyle) => Uint8Array;
      europeanFont: () => Uint8Array;
      katakanaFont: () => Uint8Array;
      reset: () => Uint8Array;
    },
    object
  >;
  m66004: Module<
    {
      character: (romCode: number) => Uint8Array;
      showGlyph: (slot: number) => Uint8Array;
      digitLength: (digits: number) => Uint8Array;
      dimmer: (sixteenths: 1 | 2 | 4 | 6 | 8 | 10 | 12 | 14) => Uint8Array;
      scanPeriod: (cycles: 128 | 256) => Uint8Array;
      moveTo: (digit: number) => Uint8Array;
      autoIncrement: (on: boolean) => Uint8Array;
      cursorOn: (digit: number) => Uint8Array;
      cursorOff: (digit: number) => Uint8Array;
      lamps: (lamps: Lamps) => Uint8Array;
      defineGlyph: (slot: number, glyph: Glyph) => Uint8Array;
      ports: (p0: boolean, p1: boolean) => Uint8Array;
    },
    M66004Options
  >;
  escpos: Module<
    Encoders<
      {
        select: Encoder<[value: 'printer' | 'display' | 'both']>;
        backspace: Encoder<[]>;
        tab: Encoder<[]>;
        lineFeed: Encoder<[]>;
        home: Encoder<[]>;
        carriageReturn: Encoder<[]>;
        clear: Encoder<[]>;
        clearRow: Encoder<[]>;
        useGlyphs: Encoder<[on: boolean]>;
        deleteGlyph: Encoder<[code: number]>;
      } & {
        reset: Encoder<[]>;
        moveTo: Encoder<[cell: number]>;
        up: Encoder<[]>;
        rowEnd: Encoder<[]>;
        lastCell: Encoder<[]>;
        writeMode: Encoder<[value: 'vertical' | 'horizontal' | 'overwrite']>;
        cursor: Encoder<[value: 'off' | 'on']>;
        brightness: Encoder<[percent: 100 | 20 | 40 | 60]>;
        blink: Encoder<[ticks: number]>;
        reverse: Encoder<[on: boolean]>;
        nationalSet: Encoder<[set: number]>;
        defineGlyph: Encoder<[code: number, glyph: Glyph]>;
        setWindow: Encoder<[window: number, cell: number, cell: number]>;
        cancelWindow: Encoder<[window: number]>;
        setClock: Encoder<[hour: number, minute: number]>;
        showClock: Encoder<[]>;
        recordMacro: Encoder<[]>;
        runMacro: Encoder<[step: number, hold: number]>;
        selfTest: Encoder<[]>;
        setDtr: Encoder<[on: boolean]>;
        enableDisplays: Encoder<[data: readonly number[]]>;
      } & {
        codePage: Encoder<[page: number]>;
        annunciator: Encoder<[on: boolean, column: number]>;
        period: Encoder<[code: number]>;
        comma: Encoder<[code: number]>;
        periodAndComma: Encoder<[code: number]>;
      }
    >,
    EscposOptions
  >;
  dmd110: Module<
    Encoders<
      {
        select: Encoder<[value: 'printer' | 'display' | 'both']>;
        backspace: Encoder<[]>;
        tab: Encoder<[]>;
        lineFeed: Encoder<[]>;
        home: Encoder<[]>;
        carriageReturn: Encoder<[]>;
        clear: Encoder<[]>;
        clearRow: Encoder<[]>;
        useGlyphs: Encoder<[on: boolean]>;
        deleteGlyph: Encoder<[code: number]>;
      } & {
        reset: Encoder<[]>;
        moveTo: Encoder<[cell: number]>;
        up: Encoder<[]>;
        rowEnd: Encoder<[]>;
        lastCell: Encoder<[]>;
        writeMode: Encoder<[value: 'vertical' | 'horizontal' | 'overwrite']>;
        cursor: Encoder<[value: 'off' | 'on']>;
        brightness: Encoder<[percent: 100 | 20 | 40 | 60]>;
        blink: Encoder<[ticks: number]>;
        reverse: Encoder<[on: boolean]>;
        nationalSet: Encoder<[set: number]>;
        defineGlyph: Encoder<[code: number, glyph: Glyph]>;
        setWindow: Encoder<[window: number, cell: number, cell: number]>;
        cancelWindow: Encoder<[window: number]>;
        setClock: Encoder<[hour: number, minute: number]>;
        showClock: Encoder<[]>;
        recordMacro: Encoder<[]>;
        runMacro: Encoder<[step: number, hold: number]>;
        selfTest: Encoder<[]>;
        setDtr: Encoder<[on: boolean]>;
        enableDisplays: Encoder<[data: readonly number[]]>;
      } & {
        codePage: Encoder<[value: number]>;
      }
    >,
    object
  >;
  cd5220: Module<
    Encoders<
      {
        select: Encoder<[value: 'printer' | 'display' | 'both']>;
        backspace: Encoder<[]>;
        tab: Encoder<[]>;
        lineFeed: Encoder<[]>;
        home: Encoder<[]>;
        carriageReturn: Encoder<[]>;
        clear: Encoder<[]>;
        clearRow: Encoder<[]>;
        useGlyphs: Encoder<[on: boolean]>;
        deleteGlyph: Encoder<[code: number]>;
      } & {
        reset: Encoder<[]>;
        moveTo: Encoder<[cell: number]>;
        move: Encoder<
          [value: 'left' | 'right' | 'up' | 'down' | 'home' | 'lastCell' | 'rowStart' | 'rowEnd']
        >;
        writeMode: Encoder<[value: 'vertical' | 'horizontal' | 'overwrite']>;
        writeString: Encoder<[value: 0 | 1, text: string]>;
        scroll: Encoder<[text: string]>;
        cursor: Encoder<[value: 'off' | 'on']>;
        brightness: Encoder<[percent: 100 | 20 | 40 | 60]>;
        window: Encoder<[on: boolean, first: number, last: number, value: 0 | 1]>;
        nationalSet: Encoder<
          [value: 'R' | 'A' | 'F' | 'G' | 'U' | 'D' | 'W' | 'I' | 'S' | 'J' | 'N' | 'E' | 'L']
        >;
        codePage: Encoder<[code: number]>;
        defineGlyph: Encoder<[code: number, glyph: Glyph]>;
      }
    >,
    Cd5220Options
  >;
  ld9000: Module<
    Encoders<{
      reset: Encoder<[]>;
      writeMode: Encoder<[value: 'vertical' | 'overwrite']>;
      moveTo: Encoder<[cell: number]>;
      backspace: Encoder<[]>;
      tab: Encoder<[]>;
      lineFeed: Encoder<[]>;
      carriageReturn: Encoder<[]>;
      cursor: Encoder<[value: 'off' | 'on']>;
      brightness: Encoder<[value: 100 | 20 | 40 | 60]>;
      defineGlyph: Encoder<[code: number, glyph: Glyph]>;
      codePage: Encoder<[page: number]>;
      scrollTopLeft: Encoder<[text: string]>;
      scrollBottomLeft: Encoder<[text: string]>;
      scrollTopRight: Encoder<[text: string]>;
      scrollBottomRight: Encoder<[text: string]>;
      partsTopLeft: Encoder<[text: string]>;
      partsBottomLeft: Encoder<[text: string]>;
      partsTopRight: Encoder<[text: string]>;
      partsBottomRight: Encoder<[text: string]>;
      setClock: Encoder<[hour: number, minute: number]>;
      passThrough: Encoder<[]>;
      endPassThrough: Encoder<[]>;
    }>,
    Ld9000Options
  >;
  ba63: Module<
    Encoders<{
      clear: Encoder<[]>;
      clearToRowEnd: Encoder<[]>;
      home: Encoder<[]>;
      moveTo: Encoder<[cell: number]>;
      backspace: Encoder<[]>;
      carriageReturn: Encoder<[]>;
      lineFeed: Encoder<[]>;
      nationalSet: Encoder<[set: number]>;
      codePage: Encoder<[value: number]>;
      identify: Encoder<[]>;
    }>,
    Ba6xOptions
  >;
  ba66: Module<
    Encoders<{
      clear: Encoder<[]>;
      clearToRowEnd: Encoder<[]>;
      home: Encoder<[]>;
      moveTo: Encoder<[cell: number]>;
      backspace: Encoder<[]>;
      carriageReturn: Encoder<[]>;
      lineFeed: Encoder<[]>;
      nationalSet: Encoder<[set: number]>;
      codePage: Encoder<[value: number]>;
      identify: Encoder<[]>;
    }>,
    Ba6xOptions
  >;
  surepos: Module<
    Encoders<{
      reset: Encoder<[]>;
      commandSet: Encoder<[value: 'logic-controls' | 'ibm']>;
      writeMode: Encoder<[value: 'vertical' | 'overwrite']>;
      moveTo: Encoder<[cell: number]>;
      backspace: Encoder<[]>;
      tab: Encoder<[]>;
      lineFeed: Encoder<[]>;
      carriageReturn: Encoder<[]>;
      cursor: Encoder<[value: 'off' | 'on']>;
      brightness: Encoder<[value: 100 | 20 | 40 | 60]>;
      codePage: Encoder<[page: number]>;
      defineGlyph: Encoder<[value: 22 | 24 | 23 | 30 | 21 | 25 | 26 | 28 | 29, glyph: Glyph]>;
      defineSingleGlyph: Encoder<[code: number, glyph: Glyph]>;
      marquee: Encoder<[text: string]>;
      selfTest: Encoder<[]>;
    }>,
    SureposOptions
  >;
  ncr597x: Module<
    Encoders<{
      reset: Encoder<[]>;
      clear: Encoder<[]>;
      characterTest: Encoder<[]>;
      displayOn: Encoder<[]>;
      displayOff: Encoder<[]>;
      cursor: Encoder<[value: 'off' | 'blink']>;
      screenSaver: Encoder<[value: 'off' | 'dark' | 'walk']>;
      startScreenSaver: Encoder<[]>;
      blink: Encoder<[value: boolean]>;
      left: Encoder<[]>;
      right: Encoder<[]>;
      up: Encoder<[]>;
      down: Encoder<[]>;
      moveTo: Encoder<[cell: number]>;
      brightness: Encoder<[value: 100 | 20 | 40 | 60 | 80]>;
      codePage: Encoder<[page: number]>;
    }>,
    object
  >;
  vk202: Module<
    {
      character: Encoder<[code: number]>;
      clear: Encoder<[]>;
      moveTo: Encoder<[cell: number]>;
      home: Encoder<[]>;
      left: Encoder<[]>;
      right: Encoder<[]>;
      backspace: Encoder<[]>;
      lineFeed: Encoder<[]>;
      formFeed: Encoder<[]>;
      carriageReturn: Encoder<[]>;
      writeMode: Encoder<[value: 'vertical' | 'overwrite']>;
      lineWrap: Encoder<[value: boolean]>;
      underlineCursor: Encoder<[value: 'off' | 'on']>;
      blockCursor: Encoder<[value: 'off' | 'blink']>;
      defineGlyph: Encoder<[slot: number, glyph: Glyph]>;
      brightness: Encoder<[value: 100 | 50 | 75 | 25]>;
      displayOn: Encoder<[]>;
      displayOnFor: Encoder<[minutes: number]>;
      displayOff: Encoder<[]>;
      output: Encoder<[value: boolean, pin: number]>;
      rememberOff: Encoder<[]>;
    },
    MatrixOrbitalOptions
  >;
  vk204: Module<
    {
      character: Encoder<[code: number]>;
      clear: Encoder<[]>;
      moveTo: Encoder<[cell: number]>;
      home: Encoder<[]>;
      left: Encoder<[]>;
      right: Encoder<[]>;
      backspace: Encoder<[]>;
      lineFeed: Encoder<[]>;
      formFeed: Encoder<[]>;
      carriageReturn: Encoder<[]>;
      writeMode: Encoder<[value: 'vertical' | 'overwrite']>;
      lineWrap: Encoder<[value: boolean]>;
      underlineCursor: Encoder<[value: 'off' | 'on']>;
      blockCursor: Encoder<[value: 'off' | 'blink']>;
      defineGlyph: Encoder<[slot: number, glyph: Glyph]>;
      brightness: Encoder<[value: 100 | 50 | 75 | 25]>;
      displayOn: Encoder<[]>;
      displayOnFor: Encoder<[minutes: number]>;
      displayOff: Encoder<[]>;
      output: Encoder<[value: boolean, pin: number]>;
      rememberOff: Encoder<[]>;
    },
    MatrixOrbitalOptions
  >;
  md06inkm: Module<
    {
      write: Encoder<[digit: number, text: string]>;
      moveTo: Encoder<[digit: number]>;
      defineGlyph: Encoder<[slot: number, glyph: Glyph]>;
      digits: Encoder<[count: number]>;
      brightness: Encoder<[percent: number]>;
      displayOn: Encoder<[]>;
      displayOff: Encoder<[]>;
      standby: Encoder<[value: boolean]>;
    },
    object
  >;
  sd13gink: Module<
    {
      write: Encoder<[digit: number, text: string]>;
      moveTo: Encoder<[digit: number]>;
      defineGlyph: Encoder<[slot: number, glyph: Glyph]>;
      digits: Encoder<[count: number]>;
      brightness: Encoder<[percent: number]>;
      displayOn: Encoder<[]>;
      displayOff: Encoder<[]>;
      standby: Encoder<[value: boolean]>;
    },
    object
  >;
};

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

export const ncr597x: Module<Encoders<typeof commands_10>>;

export type Overflow = 'clip' | 'ellipsis' | 'scroll';

declare const OWN: {
  reset: Encoder<[]>;
  moveTo: Encoder<[cell: number]>;
  move: Encoder<
    [value: 'left' | 'right' | 'up' | 'down' | 'home' | 'lastCell' | 'rowStart' | 'rowEnd']
  >;
  writeMode: Encoder<[value: 'vertical' | 'horizontal' | 'overwrite']>;
  writeString: Encoder<[value: 0 | 1, text: string]>;
  scroll: Encoder<[text: string]>;
  cursor: Encoder<[value: 'off' | 'on']>;
  brightness: Encoder<[percent: 100 | 20 | 40 | 60]>;
  window: Encoder<[on: boolean, first: number, last: number, value: 0 | 1]>;
  nationalSet: Encoder<
    [value: 'R' | 'A' | 'F' | 'G' | 'U' | 'D' | 'W' | 'I' | 'S' | 'J' | 'N' | 'E' | 'L']
  >;
  codePage: Encoder<[code: number]>;
  defineGlyph: Encoder<[code: number, glyph: Glyph]>;
};

declare const OWN_2: {
  reset: Encoder<[]>;
  moveTo: Encoder<[cell: number]>;
  up: Encoder<[]>;
  rowEnd: Encoder<[]>;
  lastCell: Encoder<[]>;
  writeMode: Encoder<[value: 'vertical' | 'horizontal' | 'overwrite']>;
  cursor: Encoder<[value: 'off' | 'on']>;
  brightness: Encoder<[percent: 100 | 20 | 40 | 60]>;
  blink: Encoder<[ticks: number]>;
  reverse: Encoder<[on: boolean]>;
  nationalSet: Encoder<[set: number]>;
  defineGlyph: Encoder<[code: number, glyph: Glyph]>;
  setWindow: Encoder<[window: number, cell: number, cell: number]>;
  cancelWindow: Encoder<[window: number]>;
  setClock: Encoder<[hour: number, minute: number]>;
  showClock: Encoder<[]>;
  recordMacro: Encoder<[]>;
  runMacro: Encoder<[step: number, hold: number]>;
  selfTest: Encoder<[]>;
  setDtr: Encoder<[on: boolean]>;
  enableDisplays: Encoder<[data: readonly number[]]>;
};

declare const OWN_3: {
  codePage: Encoder<[value: number]>;
};

declare const OWN_4: {
  codePage: Encoder<[page: number]>;
  annunciator: Encoder<[on: boolean, column: number]>;
  period: Encoder<[code: number]>;
  comma: Encoder<[code: number]>;
  periodAndComma: Encoder<[code: number]>;
};

type Page =
  | 'cp437'
  | 'katakana'
  | 'cp808'
  | 'cp850'
  | 'cp852'
  | 'cp855'
  | 'cp857'
  | 'cp858'
  | 'cp862'
  | 'cp863'
  | 'cp865'
  | 'cp866';

type PageNumbers<Name extends string> = Readonly<Partial<Record<Name, number>>>;

declare const pages: {
  cp737: () => Runs;
  cp775: () => Runs;
  cp855: () => Runs;
  cp857: () => Runs;
  cp862: () => Runs;
  cp864: () => Runs;
  cp1250: () => Runs;
  cp1251: () => Runs;
  cp1253: () => Runs;
  cp1254: () => Runs;
  cp1255: () => Runs;
  cp1256: () => Runs;
  cp1257: () => Runs;
  cp1258: () => Runs;
  partnerRussian: () => Runs;
  partnerSlavonic: () => Runs;
  cp437: () => Runs;
  katakana: () => Runs;
  cp850: () => Runs;
  cp860: () => Runs;
  cp863: () => Runs;
  cp865: () => Runs;
  cp1252: () => Runs;
  cp866: () => Runs;
  cp852: () => Runs;
  cp858: () => Runs;
};

interface Parameter<Args extends unknown[] = unknown[]> {
  decode(bytes: readonly number[]): Args | undefined;
  encode(...args: Args): Bytes;
  readonly length: number | ((bytes: readonly number[], start: number) => number);
  readonly values?: readonly Args[0][];
}

declare const PARTNER_PAGES: {
  partnerRussian: () => Runs;
  partnerSlavonic: typeof partnerSlavonic;
};

type PartnerPage = keyof typeof PARTNER_PAGES;

declare function partnerSlavonic(): Runs;

type Pattern = readonly (number | Parameter)[];

export type Picker<H> = (matches: H[]) => H | undefined | Promise<H | undefined>;

export interface Picture {
  readonly bars: readonly boolean[];
  readonly cells: readonly Cell[];
  readonly triangles: readonly boolean[];
  readonly until: number;
}

export function pictureAt(state: DisplayState, time: number): Picture;

export interface Position {
  readonly column: number;
  readonly row: number;
}

export interface ReconnectOptions {
  readonly keepTrying?: boolean | undefined;
}

type Role =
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

export interface RomTable {
  readonly characters: string;
  readonly drawnOnly?: boolean;
  readonly guessed?: boolean;
  readonly name: string;
  readonly unsure?: readonly number[];
}

export type Row = Content | AlignedRow;

type Runs = Readonly<Record<number, string>>;

type Sample = number | null | undefined;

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

interface ScrollOptions_2 {
  readonly direction?: 'left' | 'right';
  readonly interval?: number;
  readonly row?: 0 | 1;
}

type ScrollPart =
  | string
  | number
  | {
      readonly pause: number;
    }
  | {
      readonly clear: true;
    };

export const sd13gink: Module<typeof commands_9>;

interface Settings {
  bars: readonly boolean[];
  blinking: readonly boolean[];
  brightness: number;
  cursor: CursorStyle;
  triangles: readonly boolean[];
  underlines: readonly boolean[];
}

interface Shortcut {
  readonly bytes: Bytes;
  readonly to: number | ((address: number) => number | undefined);
}

export interface ShowOptions {
  readonly align?: Alignment;
  readonly overflow?: Overflow;
  readonly wrap?: boolean;
}

interface Size {
  readonly columns: number;
  readonly rows: number;
}

export interface Snapshot {
  readonly state: DisplayState;
  readonly status: Status;
}

export interface Span extends Position {
  readonly length: number;
}

export function sparkline(values: readonly Sample[], options?: SparklineOptions): Widget;

export interface SparklineOptions {
  readonly max?: number;
  readonly min?: number;
  readonly width?: number;
}

export type Status =
  'disconnected' | 'waiting' | 'connecting' | 'connected' | 'reconnecting' | 'needs-permission';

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

export const surepos: Module<Encoders<typeof commands_11>, SureposOptions>;

export interface SureposOptions {
  readonly codePages?: 'ibm' | PageNumbers<Page>;
}

export const svc2004a: Module<typeof commands_12>;

export interface Transmission {
  readonly bytes: Uint8Array;
  readonly commands: readonly Command[];
  readonly repaint?: boolean;
}

export interface Transport {
  find?(wiring: Wiring, report?: (problem: VfdError) => void): Promise<Device | undefined>;
  forgetChoice?(): Promise<void>;
  request(wiring: Wiring): Promise<Device>;
  watch?(onChange: () => void, wiring: Wiring): () => void;
}

interface TypedEvents<Events> extends EventTarget {
  addEventListener<Type extends keyof Events>(
    type: Type,
    listener: (event: Events[Type]) => void,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(...args: Parameters<EventTarget['addEventListener']>): void;
  removeEventListener<Type extends keyof Events>(
    type: Type,
    listener: (event: Events[Type]) => void,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(...args: Parameters<EventTarget['removeEventListener']>): void;
}

declare const TypedEventTarget: new <Events>() => TypedEvents<Events>;

export function verticalBars(values: readonly Sample[], options?: VerticalBarsOptions): Widget[];

export interface VerticalBarsOptions {
  readonly rows?: number;
}

export class VfdError extends Error {
  constructor(
    code: VfdErrorCode,
    message: string,
    options?: {
      cause?: unknown;
    },
  );
  readonly code: VfdErrorCode;
  readonly name = 'VfdError';
}

export type VfdErrorCode =
  | 'invalid-argument'
  | 'limit-exceeded'
  | 'unsupported-feature'
  | 'module-locked'
  | 'incompatible-transport'
  | 'api-missing'
  | 'insecure-context'
  | 'blocked-by-policy'
  | 'no-user-gesture'
  | 'cancelled'
  | 'busy'
  | 'access-denied'
  | 'unsupported-device'
  | 'bridge-missing'
  | 'permission-needed'
  | 'device-lost'
  | 'timeout'
  | 'transport-failed';

export const vk202: Module<typeof commands_13, MatrixOrbitalOptions>;

export const vk204: Module<typeof commands_13, MatrixOrbitalOptions>;

export function webHid(options?: WebHidOptions): Transport;

export interface WebHidOptions extends FindOptions<HIDDevice> {
  readonly device?: HIDDevice | undefined;
}

export function webSerial(options?: WebSerialOptions): Transport;

export interface WebSerialOptions extends LineOptions, FindOptions<SerialPort> {
  readonly filters?: readonly Pick<SerialPortFilter, 'usbVendorId' | 'usbProductId'>[] | undefined;
  readonly port?: SerialPort | undefined;
}

export function webUsb(options?: WebUsbOptions): Transport;

export interface WebUsbOptions extends LineOptions, FindOptions<USBDevice> {
  readonly device?: USBDevice | undefined;
}

export interface Wiring {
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

export interface WriteOptions extends Partial<Position>, Omit<ShowOptions, 'wrap'> {
  readonly width?: number;
}

export {};
