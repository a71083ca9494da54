import fc from 'fast-check';
import { dotsOf } from '../../src/text/font.js';

/** What a cell of a strict decoder looks like. A ROM cell looks as the font draws its character. */
export const look = (cell) => cell.dots ?? dotsOf(cell.character) ?? cell.character;

/** The lines of a state or of a strict decoder, without the blanks at their ends. */
export const trimmed = ({ lines }) => lines.map((line) => line.trimEnd());

const ARROW = ['..#..', '.###.', '#####', '..#..', '..#..', '..#..', '..#..'];
const BOX = ['#####', '#...#', '#.#.#', '#...#', '#.#.#', '#...#', '#####'];

/** The plainest account of what calls ask for, to hold a strict decoder against. */
export class Intent {
  defined = new Map();
  brightness = 1;
  cursor = { row: 0, column: 0, style: 'off' };
  bars = [];
  triangles = [];
  blinking = [];

  constructor(display) {
    this.display = display;
    this.module = display.module;
    this.clear();
  }

  /** Makes a call on the display, and notes it. */
  call([name, ...args]) {
    this[name](...args);
    return this.display[name](...args);
  }

  clear() {
    this.cells = Array(this.module.rows * this.module.columns).fill(' ');
  }

  show(rows) {
    this.clear();
    rows.forEach((text, row) => this.write(text, { row, column: 0 }));
  }

  write(text, { row, column }) {
    const { columns } = this.module;
    const fitting = [...text].slice(0, columns - column);
    this.cells.splice(row * columns + column, fitting.length, ...fitting);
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
    const { columns } = this.module;
    const pictures = this.cells.map((cell) => this.defined.get(cell) ?? dotsOf(cell));
    for (const { row, column, shownAs } of this.display.degraded) {
      pictures[row * columns + column] = dotsOf(shownAs);
    }
    const { row, column, style } = this.cursor;
    const sorted = (numbers) => [...new Set(numbers)].sort((a, b) => a - b);
    return {
      pictures: covered(pictures, { ...this.cursor, shape: this.module.glass.cursor }, columns),
      brightness: Math.round(this.brightness * 100),
      cursor: style === 'off' ? [] : [row * columns + column],
      bars: sorted(this.bars),
      triangles: sorted(this.triangles),
      blinking: sorted(this.blinking),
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
  const lit = (flags) => flags.flatMap((on, index) => (on ? [index] : []));
  const underlines = lit(cells.map((cell) => cell.underline));
  const placed = cursor.style === 'off' ? [] : [cursor.row * columns + cursor.column];
  return {
    pictures: covered(cells.map(look), cursor, columns),
    brightness: Math.round(glass.brightness * 100),
    cursor: underlines.length > 0 ? underlines : placed,
    bars: lit(glass.bars),
    triangles: lit(glass.triangles),
    blinking: lit(cells.map((cell) => cell.blinking)),
    override: glass.override,
  };
}

/** Each datasheet's brightness levels. */
const LEVELS = {
  m202md20cy: [0, 0.2, 0.4, 0.6, 0.8, 1],
  m0420sd: [0.25, 0.5, 0.75, 1],
  svc2004a: [0.2, 0.4, 0.6, 1],
  m66004: [1, 2, 4, 6, 8, 10, 12, 14].map((duty) => duty / 14),
};

// Few letters make cells that stay; many make the slots run out and the tables compete.
const ALPHABETS = [
  'ab  ',
  'ab \\~|¥█',
  'aéüßñ€αΩ→ ',
  'ｱｲｳﾍﾎﾏｭ円é\uE000 ',
  'БДЖЯбвгджзийклмнптфцчшщыэюяąęłśżğış\uE000\uE001',
];

/** Any call that says what the screen should be, as `[method, ...arguments]`. */
export function anyCall({ id, rows, columns }) {
  const text = fc
    .constantFrom(...ALPHABETS)
    .chain((alphabet) =>
      fc.string({ unit: fc.constantFrom(...alphabet), maxLength: columns + 1, size: 'max' }),
    );
  const column = fc.nat(columns - 1);
  const position = { row: fc.nat(rows - 1), column };
  const plain = (fields) => fc.record(fields, { noNullPrototype: true });
  const call = (name, ...args) => fc.tuple(fc.constant(name), ...args);
  return fc.oneof(
    { weight: 4, arbitrary: call('show', fc.array(text, { maxLength: rows, size: 'max' })) },
    { weight: 6, arbitrary: call('write', text, plain(position)) },
    call('clear'),
    call('refresh'),
    call('setBrightness', fc.constantFrom(...LEVELS[id])),
    call('setCursor', plain({ ...position, style: fc.constantFrom('off', 'on', 'blink') })),
    call('defineGlyph', fc.constantFrom('\uE000', '\uE001', 'b'), fc.constantFrom(ARROW, BOX)),
    ...(id === 'm202md20cy'
      ? [
          call('setBars', fc.array(column, { maxLength: 3 })),
          call('setTriangles', fc.array(column, { maxLength: 3 })),
          call('setBlinking', fc.array(plain({ ...position, length: fc.constant(1) }))),
        ]
      : []),
  );
}

/** Bytes that are often commands, and often cut short. */
export const anyRawBytes = fc
  .array(fc.oneof(fc.nat(0x1f), fc.nat(0xff), fc.constantFrom(0x1b, 0x43, 0x48, 0x49, 0x41)), {
    maxLength: 24,
  })
  .map((bytes) => Uint8Array.from(bytes));
