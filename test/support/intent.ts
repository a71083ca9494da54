import fc from 'fast-check';
import { dotsOf } from '../../src/text/font/font.js';
import { spelling } from '../../src/text/substitute/spellings.js';
import { sheetOf, strictDecoder } from '../strict/index.js';
import { anyBytes } from '../strict/shapes.js';

/** What a cell of a strict decoder looks like. A ROM cell looks as the font draws its character. */
export const look = ({ dots, character, reversed }) =>
  reversed ? 'reversed' : (dots ?? dotsOf(character) ?? character);

/** The lines of a state or of a strict decoder, without the blanks at their ends. */
export const trimmed = ({ lines }) => lines.map((line) => line.trimEnd());

const ARROW = ['..#..', '.###.', '#####', '..#..', '..#..', '..#..', '..#..'];
const BOX = ['#####', '#...#', '#.#.#', '#...#', '#.#.#', '#...#', '#####'];

/** Longer than any run of calls, so that only `wait` ends a flash. */
export const FLASH_TIME = 3_600_000;

/** The plainest account of what calls ask for, to hold a strict decoder against. */
export class Intent {
  defined = new Map();
  brightness = 1;
  cursor = { row: 0, column: 0, style: 'off' };
  bars = [];
  triangles = [];
  blinking = [];
  asleep = false;
  /** The cells of a passing message. */
  flashed;

  constructor(display) {
    this.display = display;
    this.module = display.module;
    this.hasCursor = strictDecoder(this.module.id).hasCursor;
    this.cells = this.#screen([]);
  }

  /** Makes a call on the display, and notes it. */
  call([name, ...args]) {
    this[name](...args);
    return this.display[name]?.(...args);
  }

  #screen(rows) {
    const blank = Array(this.module.rows * this.module.columns).fill(' ');
    return rows.reduce((cells, text, row) => this.#with(cells, text, { row, column: 0 }), blank);
  }

  #with(cells, text, { row, column }) {
    const { columns } = this.module;
    const fitting = [...text].slice(0, columns - column);
    return cells.toSpliced(row * columns + column, fitting.length, ...fitting);
  }

  #draw(cells) {
    if (cells.join('') !== this.cells.join('')) this.wake();
    this.cells = cells;
  }

  clear() {
    this.show([]);
  }

  show(rows) {
    this.#draw(this.#screen(rows));
  }

  write(text, position) {
    this.#draw(this.#with(this.cells, text, position));
  }

  flash(rows) {
    this.flashed = this.#screen(rows);
    this.wake();
  }

  /** The caller lets `FLASH_TIME` pass. */
  wait() {
    this.flashed = undefined;
  }

  sleep() {
    this.asleep = true;
  }

  wake() {
    this.asleep = false;
  }

  defineGlyph(character, glyph) {
    this.defined.set(character, glyph.join(''));
  }

  setBrightness(level) {
    this.brightness = level;
  }

  setCursor(cursor) {
    Object.assign(this.cursor, cursor);
  }

  setBars(columns) {
    this.bars = columns;
  }

  setTriangles(columns) {
    this.triangles = columns;
  }

  setBlinking(spans) {
    this.blinking = spans.map(({ row, column }) => row * this.module.columns + column);
  }

  refresh() {}

  /** What should be seen, in the shape that `seen` gives. */
  expected() {
    const { columns, glass } = this.module;
    const cover = this.asleep ? this.#screen([]) : this.flashed;
    const pictures = (cover ?? this.cells).map((cell) => this.defined.get(cell) ?? dotsOf(cell));
    for (const { row, column, shownAs } of this.display.degraded) {
      pictures[row * columns + column] = dotsOf(shownAs);
    }
    const { row, column } = this.cursor;
    const style = cover || !this.hasCursor ? 'off' : this.cursor.style;
    const sorted = (numbers) => [...new Set(numbers)].sort((a, b) => a - b);
    return {
      pictures: covered(pictures, { row, column, style, shape: glass.cursor }, columns),
      brightness: Math.round(this.brightness * 100),
      cursor: style === 'off' ? [] : [row * columns + column],
      bars: sorted(this.asleep ? [] : this.bars),
      triangles: sorted(this.asleep ? [] : this.triangles),
      blinking: sorted(cover ? [] : this.blinking),
      punctuated: [],
      override: undefined,
    };
  }
}

/** The pictures, less the one that the cursor keeps out of sight. */
function covered(pictures, { row, column, style, shape }, columns) {
  const covers = style === 'on' && shape === 'lone-underline';
  return covers ? pictures.with(row * columns + column, 'the cursor') : pictures;
}

/** All that can be seen of a strict decoder, or of a display's state. */
export function seen(glass) {
  const { cells, cursor, columns } = glass;
  const lit = (flags) => flags.map((on, index) => (on ? index : -1)).filter((index) => index >= 0);
  const underlines = lit(cells.map((cell) => cell.underline));
  const placed = cursor.style === 'off' ? [] : [cursor.row * columns + cursor.column];
  return {
    pictures: covered(cells.map(look), cursor, columns),
    brightness: Math.round(glass.brightness * 100),
    cursor: underlines.length > 0 ? underlines : placed,
    bars: lit(glass.bars),
    triangles: lit(glass.triangles),
    blinking: lit(cells.map((cell) => cell.blinking)),
    punctuated: lit(cells.map((cell) => cell.period || cell.comma)),
    override: glass.override,
  };
}

// Few letters make cells that stay; many make the slots run out and the tables compete.
const ALPHABETS = [
  'ab  ',
  'ab \\~|¥█',
  '!"#$%&*+/<=>?@[\\]^_`{|}~QXZjqxzбгджзилąę',
  'aéüßñ€αΩ→ãőğ ',
  'ｱｲｳﾍﾎﾏｭ円é\uE000 ',
  'БДЖЯбвгджзийклмнптфцчшщыэюяąęłśżğış\uE000\uE001',
];

/** An `Intent` gives each character one cell. The others are spelled out where slots are short. */
function takesOneCell(character, { dialect }) {
  if (/\p{L}/u.test(character) && dialect.slots.length > 0) return true;
  return character !== 'Ω' && (spelling(character) ?? character).length === 1;
}

/**
 * Any call that says what the screen should be, as `[method, ...arguments]`.
 *
 * @param covers - Also flash, sleep, wake, and `wait`, which lets a flash end.
 */
export function anyCall(module, { covers = false } = {}) {
  const { id, rows, columns, dialect } = module;
  const text = fc.oneof(
    ...ALPHABETS.map((alphabet) => {
      const unit = fc.constantFrom(...[...alphabet].filter((each) => takesOneCell(each, module)));
      return fc.string({ unit, maxLength: columns + 1, size: 'max' });
    }),
  );
  const screen = fc.array(text, { maxLength: rows, size: 'max' });
  const column = fc.nat(columns - 1);
  const position = { row: fc.nat(rows - 1), column };
  const plain = (fields) => fc.record(fields, { noNullPrototype: true });
  const call = (name, ...args) => fc.tuple(fc.constant(name), ...args);
  const calls = [
    { weight: 4, arbitrary: call('show', screen) },
    { weight: 6, arbitrary: call('write', text, plain(position)) },
    call('clear'),
    call('refresh'),
    call('setBrightness', fc.constantFrom(...sheetOf(id).levels)),
    call('setCursor', plain({ ...position, style: fc.constantFrom('off', 'on', 'blink') })),
    call('defineGlyph', fc.constantFrom('\uE000', '\uE001', 'b'), fc.constantFrom(ARROW, BOX)),
    dialect.set.bars && call('setBars', fc.array(column, { maxLength: 3 })),
    dialect.set.triangles && call('setTriangles', fc.array(column, { maxLength: 3 })),
    dialect.set.blinking &&
      call('setBlinking', fc.array(plain({ ...position, length: fc.constant(1) }))),
    covers && call('flash', screen, fc.constant({ duration: FLASH_TIME })),
    covers && call('sleep'),
    covers && { weight: 2, arbitrary: fc.constantFrom(['wake'], ['wait']) },
  ];
  return fc.oneof(...calls.filter(Boolean));
}

/** Some of a model's likely commands, with text and stray bytes among them. */
export function anyPieces(id, maxLength) {
  const shapes = ['text', '??', '00-1F', '00-1F', ...sheetOf(id).shapes];
  return fc.array(fc.oneof(...shapes.map(anyBytes)), { maxLength, size: 'max' });
}

/** Bytes that are often commands, and often cut short. */
export function anyRawBytes(id) {
  const junk = fc.array(anyBytes('00-1F|??|1B|1F|41-49'), { maxLength: 24, size: 'max' });
  return fc
    .tuple(
      fc.oneof(junk, { weight: 3, arbitrary: anyPieces(id, 4) }),
      fc.constantFrom(0, 0, 1, 2, 4),
    )
    .map(([pieces, cut]) => Uint8Array.from(pieces.flat().slice(0, -cut || undefined)));
}
