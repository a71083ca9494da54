import type { Module } from '../../modules/core/module.js';
import type { Planner } from '../../planner/planner.js';
import { adjusts, draws, NO_OVERLAYS, toPatch, type Patch } from '../scene/patch.js';
import { RawBytes } from './raw-bytes.js';
import type { Scene } from '../scene/scene.js';

/**
 * Decides what the planner must do for each patch, raw call and connection. Three parties can have
 * drawn what is on the glass: the scene, the page's raw bytes, and an earlier page. This class
 * hands the glass from one to the next. It knows nothing of time or of the line.
 */
export class ScreenWriter {
  readonly #scene: Scene;
  readonly #planner: Planner;
  readonly #raw: RawBytes;
  /** Whether the bytes that take the line from a printer may show as text. */
  readonly #deselectShows: boolean;
  /** Whether the next connection starts with a reset. Only the first may do without. */
  #resetsOnConnect: boolean;
  /** Whether the page has said yet what to show. */
  #hasScreen = false;
  /** The glass still shows what an earlier page left, which the mirror knows nothing of. */
  #keepsOldPicture = false;

  constructor(module: Module, scene: Scene, planner: Planner, resetOnConnect: boolean) {
    this.#scene = scene;
    this.#planner = planner;
    this.#raw = new RawBytes(module, planner);
    this.#deselectShows = !!module.dialect.deselectPrinter;
    this.#resetsOnConnect = resetOnConnect;
  }

  applyPatch(patch: Patch): void {
    if (draws(patch) || patch.superseded) this.#replaceOldPicture(() => this.#paint(patch));
    else if (this.#printerMayListen) this.#planner.withhold(() => this.#paint(patch));
    else this.#paint(patch);
  }

  /** @param takesScreen - The bytes do more than make a setting, so they work on the page's screen. */
  sendRaw(bytes: Uint8Array, takesScreen: boolean): void {
    const scene = this.#scene;
    const raw = this.#raw;
    if (takesScreen) this.#replaceOldPicture(() => this.#prepareForRawBytes());
    else if (this.#printerMayListen) this.#replaceOldPicture(() => undefined);
    const settings = raw.send(bytes);
    Object.assign(scene.settings, settings);
    if (raw.doubt !== 'nothing') scene.release();
    // Under an overlay, a cursor or a bar that the bytes have lit goes out again.
    const next = raw.resume(settings) ?? (scene.hasOverlay && toPatch());
    if (next) this.#paint(next);
  }

  print(bytes: Uint8Array): void {
    // Raw bytes may have left the module deaf to the command that selects the printer.
    if (this.#raw.rulesOut('command')) this.#draw(toPatch());
    this.restAnimations();
    this.#planner.print(bytes);
  }

  /** Before the glass is left as it is: lights what blinks, and marks a number that a marquee cuts. */
  restAnimations(): void {
    if (this.#scene.restAnimations()) this.#paint(toPatch());
  }

  /** Brings a module that has just been connected to the state of the mirror. */
  startConnection(): void {
    const raw = this.#raw;
    const planner = this.#planner;
    const resets = this.#resetsOnConnect;
    this.#resetsOnConnect = true;
    if (raw.rulesOut('replay')) this.#draw(toPatch());
    else if (resets || raw.rulesOut('repaint') || planner.memory.scroll) raw.replay();
    else if (this.#hasScreen) planner.overwrite();
    else {
      planner.endHalfCommand();
      this.#keepsOldPicture = true;
    }
  }

  /** Before the module is let go: turns on its own screen saver, if it has one. */
  spareTube(): void {
    if (!this.#printerMayListen && !this.#raw.rulesOut('command')) this.#planner.spareTube();
  }

  endConnection(): void {
    this.#keepsOldPicture = false;
  }

  /** Whether the mirror may be sent to the module again now. */
  mayResend(work: 'refresh' | 'repaint'): boolean {
    return !this.#keepsOldPicture && !this.#raw.rulesOut(work);
  }

  /**
   * An earlier page may have stopped in the middle of a receipt, and taking the line back would
   * spoil its picture. Settings then wait for the first screen. Raw bytes cannot wait, and blank it.
   */
  get #printerMayListen(): boolean {
    return this.#keepsOldPicture && this.#deselectShows;
  }

  /** Runs work that says what to show. The first such work replaces an earlier page's picture. */
  #replaceOldPicture(work: () => void): void {
    const overwrites = this.#keepsOldPicture;
    this.#hasScreen = true;
    this.#keepsOldPicture = false;
    if (overwrites) this.#planner.overwrite(work);
    else work();
  }

  /** Ends any overlay, and leaves the animations at rest. */
  #prepareForRawBytes(): void {
    // An overlay may also be waiting for the end of a half-sent command.
    if (this.#scene.hasOverlay || this.#raw.hasWaitingPatch) {
      this.#paint(toPatch({ overlays: { ...NO_OVERLAYS } }));
    }
    this.restAnimations();
  }

  #paint(latest: Patch): void {
    const raw = this.#raw;
    // A screen that was superseded is never shown, but the raw bytes after it rely on its reset.
    const resets = !!latest.superseded && raw.rulesOut('command');
    const patch = raw.admit(latest, resets || latest.cells.size > 0 || !!latest.overlays.flash);
    if (!patch) return;
    if (resets || draws(patch) || raw.doubt === 'nothing') this.#draw(patch);
    else if (adjusts(patch)) this.#adjust(patch);
  }

  /** Plans the whole scene, starting from what raw bytes left if they have the screen. */
  #draw(patch: Patch): void {
    if (this.#raw.doubt !== 'nothing') this.#scene.adopt(this.#planner.toState());
    this.#plan(patch);
  }

  /** Changes settings or the cursor, and leaves the screen to raw bytes if the module allows. */
  #adjust(patch: Patch): void {
    if (patch.cursor) {
      // What the caller left out stays where the raw bytes put it.
      const { row, column } = this.#planner.toState().cursor;
      patch.cursor = { row, column, ...patch.cursor };
    }
    if (this.#raw.rulesOut('command')) this.#draw(patch);
    else this.#plan(patch);
  }

  #plan(patch: Patch): void {
    const goal = this.#scene.apply(patch);
    this.#planner.plan(goal, this.#raw.takeBack(goal.frame));
  }
}
