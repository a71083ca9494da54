import { NEW_COMMAND, type Emulator } from '../modules/core/emulator.js';
import { BLANK } from '../modules/core/memory.js';
import type { Bytes, Dialect, Module } from '../modules/core/module.js';
import { dotsIn } from '../modules/core/to-state.js';
import { SPACE, type Frame } from '../screen/frame.js';
import { DARK, type Dots } from '../screen/glyph.js';
import { range } from '../screen/range.js';
import type { CursorStyle } from '../screen/state.js';
import type { Typeface } from '../text/font/typeface.js';
import type { Rendition } from './characters/choose-characters.js';
import { cheapestRoute } from './route/erase-strategies.js';
import { BLANK_KEY, blankKeys, fromKey, toKey, type Keys } from './cell-keys.js';
import { encodeOpenKeys, lookupInAll } from './characters/mixed-tables.js';
import {
  lookupIn,
  repertoire,
  type Choice,
  type Lookup,
  type Repertoire,
} from './characters/rom-lookup.js';
import { selectModes } from './replay.js';
import { route, type Route } from './route/route.js';
import { glyphCommands, Slots } from './glyphs/slots.js';
import { chooseTable, dependsOnTable, type Situation } from './characters/choose-rom-table.js';
import type { Place } from './route/cursor-paths.js';

/**
 * How much of the real module may differ from the emulator, after raw bytes. `'screen'` is the
 * cells, the modes, the ROM table and the write position. `'everything'` adds the settings.
 */
export type Doubt = 'nothing' | 'screen' | 'everything';

/**
 * Turns frames into bytes.
 *
 * Datasheets do not say whether a new glyph or ROM table changes the cells that are already
 * written. The emulator follows one reading. The painter must be right under both, so it keeps its
 * own list of the cells that are certain, and takes care over the order of its commands.
 *
 * Suppose that a module has two glyph slots. It shows `ж1`, with `ж` in slot A and an old picture
 * in slot B, and it should show `щю`:
 *
 * 1. `Slots` gives B to `щ`, and A to `ю`.
 * 2. No cell shows B, so B is defined first.
 * 3. Cell 0 still shows A, and might turn into `ю` when A is defined. Its `щ` is ready, so cell 0
 *    is written now.
 * 4. A is defined. Any cell that still showed A would count as unknown from here on.
 * 5. The cells that differ or are unknown are written by the cheapest route. That is cell 1.
 *
 * A change of ROM table is handled like steps 3 and 4, and comes just before them.
 */
export class Painter {
  /** How each cell of the latest frame is shown, by address. */
  choices: readonly (Choice | undefined)[] = [];

  readonly #module: Module;
  readonly #typeface: Typeface;
  readonly #emulator: Emulator;
  readonly #emit: (bytes: Bytes) => void;
  readonly #slots: Slots;
  /** These two have an entry for each ROM table. */
  readonly #lookups: readonly Lookup[];
  readonly #repertoires: readonly Repertoire[];
  /** The cells that are certain. */
  #known: Keys;
  #position: Place;
  /** By address, the pictures that the latest frame's held-back cells will show. */
  #heldBack: readonly (Dots | undefined)[] = [];
  /** Text must share a chip-select pulse with its move, so no position outlasts a write. */
  readonly #textFollowsMove: boolean;
  /** The cursor's style during the latest frame. */
  #cursor: CursorStyle = 'off';
  /** A cursor command may have gone out since the latest text. */
  #cursorSent = false;

  /** @param emit - Takes the bytes, and feeds them to `emulator` at once. */
  constructor(
    module: Module,
    typeface: Typeface,
    emulator: Emulator,
    emit: (bytes: Bytes) => void,
  ) {
    this.#module = module;
    this.#typeface = typeface;
    this.#emulator = emulator;
    this.#emit = emit;
    this.#slots = new Slots(module.dialect);
    const { mixesTables } = module.dialect;
    const lookups = module.tables.map((table) =>
      mixesTables && table.guessed ? undefined : lookupIn(table, typeface),
    );
    this.#lookups = lookups.map((lookup) => lookup ?? (() => undefined));
    // A guessed table is never selected, so it has no say in whether a code depends on the table.
    const tables = module.tables.filter(({ guessed }) => !guessed);
    const usable = lookups.filter((lookup) => lookup !== undefined);
    const all = mixesTables && repertoire(lookupInAll({ ...module, tables }, usable), typeface);
    this.#repertoires = this.#lookups.map((lookup) => all || repertoire(lookup, typeface));
    this.#known = blankKeys(module);
    this.#position = module.decoder.framed ? undefined : 0;
    const [firstOfCharacter] = module.dialect.put(BLANK);
    this.#textFollowsMove = !!module.decoder.framed && firstOfCharacter !== NEW_COMMAND;
  }

  /** After bytes that were not planned, no cell, mode or position is certain. */
  doubt(): void {
    this.#known = [];
    this.#position = undefined;
    const { mayLoseGlyphs } = this.#module.dialect;
    this.#slots.keepOnly(mayLoseGlyphs ? new Map<number, Dots>() : this.#emulator.memory.glyphs);
  }

  /** Has the next frame write this cell, whatever it is thought to hold. */
  doubtCell(address: Place): void {
    this.#known = this.#known.map((key, index) => (index === address ? undefined : key));
  }

  /** After a reset, the screen is blank, and glyphs may or may not have survived. */
  startOver(): void {
    this.doubt();
    this.#known = blankKeys(this.#module);
    this.#slots.keepOnly(new Map());
  }

  /** How `frame` would be shown. */
  preview(frame: Frame, defined: ReadonlyMap<string, Dots>): Rendition['choices'] {
    return chooseTable(frame, this.#situation(defined))[1].choices;
  }

  /** Brings the cells to `frame`, which is by address, and then the write position to `to`. */
  paint(frame: Frame, defined: ReadonlyMap<string, Dots>, to: Place, doubt: Doubt): void {
    const module = this.#module;
    const { dialect } = module;
    const slots = this.#slots;
    const { memory } = this.#emulator;
    const situation = this.#situation(defined);
    const { pictures } = situation;
    const [chosen, rendition] = this.#choose(withoutScrolling(dialect, frame), situation);
    // A module that mixes tables keeps its table, unless raw bytes have selected a guessed one.
    const table = dialect.mixesTables && module.tables[chosen]?.guessed ? 0 : chosen;
    const { choices, reserved } = rendition;
    const definitions = slots.allocate(rendition, memory);
    const wanted = choices.map((choice, address) => {
      const code = choice && (choice.code ?? slots.codeOf(choice.dots));
      return code === undefined ? undefined : toKey(code, frame[address]);
    });
    // The lit cells that keep their picture, and so must not flicker.
    const stays = pictures.map(
      (dots, address) =>
        dots === choices[address]?.dots && (dots !== DARK || wanted[address] !== BLANK_KEY),
    );

    const changes = new Map<number, Dots | undefined>(definitions);
    for (const slot of reserved) if (memory.glyphs.has(slot)) changes.set(slot, undefined);

    if (dialect.movesAfterCursorChange) this.#moveAfterCursorChange(wanted, doubt);

    if (doubt !== 'nothing') this.#emit(selectModes(module, memory));
    // Slots that no cell shows go first, so that cells can move to them before the table changes.
    // Those that are given back go last, so that their cells can move to any other.
    const shown = (slot: number): boolean =>
      memory.cells.some(({ code }) => slots.slotOf(code) === slot);
    this.#changeSlots(changes, (slot) => !shown(slot), wanted);
    if (table !== memory.table || doubt !== 'nothing') {
      const drawn = keysWhere(wanted, (code) => memory.glyphs.has(code) && !changes.has(code));
      const affects = (code: number): boolean => dependsOnTable(situation, table, code);
      this.#sendAffectingCells(
        dialect.selectTable(table, doubt === 'nothing' ? memory.table : undefined),
        affects,
        drawn,
      );
    }
    this.#changeSlots(changes, (slot) => definitions.has(slot), wanted);
    this.#changeSlots(changes, (slot) => reserved.has(slot), wanted);

    // Where the position is lost after each command, a last move could only place a cursor.
    const end = this.#textFollowsMove && !dialect.set.cursor ? undefined : to;
    const task = { known: this.#known, wanted, from: this.#position, to: end };
    const { blinking, bars, triangles } = memory;
    const hasMarks = [blinking, bars, triangles].some((flags) => flags.includes(true));
    this.#write(cheapestRoute(module, { ...task, stays, hasMarks }), wanted);
    this.choices = choices;
  }

  /**
   * Chooses the table and the glyphs as if the held-back cells were lit, and then blanks those.
   * Otherwise each beat of a blink could define glyphs, which some units store.
   */
  #choose(frame: Frame, situation: Situation): [number, Rendition] {
    const lit = frame.map((cell) => cell?.heldBack ?? cell);
    const pictures = situation.pictures.map((dots, address) => this.#heldBack[address] ?? dots);
    const [table, rendition] = chooseTable(lit, { ...situation, pictures });
    const blank = this.#repertoires[table]?.find(SPACE.character);
    const isHeld = (address: number): boolean => !!frame[address]?.heldBack;
    this.#heldBack = rendition.choices.map((choice, at) => (isHeld(at) ? choice?.dots : undefined));
    const choices = rendition.choices.map((choice, address) => (isHeld(address) ? blank : choice));
    return [table, { ...rendition, choices }];
  }

  /**
   * Forgets the write position if this frame's text could be the next byte after a cursor command.
   */
  #moveAfterCursorChange(wanted: Keys, doubt: Doubt): void {
    const { cursor } = this.#emulator.memory;
    if (cursor !== this.#cursor) this.#cursorSent = true;
    this.#cursor = cursor;
    const writes = wanted.some((key, address) => key !== undefined && key !== this.#known[address]);
    if (this.#cursorSent && writes) [this.#position, this.#cursorSent] = [undefined, false];
    // After doubt, the cursor's style is sent again after this frame, though it has not changed.
    if (doubt !== 'nothing') this.#cursorSent = true;
  }

  #situation(defined: ReadonlyMap<string, Dots>): Situation {
    const [module, typeface, { memory }] = [this.#module, this.#typeface, this.#emulator];
    const pictures = range(module.rows * module.columns).map((address) =>
      dotsIn(module, memory, memory.cells[address], typeface),
    );
    return {
      module,
      memory,
      slots: this.#slots,
      repertoires: this.#repertoires,
      defined,
      pictures,
    };
  }

  /** Sends the changes to the slots that are `due`, and removes them from `changes`. */
  #changeSlots(
    changes: Map<number, Dots | undefined>,
    due: (slot: number) => boolean,
    wanted: Keys,
  ): void {
    const batch = [...changes.keys()].filter(due);
    if (batch.length === 0) return;
    const slots = this.#slots;
    const bytes = glyphCommands(
      this.#module.dialect,
      this.#emulator.memory.glyphs,
      new Map(batch.map((slot) => [slot, changes.get(slot)])),
    );
    const ready = keysWhere(wanted, (code) => !changes.has(slots.slotOf(code)));
    this.#sendAffectingCells(bytes, (code) => batch.includes(slots.slotOf(code)), ready);
    for (const slot of batch) changes.delete(slot);
  }

  /**
   * Sends a command that may or may not change the cells whose code it `affects`. Those whose new
   * content is `ready` get it first. The others count as unknown afterwards.
   */
  #sendAffectingCells(command: Bytes, affects: (code: number) => boolean, ready: Keys): void {
    const { cells } = this.#emulator.memory;
    const isAffected = (address: number): boolean => affects(cells[address]?.code ?? BLANK_KEY);
    const wanted = ready.map((key, address) => (isAffected(address) ? key : undefined));
    this.#write(route(this.#module, { known: this.#known, wanted, from: this.#position }), wanted);
    this.#known = this.#known.map((key, address) => (isAffected(address) ? undefined : key));
    this.#emit(command);
    // An HD44780 stores a glyph through the same address counter as text.
    if (this.#module.decoder.framed) this.#position = undefined;
  }

  #write({ bytes, end }: Route, written: Keys): void {
    const { dialect } = this.#module;
    const { memory } = this.#emulator;
    this.#emit(encodeOpenKeys(this.#module, this.#lookups, bytes, memory.table));
    if (bytes.length > 0) this.#emit(dialect.afterWriting?.(memory) ?? []);
    this.#position = this.#textFollowsMove ? undefined : end;
    this.#known = written.map((key, address) => key ?? this.#known[address]);
  }
}

/** Blanks the cells in which a character would scroll the screen. `degraded` then reports them. */
function withoutScrolling({ moves }: Dialect, frame: Frame): Frame {
  return frame.map((cell, address) => (moves.scrollsAt?.(address) ? SPACE : cell));
}

/** The keys whose code passes a test. The others are left out. */
function keysWhere(keys: Keys, test: (code: number) => boolean): Keys {
  return keys.map((key) => (key !== undefined && test(fromKey(key).code) ? key : undefined));
}
