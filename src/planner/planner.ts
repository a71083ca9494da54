import { Emulator, type Decoded } from '../modules/emulator.js';
import { copyMemory, type Settings } from '../modules/memory.js';
import type { Bytes, Module } from '../modules/module.js';
import { addressOf, snapshot } from '../modules/snapshot.js';
import { VfdError } from '../screen/error.js';
import type { Frame, Position } from '../screen/frame.js';
import type { Dots } from '../screen/glyph.js';
import type { DisplayState } from '../screen/state.js';
import { blankKeys } from './keys.js';
import { Painter } from './painter.js';
import { replay } from './replay.js';
import { encodeSettings } from './settings.js';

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
}

export interface RawEffect {
  /** The settings that it made on purpose, and not as a side effect. */
  readonly settings: Partial<Settings>;
  /** It did more than that, so the screen is no longer the latest frame. */
  tookOver: boolean;
}

/** The source of every byte that a module gets. Each one passes through the emulator. */
export class Planner {
  degraded: readonly Degraded[] = [];

  readonly #module: Module;
  readonly #now: () => number;
  readonly #onError: (error: VfdError) => void;
  readonly #emulator: Emulator;
  readonly #painter: Painter;
  #commands: Decoded[] = [];
  /** A raw command was malformed, so a real module may be anywhere, even inside another. */
  #derailed = false;
  /** Raw commands may have had side effects on the settings that the datasheet does not state. */
  #settingsInDoubt = false;

  constructor(module: Module, now: () => number, onError: (error: VfdError) => void) {
    this.#module = module;
    this.#now = now;
    this.#onError = onError;
    this.#emulator = new Emulator(module.decoder);
    this.#painter = new Painter(module, this.#emulator, (bytes) => {
      // The painter's pauses are in its bytes, so that a frame never waits on a timer.
      for (const command of this.#emulator.feed(bytes, now())) {
        this.#commands.push({ ...command, pause: 0 });
      }
    });
  }

  /** Raw bytes have started a command and not finished it. */
  get midCommand(): boolean {
    return this.#emulator.pending.length > 0;
  }

  /** A raw glyph has taken the code of a command. */
  get hidesCommand(): boolean {
    return this.#strangers().some((code) => code < 0x20);
  }

  /** Raw bytes have left the module unable to take a command, until a frame resets it. */
  get deaf(): boolean {
    return this.#derailed || this.midCommand || this.hidesCommand;
  }

  snapshot(): DisplayState {
    return snapshot(this.#module, this.#emulator.memory, this.#painter.choices);
  }

  /** Takes the commands that have been made since the last time. */
  take(): Decoded[] {
    return this.#commands.splice(0);
  }

  /** Passes on a caller's own bytes, and says what they did. */
  raw(bytes: Uint8Array): RawEffect {
    const effect: RawEffect = { settings: {}, tookOver: false };
    for (const command of this.#emulator.feed(bytes, this.#now())) {
      this.#commands.push(command);
      const { outcome, sets } = command;
      if (outcome !== 'done' || !sets) effect.tookOver ||= outcome !== 'incomplete';
      else if (!(sets in this.#frozenSettings())) {
        Object.assign(effect.settings, { [sets]: this.#emulator.memory[sets] });
      }
      this.#derailed ||= outcome === 'refused';
    }
    if (effect.tookOver) {
      this.#painter.doubt();
      this.#settingsInDoubt = true;
      this.degraded = [];
    }
    return effect;
  }

  /** Reaches `goal` in the fewest safe bytes, whatever was sent before. */
  plan({ frame, defined, settings, cursor }: Goal): void {
    const module = this.#module;
    const to = cursor === undefined ? undefined : addressOf(module, cursor);
    if (frame) {
      if (this.#needsReset(frame)) this.#recover();
      this.#painter.paint(module.reversed ? [...frame].reverse() : frame, defined, to);
      this.degraded = this.#findDegraded(frame, defined);
    } else if (to !== undefined) {
      this.#painter.moveTo(to);
    }
    const current = this.#settingsInDoubt ? undefined : this.#emulator.memory;
    this.#emit(encodeSettings(module.dialect, { ...settings, ...this.#frozenSettings() }, current));
    this.#settingsInDoubt = false;
  }

  /** Brings a module that could be in any state to the emulator's, which hides no command. */
  restore(): void {
    const { dialect } = this.#module;
    const emulator = this.#emulator;
    const memory = copyMemory(emulator.memory);
    const unfinished = emulator.pending.splice(0);
    this.#emit(dialect.filler);
    this.#emit(dialect.reset(this.#module.decoder.powerOn()));
    for (const [code, dots] of memory.glyphs) this.#emit(dialect.define(code, dots));
    this.#emit(replay(this.#module, memory, blankKeys(this.#module)));
    this.#derailed = false;
    // The caller's next `send` will bring the rest.
    this.#emit(unfinished);
  }

  /** Resends everything in steps, between which other bytes may go out. */
  refreshSteps(): (() => void)[] {
    const step = (encode: () => Bytes) => () => {
      if (!this.midCommand && !this.hidesCommand) this.#emit(encode());
    };
    const glyphs = [...this.#emulator.memory.glyphs.keys()].map((code) =>
      step(() => {
        const dots = this.#emulator.memory.glyphs.get(code);
        return dots ? this.#module.dialect.define(code, dots) : [];
      }),
    );
    return [...glyphs, step(() => replay(this.#module, this.#emulator.memory, []))];
  }

  #emit(bytes: Bytes): void {
    this.#commands.push(...this.#emulator.feed(bytes, this.#now()));
  }

  /** The settings that cannot change while a hardware scroll runs. */
  #frozenSettings(): Partial<Settings> {
    const { scroll, brightness, cursor, blinking } = this.#emulator.memory;
    return scroll ? { brightness, cursor, blinking } : {};
  }

  /** The codes of the glyphs that raw commands have put outside the slots. */
  #strangers(): number[] {
    const { slots } = this.#module.dialect;
    return [...this.#emulator.memory.glyphs.keys()].filter((code) => !slots.includes(code));
  }

  #needsReset(frame: Frame): boolean {
    const { lamps, scroll } = this.#emulator.memory;
    const { columns } = this.#module;
    return (
      this.deaf ||
      lamps !== 'normal' ||
      this.#strangers().length > 0 ||
      (!!scroll && frame.slice(scroll.row * columns, (scroll.row + 1) * columns).some(Boolean))
    );
  }

  #recover(): void {
    const { dialect, decoder, name } = this.#module;
    const emulator = this.#emulator;
    this.#emit(dialect.filler);
    if (emulator.memory.glyphs.has(dialect.lockingCode ?? -1)) {
      // The mirror carries on as the module will after a power cycle and the next refresh.
      emulator.memory = decoder.powerOn();
      const message = `A glyph has replaced a command that the ${name} needs. Turn it off and on.`;
      this.#onError(new VfdError('module-locked', message));
    }
    this.#emit(dialect.reset(emulator.memory));
    this.#painter.startOver();
    this.#settingsInDoubt = true;
    this.#derailed = false;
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
