// What the bytes of `Display.send` mean for the library's own bytes. Two things are tracked: how much
// of the module's state they have put in doubt, and which obstacles they have left.
//
// An example on `escpos`, whose move command is 1F 24 x y:
//
// 1. `send(1F 24 05)` leaves the obstacle `halfCommand`. Any byte of ours would become its `y`.
// 2. `setBrightness(0.4)` therefore waits, and refreshes and repaints are skipped.
// 3. `send(01 41)` ends the move and writes an A. The obstacle is gone, and the doubt is
//    `'everything'`, as we do not know their side effects. The patch that waited goes out with all
//    other settings, which lowers the doubt to `'screen'`. The A stays.
// 4. `show('Hi')` writes every cell, and the doubt is `'nothing'` again.
//
// If `show` had come at step 2, it would not have waited. It would have sent filler to complete the
// command, and then a reset.

import type { Settings } from '../../modules/core/memory.js';
import type { Module } from '../../modules/core/module.js';
import { readsAsCharacter } from '../../modules/core/to-state.js';
import type { Doubt } from '../../planner/painter.js';
import type { Planner } from '../../planner/planner.js';
import { frozenSettings } from '../../planner/settings.js';
import type { Frame } from '../../screen/frame.js';
import { merge, toPatch, type Patch } from '../scene/patch.js';

/** What the library may want to send. */
export type Work =
  /** Any patch but a new screen. Only a new screen may cut a command short. */
  | 'minor-patch'
  | 'refresh'
  | 'repaint'
  /** The mirror's memory as it is, for a module that has just been connected. */
  | 'replay'
  /** A setting or a move, with no reset before it. */
  | 'command'
  /** Cells, with no reset before them. */
  | 'frame';

/** Each obstacle, and the work that it rules out. A reset clears them all. */
const OBSTACLES = {
  /** A command has been started and not finished. */
  halfCommand: ['minor-patch', 'refresh', 'repaint', 'command', 'frame'],
  /** A command was malformed, so a real module may be anywhere, even inside another. */
  malformedCommand: ['command', 'frame'],
  /** A glyph has taken the code of a command. */
  hiddenCommand: ['refresh', 'repaint', 'replay', 'command', 'frame'],
  /** A printer has the line, or the module is busy with a clock, a macro or the like. */
  busy: ['refresh', 'repaint', 'replay', 'command', 'frame'],
  /** A glyph has taken the code of a character, or a lamp test hides them all. */
  hiddenCharacter: ['repaint', 'frame'],
} satisfies Record<string, Work[]>;

type Obstacle = keyof typeof OBSTACLES;

/** Passes on raw bytes, and keeps track of what they have done. */
export class RawBytes {
  /**
   * Bytes that do more than make a setting put `'everything'` in doubt, as their side effects are
   * not known. Sending the settings again leaves the `'screen'`, and a frame leaves `'nothing'`.
   */
  doubt: Doubt = 'nothing';

  readonly #module: Module;
  readonly #planner: Planner;
  #malformed = false;
  /** What waits for the end of a half-sent command. */
  #waiting: Patch | undefined;

  constructor(module: Module, planner: Planner) {
    this.#module = module;
    this.#planner = planner;
  }

  get hasWaitingPatch(): boolean {
    return !!this.#waiting;
  }

  /** Returns the settings that the bytes made on purpose, and not as a side effect. */
  send(bytes: Uint8Array): Partial<Settings> {
    const planner = this.#planner;
    const settings: Partial<Settings> = {};
    for (const { outcome, sets } of planner.pass(bytes)) {
      if (outcome === 'incomplete') continue;
      if (outcome === 'refused' || !sets) this.doubt = 'everything';
      else if (!frozenSettings(planner.memory).includes(sets)) {
        Object.assign(settings, { [sets]: planner.memory[sets] });
      }
      this.#malformed ||= outcome === 'refused';
    }
    if (this.doubt === 'everything') planner.doubt();
    return settings;
  }

  rulesOut(work: Work): boolean {
    const { memory } = this.#planner;
    const { glyphs, lamps } = memory;
    const module = this.#module;
    const { slots } = module.dialect;
    const strays = [...glyphs.keys()].filter((code) => !slots.includes(code));
    const present: Record<Obstacle, boolean> = {
      halfCommand: this.#planner.midCommand,
      malformedCommand: this.#malformed,
      hiddenCommand: strays.some(
        (code) => !readsAsCharacter(module, module.decoder.powerOn(), code),
      ),
      busy: !!module.dialect.isBusy?.(memory),
      hiddenCharacter: strays.length > 0 || (lamps !== 'normal' && !this.#planner.isPoweredDown),
    };
    return Object.entries<Work[]>(OBSTACLES).some(
      ([obstacle, ruledOut]) => present[obstacle as Obstacle] && ruledOut.includes(work),
    );
  }

  /**
   * Merges a patch with the one that waits for a half-sent command to end. Returns the result, or
   * nothing if that must go on waiting.
   *
   * @param urgent - It may cut a half-sent command short.
   */
  admit(patch: Patch, urgent: boolean): Patch | undefined {
    const all = this.#waiting ?? patch;
    if (this.#waiting) merge(all, patch);
    this.#waiting = !urgent && this.rulesOut('minor-patch') ? all : undefined;
    return this.#waiting ? undefined : all;
  }

  /**
   * If a patch is waiting, returns one more to pass to `admit`, which then releases both. It holds
   * the settings that the raw bytes made, as those are newer than the waiting patch's.
   */
  resume(settings: Partial<Settings>): Patch | undefined {
    return this.#waiting && toPatch({ settings });
  }

  /**
   * Lowers the doubt for a plan that is about to run. If that plan has a frame and an obstacle is in
   * its way, this resets the module first.
   *
   * @returns The earlier doubt, which is what the plan cannot rely on.
   */
  takeBack(frame: Frame | undefined): Doubt {
    const { scroll } = this.#planner.memory;
    const { columns } = this.#module;
    const overScroll =
      scroll &&
      frame
        ?.slice(scroll.row * columns)
        .slice(0, columns)
        .some(Boolean);
    let doubt = this.doubt;
    if (frame && (overScroll || this.rulesOut('frame'))) {
      this.#planner.reset();
      this.#malformed = false;
      doubt = 'everything';
    }
    this.doubt = frame ? 'nothing' : 'screen';
    return doubt;
  }

  /** Resets a module that has just been connected, and replays what the bytes have left. */
  replay(): void {
    this.#planner.restore();
    this.#malformed = false;
  }
}
