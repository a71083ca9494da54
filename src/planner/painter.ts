import type { Emulator } from '../modules/emulator.js';
import { range } from '../modules/encoding.js';
import type { Bytes, Module } from '../modules/module.js';
import { faceOf } from '../modules/snapshot.js';
import type { Frame } from '../screen/frame.js';
import { DARK, type Dots } from '../screen/glyph.js';
import { choose, type Choice, type Rendition } from './choose.js';
import { BLANK_KEY, fromKey, toKey, type Keys } from './keys.js';
import { cheapestRoute } from './openings.js';
import { route, type Place, type Route } from './route.js';
import { Slots } from './slots.js';

/** About what it takes to define a glyph. */
const GLYPH_BYTES = 7;

/**
 * Turns frames into bytes. The emulator follows one reading of the datasheet; this keeps its own
 * account of what holds under all of them, and relies on nothing else.
 */
export class Painter {
  /** How each cell of the latest frame is shown, by address. */
  choices: readonly (Choice | undefined)[] = [];

  readonly #module: Module;
  readonly #emulator: Emulator;
  readonly #emit: (bytes: Bytes) => void;
  readonly #slots: Slots;
  #known: Keys = [];
  #position: Place;
  /** The modes and the table are as the emulator has them, and the modes are the dialect's. */
  #prepared = true;

  /** @param emit - Takes the bytes, and feeds them to `emulator` at once. */
  constructor(module: Module, emulator: Emulator, emit: (bytes: Bytes) => void) {
    this.#module = module;
    this.#emulator = emulator;
    this.#emit = emit;
    this.#slots = new Slots(module.dialect.slots);
    this.#known = blankKeys(module);
    this.#position = 0;
  }

  /** After bytes that were not planned, no cell, mode or position is certain. */
  doubt(): void {
    this.#known = [];
    this.#position = undefined;
    this.#prepared = false;
    this.#slots.keepOnly(this.#emulator.memory.glyphs);
  }

  /** After a reset, the screen is blank, and glyphs may or may not have survived. */
  startOver(): void {
    this.doubt();
    this.#known = blankKeys(this.#module);
    this.#slots.keepOnly(new Map());
  }

  /** After a replay, the module is where the emulator is. */
  replayed(): void {
    if (this.#prepared) this.#position = this.#emulator.memory.position;
  }

  /** Only moves the write position. */
  moveTo(address: number): void {
    if (address !== this.#position) this.#emit(this.#module.dialect.moves.to(address));
    if (this.#prepared) this.#position = address;
  }

  /** Brings the cells to `frame`, which is by address, and then the write position to `to`. */
  paint(frame: Frame, defined: ReadonlyMap<string, Dots>, to: Place): void {
    const module = this.#module;
    const { dialect } = module;
    const { memory } = this.#emulator;
    const faces = frame.map((_, address) => faceOf(module, memory, memory.cells[address]));
    const { table, choices, glyphs } = this.#chooseTable(frame, defined);
    const definitions = this.#slots.allocate(glyphs, memory);
    const wanted = choices.map((choice, address) => {
      const code = choice && (choice.code ?? this.#slots.codeOf(choice.dots));
      return code === undefined ? undefined : toKey({ ...frame[address], code });
    });
    const stays = faces.map(({ dots }, address) => {
      const { period, comma } = memory.cells[address] ?? {};
      return dots === choices[address]?.dots && (dots !== DARK || !!period || !!comma);
    });
    const codeAt = (address: number): number => memory.cells[address]?.code ?? BLANK_KEY;
    const isReady = (key: number | undefined): boolean =>
      key !== undefined && !definitions.has(fromKey(key).code);

    // A new table or glyph may repaint the cells that use it, or may not. So those cells get their
    // new content first where that can be done, and are written afterwards where it cannot.
    const change = (affects: (code: number) => boolean, bytes: Bytes, early: Keys): void => {
      const first = early.map((key, address) => (affects(codeAt(address)) ? key : undefined));
      if (first.some((key) => key !== undefined)) {
        this.#follow(
          route(module, { known: this.#known, wanted: first, from: this.#position }),
          first,
        );
      }
      this.#known = this.#known.map((key, address) => (affects(codeAt(address)) ? undefined : key));
      this.#emit(bytes);
    };
    const define = (slots: number[]): void => {
      if (slots.length === 0) return;
      change(
        (code) => slots.includes(code),
        slots.flatMap((slot) => [...dialect.define(slot, definitions.get(slot) ?? DARK)]),
        wanted.map((key) => (isReady(key) ? key : undefined)),
      );
      for (const slot of slots) definitions.delete(slot);
    };

    if (!this.#prepared) this.#emit(dialect.prepare);
    define([...definitions.keys()].filter(
      (slot) => !memory.cells.some(({ code }) => code === slot),
    ));
    if (table !== memory.table || !this.#prepared) {
      const drawn = (address: number): boolean => choices[address]?.code === undefined;
      change(
        (code) => this.#dependsOnTable(code, table),
        dialect.selectTable(table),
        wanted.map((key, address) => (isReady(key) && drawn(address) ? key : undefined)),
      );
    }
    define([...definitions.keys()]);

    const task = { known: this.#known, wanted, from: this.#position, to };
    this.#follow(
      cheapestRoute(module, task, [...stays, ...memory.bars, ...memory.triangles]),
      wanted,
    );
    this.#prepared = true;
    this.choices = choices;
  }

  #follow({ bytes, end }: Route, written: Keys): void {
    this.#emit(bytes);
    this.#position = end;
    this.#known = written.map((key, address) => key ?? this.#known[address]);
  }

  /** Whether a cell with this code would read otherwise in `table` than in the selected one. */
  #dependsOnTable(code: number, table: number): boolean {
    const { memory } = this.#emulator;
    const [from, to] = [memory.table, table].map((index) => this.#module.tables[index]);
    const differs = from?.characters[code] !== to?.characters[code] || to?.unsure?.includes(code);
    return !memory.glyphs.has(code) && !!differs;
  }

  /** The table that degrades the fewest characters; then disturbs no cell; then costs least. */
  #chooseTable(frame: Frame, defined: ReadonlyMap<string, Dots>): Rendition & { table: number } {
    const { tables, dialect } = this.#module;
    const { memory } = this.#emulator;
    const showing = new Set(memory.cells.flatMap(({ code }) => memory.glyphs.get(code) ?? []));
    const supplies = { slots: dialect.slots.length, defined, showing };
    const blank = frame.every((cell) => cell?.character === ' ');

    let best = { table: 0, choices: [], glyphs: new Set(), loss: 0 } as Rendition & {
      table: number;
    };
    let lowest = Infinity;
    for (const table of new Set([memory.table, ...range(tables.length).reverse()])) {
      const rom = tables[table];
      if (!rom || (rom.guessed && !blank)) continue;
      const rendition = choose(frame, rom, supplies);
      const unloaded = [...rendition.glyphs].filter(
        (dots) => this.#slots.codeOf(dots) === undefined,
      );
      const disturbs = (choice: Choice | undefined, address: number): boolean => {
        const cell = memory.cells[address];
        const stays = choice?.dots === faceOf(this.#module, memory, cell).dots;
        return stays && this.#dependsOnTable(cell?.code ?? BLANK_KEY, table);
      };
      const switching =
        table === memory.table
          ? 0
          : [...dialect.selectTable(table)].length + (rendition.choices.some(disturbs) ? 1e3 : 0);
      const cost = rendition.loss * 1e6 + switching + unloaded.length * GLYPH_BYTES;
      if (cost < lowest) [best, lowest] = [{ ...rendition, table }, cost];
      if (cost === 0) break;
    }
    return best;
  }
}

export function blankKeys({ rows, columns }: Module): Keys {
  return Array<number>(rows * columns).fill(BLANK_KEY);
}
