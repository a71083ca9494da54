import { Emulator, NEW_COMMAND, type Decoded } from '../modules/core/emulator.js';
import { copyMemory, type Memory, type Settings } from '../modules/core/memory.js';
import type { Bytes, Dialect, Module } from '../modules/core/module.js';
import { addressOf, toState } from '../modules/core/to-state.js';
import { VfdError } from '../screen/error.js';
import type { Frame, Position } from '../screen/frame.js';
import type { Dots } from '../screen/glyph.js';
import type { DisplayState } from '../screen/state.js';
import type { Typeface } from '../text/font/typeface.js';
import { LeftoverGlyphs } from './glyphs/leftover-glyphs.js';
import { Painter, type Doubt } from './painter.js';
import { endHalfCommand, glyphPieces, hasRawModes, repaintPieces } from './repaint.js';
import { replay } from './replay.js';
import { encodeSettings, frozenSettings } from './settings.js';
import { glyphCommands } from './glyphs/slots.js';

/** A character that could not be shown as it is. */
export interface Degraded extends Position {
  readonly character: string;
  readonly shownAs: string;
}

/** What the module should show. */
export interface Goal {
  /** Without one, the cells are left as they are. */
  readonly frame: Frame | undefined;
  readonly defined: ReadonlyMap<string, Dots>;
  readonly settings: Settings;
  /** The cell where the write position must end, if that matters. */
  readonly cursor: number | undefined;
  /** The display sleeps. The frame is blank, and the module may also power its tube down. */
  readonly asleep?: boolean;
}

/** Stops a filler that never ends a command. It is enough for a command with a two-byte length. */
const MOST_FILLERS = 2 ** 14;

/** The bytes that take the line back from a printer. */
export const deselectPrinter = (dialect: Dialect): Bytes =>
  dialect.deselectPrinter ?? dialect.attention ?? [];

/** Makes every byte that a module gets, and feeds each to the emulator, which is the mirror. */
export class Planner {
  degraded: readonly Degraded[] = [];

  readonly #module: Module;
  readonly #typeface: Typeface;
  readonly #now: () => number;
  readonly #onError: (error: VfdError) => void;
  readonly #emulator: Emulator;
  readonly #painter: Painter;
  readonly #leftovers: LeftoverGlyphs;
  #commands: Decoded[] = [];
  /** The address that an erasing cursor has rested on, and may have blanked. */
  #covered: number | undefined;

  constructor(
    module: Module,
    typeface: Typeface,
    now: () => number,
    onError: (error: VfdError) => void,
  ) {
    this.#module = module;
    this.#typeface = typeface;
    this.#now = now;
    this.#onError = onError;
    this.#emulator = new Emulator(module.decoder);
    this.#painter = new Painter(module, typeface, this.#emulator, (bytes) => this.#draw(bytes));
    this.#leftovers = new LeftoverGlyphs(module.dialect);
  }

  /** Raw bytes have started a command and not finished it. */
  get midCommand(): boolean {
    return this.#emulator.pending.length > 0;
  }

  get memory(): Readonly<Memory> {
    return this.#emulator.memory;
  }

  toState(): DisplayState {
    return toState(this.#module, this.#emulator.memory, this.#painter.choices, this.#typeface);
  }

  /** Takes the commands that have been made since the last time. */
  take(): Decoded[] {
    return this.#commands.splice(0);
  }

  /** Passes on a caller's own bytes, and yields each command as soon as it has run. */
  *pass(bytes: Uint8Array): Generator<Decoded> {
    this.#emit(this.#leftovers.releaseAll(this.#emulator.memory));
    for (const command of this.#emulator.feed(bytes, this.#now())) {
      this.#commands.push(command);
      this.#noteCursor();
      yield command;
    }
  }

  /** Stops relying on what the latest frame left in the module, so the next writes every cell. */
  doubt(): void {
    this.#painter.doubt();
    this.degraded = [];
  }

  /** The character that each of these cells would be shown as. It sends and changes nothing. */
  preview(cells: Frame, defined: Goal['defined']): (string | undefined)[] {
    return this.#painter.preview(cells, defined).map((choice) => choice?.character);
  }

  /** Reaches `goal` in the fewest safe bytes. */
  plan({ frame, defined, settings, cursor }: Goal, doubt: Doubt): void {
    const module = this.#module;
    const to = cursor === undefined ? undefined : addressOf(module, cursor);
    if (frame) {
      const staysCovered = to === this.#covered && settings.cursor === module.dialect.erasingCursor;
      if (!staysCovered) this.#painter.doubtCell(this.#covered);
      this.#covered = undefined;
      const byAddress = module.reversed ? [...frame].reverse() : frame;
      const painted = this.#withhold(() => this.#painter.paint(byAddress, defined, to, doubt));
      this.#emit(this.#leftovers.releaseShown(this.#emulator.memory));
      this.#commands.push(...painted);
      this.degraded = this.#findDegraded(frame, defined);
    } else {
      this.#emit(module.dialect.attention ?? []);
      if (to !== undefined) this.#draw(module.dialect.moves.to(to));
    }
    const { memory } = this.#emulator;
    const current = doubt === 'everything' ? undefined : memory;
    this.#emit(encodeSettings(module.dialect, settings, current, frozenSettings(memory)));
    this.#noteCursor();
  }

  /** Resets a module that could be in any state, and then sends it all that the mirror holds. */
  restore(): void {
    const { dialect } = this.#module;
    const emulator = this.#emulator;
    const memory = copyMemory(emulator.memory);
    const unfinished = [...emulator.pending];
    this.#leftovers.forget();
    this.#fill();
    emulator.memory = copyMemory(memory);
    this.#emit(dialect.reset(this.#module.decoder.powerOn()));
    this.#emit(glyphCommands(dialect, memory.glyphs));
    this.#emit(replay(this.#module, memory, { afterReset: true }));
    // The caller's next `send` will bring the rest.
    this.#emit(unfinished);
  }

  /**
   * Does what `restore` does with no reset, so the old picture turns into the new one with no
   * blink. The modes that only a reset ends stay as they are.
   *
   * @param prepareMirror - Plans what is to be shown. Its own bytes are not needed.
   */
  overwrite(prepareMirror?: () => void): void {
    const module = this.#module;
    const { dialect } = module;
    const { slots, setUp = [] } = dialect;
    const emulator = this.#emulator;
    if (prepareMirror) this.#withhold(prepareMirror);
    const memory = copyMemory(emulator.memory);
    this.#emit(dialect.repaint?.filler ?? dialect.filler);
    this.#emit(deselectPrinter(dialect));
    emulator.memory = copyMemory(memory);
    this.#emit(setUp);
    this.#leftovers.suspectAll();
    this.#emit(this.#leftovers.releaseShown(memory));
    // The first round may push out a slot that the earlier page had filled. The second is in order.
    const codes = dialect.evictsOldestGlyph ? [...slots, ...slots] : [...memory.glyphs.keys()];
    for (const piece of glyphPieces(module, codes)) this.#emit(piece(memory));
    this.#emit(replay(module, memory));
  }

  /** Makes a module that is in an unknown state ready for a command, and leaves its picture. */
  endHalfCommand(): void {
    this.#emit(endHalfCommand(this.#module, this.#emulator.memory));
  }

  /** Sends bytes past the module to its printer, and takes the line back. */
  print(bytes: Uint8Array): void {
    const { dialect } = this.#module;
    this.#emit(dialect.selectPrinter ?? []);
    this.#commands.push({ name: 'To the printer', bytes, outcome: 'done' });
    this.#emit(deselectPrinter(dialect));
  }

  /** The steps of a repaint, between which other bytes may go out. */
  repaintSteps(): (() => void)[] {
    return repaintPieces(this.#module, this.#emulator.memory).map((piece) => () => {
      const { memory } = this.#emulator;
      if (!hasRawModes(this.#module, memory)) this.#emit(piece(memory));
    });
  }

  /** The steps of a refresh, which sends every glyph too, and keeps the modes of raw bytes. */
  refreshSteps(): (() => void)[] {
    const module = this.#module;
    const { attention = [] } = module.dialect;
    const glyphs = glyphPieces(module, [...this.memory.glyphs.keys()]).map((piece) => () => {
      this.#emit([...attention, ...piece(this.#emulator.memory)]);
    });
    return [...glyphs, () => this.#emit(replay(module, this.#emulator.memory))];
  }

  /** Blanks a module that could be in any state, and ends its modes. */
  reset(): void {
    const { dialect, decoder, name } = this.#module;
    const emulator = this.#emulator;
    this.#leftovers.forget();
    this.#fill();
    if (emulator.memory.glyphs.has(dialect.lockingCode ?? -1)) {
      // The mirror carries on as the module will after a power cycle and the next refresh.
      emulator.memory = decoder.powerOn();
      const message = `A glyph has replaced a command that the ${name} needs. Turn it off and on.`;
      this.#onError(new VfdError('module-locked', message));
    }
    this.#emit(dialect.reset(emulator.memory));
    this.#painter.startOver();
  }

  /** Runs `work` on the mirror, and returns its commands without queueing them. */
  #withhold(work: () => void): Decoded[] {
    const start = this.#commands.length;
    work();
    return this.#commands.splice(start);
  }

  /** Completes the command that the mirror has half of, or any short one that the module has. */
  #fill(): void {
    let rounds = 0;
    do this.#emit(this.#module.dialect.filler);
    while (this.midCommand && ++rounds < MOST_FILLERS);
    this.#emulator.pending = [];
  }

  /**
   * Sends what a frame needs. A clear's pause is in its bytes, so a frame waits on a timer only on a
   * module that asks for a pause after a move, a character, a glyph or a mode.
   */
  #draw([...bytes]: Bytes): void {
    const { erasingCursor, set, moves } = this.#module.dialect;
    const clear = [...(moves.clear?.bytes ?? [])].filter((byte) => byte !== NEW_COMMAND);
    if (bytes.length > 0 && this.memory.cursor === erasingCursor) {
      this.#emit(set.cursor?.('off') ?? []);
    }
    for (const command of this.#emulator.feed(bytes, this.#now())) {
      const isPadded = command.pause && command.bytes.every((byte, index) => byte === clear[index]);
      this.#commands.push(isPadded ? { ...command, pause: 0 } : command);
    }
  }

  #noteCursor(): void {
    const { cursor, position } = this.memory;
    if (cursor === this.#module.dialect.erasingCursor) this.#covered = position;
  }

  #emit(bytes: Bytes): void {
    this.#commands.push(...this.#emulator.feed(bytes, this.#now()));
  }

  #findDegraded(frame: Frame, defined: Goal['defined']): Degraded[] {
    const { columns } = this.#module;
    return frame.flatMap((cell, index) => {
      const choice = this.#painter.choices[addressOf(this.#module, index)];
      if (!cell || !choice) return [];
      const dots = cell.dots ?? defined.get(cell.character) ?? choice.dots;
      if (choice.character === cell.character && choice.dots === dots) return [];
      const position = { row: Math.floor(index / columns), column: index % columns };
      return [{ character: cell.character, shownAs: choice.character, ...position }];
    });
  }
}
