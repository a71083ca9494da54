import type { Emulator } from '../modules/emulator.js';
import type { Bytes, Module } from '../modules/module.js';
import { faceOf } from '../modules/snapshot.js';
import type { Frame } from '../screen/frame.js';
import { DARK, type Dots } from '../screen/glyph.js';
import type { Choice } from './choose.js';
import { BLANK_KEY, blankKeys, fromKey, toKey, type Keys } from './keys.js';
import { cheapestRoute } from './openings.js';
import { route, type Place, type Route } from './route.js';
import { Slots } from './slots.js';
import { chooseTable, dependsOnTable } from './table.js';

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
  #known: Keys;
  #position: Place = 0;
  /** The modes and the table are as the emulator has them, and the modes are the dialect's. */
  #prepared = true;

  /** @param emit - Takes the bytes, and feeds them to `emulator` at once. */
  constructor(module: Module, emulator: Emulator, emit: (bytes: Bytes) => void) {
    this.#module = module;
    this.#emulator = emulator;
    this.#emit = emit;
    this.#slots = new Slots(module.dialect.slots);
    this.#known = blankKeys(module);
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

  /** Only moves the write position. */
  moveTo(address: number): void {
    if (address !== this.#position) this.#emit(this.#module.dialect.moves.to(address));
    if (this.#prepared) this.#position = address;
  }

  /** Brings the cells to `frame`, which is by address, and then the write position to `to`. */
  paint(frame: Frame, defined: ReadonlyMap<string, Dots>, to: Place): void {
    const module = this.#module;
    const slots = this.#slots;
    const { memory } = this.#emulator;
    const pictures = frame.map((_, address) => faceOf(module, memory, memory.cells[address]).dots);
    const situation = { module, memory, slots, defined, pictures };
    const [table, { choices, glyphs }] = chooseTable(frame, situation);
    const definitions = slots.allocate(glyphs, memory);
    const wanted = choices.map((choice, address) => {
      const code = choice && (choice.code ?? slots.codeOf(choice.dots));
      return code === undefined ? undefined : toKey(code, frame[address]);
    });
    const stays = pictures.map(
      (dots, address) =>
        dots === choices[address]?.dots && (dots !== DARK || wanted[address] !== BLANK_KEY),
    );

    // Slots that no cell shows go first, so that cells can move to them before the table changes.
    const shown = (slot: number): boolean => memory.cells.some(({ code }) => code === slot);
    const hidden = [...definitions.keys()].filter((slot) => !shown(slot));
    if (!this.#prepared) this.#emit(module.dialect.prepare);
    this.#define(hidden, definitions, wanted);
    if (table !== memory.table || !this.#prepared) {
      const drawn = only(wanted, (code) => memory.glyphs.has(code) && !definitions.has(code));
      const affects = (code: number): boolean => dependsOnTable(situation, table, code);
      this.#repaint(module.dialect.selectTable(table), affects, drawn);
    }
    this.#define([...definitions.keys()], definitions, wanted);

    const task = { known: this.#known, wanted, from: this.#position, to };
    const { blinking, bars, triangles } = memory;
    const marked = [blinking, bars, triangles].some((flags) => flags.includes(true));
    this.#follow(cheapestRoute(module, { ...task, stays, marked }), wanted);
    this.#prepared = true;
    this.choices = choices;
  }

  /** Sends these slots' definitions, and strikes them off. */
  #define(slots: readonly number[], definitions: Map<number, Dots>, wanted: Keys): void {
    if (slots.length === 0) return;
    const { dialect } = this.#module;
    const bytes = slots.flatMap((slot) => [...dialect.define(slot, definitions.get(slot) ?? DARK)]);
    const ready = only(wanted, (code) => !definitions.has(code));
    this.#repaint(bytes, (code) => slots.includes(code), ready);
    for (const slot of slots) definitions.delete(slot);
  }

  /**
   * Sends a command that may or may not repaint the cells whose code it `affects`. Those that are
   * `ready` for their new content get it first; the others count as unknown afterwards.
   */
  #repaint(command: Bytes, affects: (code: number) => boolean, ready: Keys): void {
    const { cells } = this.#emulator.memory;
    const isAffected = (address: number): boolean => affects(cells[address]?.code ?? BLANK_KEY);
    const wanted = ready.map((key, address) => (isAffected(address) ? key : undefined));
    this.#follow(route(this.#module, { known: this.#known, wanted, from: this.#position }), wanted);
    this.#known = this.#known.map((key, address) => (isAffected(address) ? undefined : key));
    this.#emit(command);
  }

  #follow({ bytes, end }: Route, written: Keys): void {
    this.#emit(bytes);
    this.#position = end;
    this.#known = written.map((key, address) => key ?? this.#known[address]);
  }
}

function only(keys: Keys, test: (code: number) => boolean): Keys {
  return keys.map((key) => (key !== undefined && test(fromKey(key).code) ? key : undefined));
}
