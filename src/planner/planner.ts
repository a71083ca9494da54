import { Emulator, NEW_COMMAND, type Decoded } from '../modules/core/emulator.js';
import { copyMemory, type Memory, type Settings } from '../modules/core/memory.js';
import type { Bytes, Module } from '../modules/core/module.js';
import { addressOf, toState } from '../modules/core/to-state.js';
import { VfdError } from '../screen/error.js';
import type { Frame, Position } from '../screen/frame.js';
import type { Dots } from '../screen/glyph.js';
import type { DisplayState } from '../screen/state.js';
import type { Typeface } from '../text/font/typeface.js';
import { dryRun } from './dry-run.js';
import { LeftoverGlyphs } from './glyphs/leftover-glyphs.js';
import { Painter, type Doubt } from './painter.js';
import { bytesForPrinter, deselectPrinter } from './receipt.js';
import type { Occasion } from './resend/occasion.js';
import { Pieces, type Trace } from './resend/pieces.js';
import { encodeSettings, frozenSettings } from './settings.js';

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

/** A command that is ready for the line. */
export interface Planned extends Decoded {
  /** It is the caller's own, from `Display.send`. */
  readonly isRaw?: boolean;
}

/** Stops a filler that never ends a command. It is enough for a command with a two-byte length. */
const MOST_FILLERS = 2 ** 14;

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
  readonly #pieces: Pieces;
  #commands: Planned[] = [];
  #isPoweredDown = false;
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
    this.#pieces = new Pieces(module, this.#leftovers, now);
  }

  /** Raw bytes have started a command and not finished it. */
  get midCommand(): boolean {
    return this.#emulator.pending.length > 0;
  }

  /** Sleep has made the tube dark, and the next plan that is awake lights it. */
  get isPoweredDown(): boolean {
    return this.#isPoweredDown;
  }

  get memory(): Readonly<Memory> {
    return this.#emulator.memory;
  }

  toState(): DisplayState {
    return toState(this.#module, this.#emulator.memory, this.#painter.choices, this.#typeface);
  }

  /** Takes the commands that have been made since the last time. */
  take(): Planned[] {
    return this.#commands.splice(0);
  }

  /** Passes on a caller's own bytes, and yields each command as soon as it has run. */
  *pass(bytes: Uint8Array): Generator<Decoded> {
    this.#emit(this.#leftovers.releaseAll(this.#emulator.memory));
    for (const command of this.#emulator.feed(bytes, this.#now())) {
      this.#commands.push({ ...command, isRaw: true });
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
  plan({ frame, defined, settings, cursor, asleep = false }: Goal, doubt: Doubt): void {
    const module = this.#module;
    const to = cursor === undefined ? undefined : addressOf(module, cursor);
    if (frame) {
      const staysCovered = to === this.#covered && settings.cursor === module.dialect.erasingCursor;
      if (!staysCovered) this.#painter.doubtCell(this.#covered);
      this.#covered = undefined;
      const byAddress = module.reversed ? [...frame].reverse() : frame;
      const painted = this.withhold(() => this.#painter.paint(byAddress, defined, to, doubt));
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
    if (asleep !== this.#isPoweredDown) this.#powerDown(asleep);
  }

  /** Resets a module that could be in any state, and then sends it all that the mirror holds. */
  restore(): void {
    const unfinished = [...this.#emulator.pending];
    this.#leftovers.forget();
    this.#resendAfter(() => this.#fill(), 'restore');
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
    const { dialect } = this.#module;
    if (prepareMirror) this.withhold(prepareMirror);
    this.#leftovers.suspectAll();
    const opening = [...(dialect.repaint?.filler ?? dialect.filler), ...deselectPrinter(dialect)];
    this.#resendAfter(() => this.#emit(opening), 'overwrite');
  }

  /** Makes a module that is in an unknown state ready for a command, and leaves its picture. */
  endHalfCommand(): void {
    const { position } = this.memory;
    const { deselectPrinter, moves } = this.#module.dialect;
    this.#emit(this.#pieces.endHalfCommand(this.#emulator.memory));
    if (this.memory.position === position) return;
    // Where only `deselectPrinter` takes the line back, a printer might get the move.
    if (deselectPrinter) this.#emulator.memory.position = position;
    else this.#emit(moves.to(position));
  }

  /** Sends bytes past the module to its printer, and takes the line back. */
  print(receipt: Uint8Array): void {
    const { dialect } = this.#module;
    const bytes = bytesForPrinter(this.#module, receipt);
    this.#emit(dialect.selectPrinter ?? []);
    this.#commands.push({ name: 'To the printer', bytes, outcome: 'done' });
    this.#emit(deselectPrinter(dialect));
  }

  /** Spares the tube of a module that is let go. The mirror stays as the next connection needs it. */
  spareTube(): void {
    const { memory } = this.#emulator;
    const bytes = this.#module.dialect.rest?.('disconnect', memory) ?? [];
    this.#commands.push(...dryRun(this.#module, memory, bytes).commands);
  }

  /** The steps that send the mirror again. Other bytes may go out between them. */
  resendSteps(occasion: Occasion): (() => void)[] {
    const pieces = this.#pieces.for(occasion, this.#emulator.memory);
    return pieces.map((piece) => () => this.#emit(piece(this.#emulator.memory)));
  }

  traceOfRepaint(): Trace {
    return this.#pieces.traceOfRepaint(this.#emulator.memory);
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
    this.#isPoweredDown = false;
  }

  /** Runs `work` on the mirror, and returns its commands without queueing them. */
  withhold(work: () => void): Decoded[] {
    const start = this.#commands.length;
    work();
    return this.#commands.splice(start);
  }

  /** @param opening - Ends what the module was doing. The mirror forgets what these bytes do to it. */
  #resendAfter(opening: () => void, occasion: Occasion): void {
    const memory = copyMemory(this.#emulator.memory);
    opening();
    this.#emulator.memory = copyMemory(memory);
    for (const piece of this.#pieces.for(occasion, memory)) this.#emit(piece(memory));
  }

  /** Uses the module's own way to spare its tube, if it has one, or ends that. */
  #powerDown(isDown: boolean): void {
    const { dialect } = this.#module;
    const { memory } = this.#emulator;
    if (!dialect.rest) return;
    this.#emit(
      isDown ? dialect.rest('sleep', memory) : dialect.resume({ ...memory, lamps: 'normal' }),
    );
    this.#isPoweredDown = isDown;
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
    const degraded: Degraded[] = [];
    frame.forEach((cell, index) => {
      const choice = this.#painter.choices[addressOf(this.#module, index)];
      if (!cell || !choice) return;
      const dots = cell.dots ?? defined.get(cell.character) ?? choice.dots;
      if (choice.character === cell.character && choice.dots === dots) return;
      const position = { row: Math.floor(index / columns), column: index % columns };
      degraded.push({ character: cell.character, shownAs: choice.character, ...position });
    });
    return degraded;
  }
}
