import { emptyLayout, type Layout } from '../../text/layout/layout.js';
import type { Patch } from './patch.js';
import type { ScreenSource } from './screen-source.js';
import { Turn, type TurnClock } from './turn.js';

export interface OverlayOptions {
  /** Milliseconds with no change before the display sleeps, or 0 for never. */
  readonly sleepAfter: number;
  /** What to show after some milliseconds with no change. */
  readonly idle: { readonly after: number; readonly source: ScreenSource } | undefined;
}

export interface OverlayHost extends TurnClock {
  update(parts: Partial<Patch>): Promise<void>;
  /** Called when `cover` has changed. */
  onCover(): void;
}

/** What hides the main screen. `'night'` is the sleep that only `wake` ends. */
export type Cover = 'sleep' | 'flash' | 'night' | 'idle' | undefined;

/**
 * Starts and ends the things that can hide the main screen: a flash, the idle screen and sleep. The
 * scene draws whichever is on top.
 */
export class Overlays {
  /** How often the display has been put to sleep. It tells whether a page's function did that. */
  sleepCount = 0;

  readonly #host: OverlayHost;
  readonly #options: OverlayOptions;
  #sleeps = false;
  #isNight = false;
  #showsIdle = false;
  #flash: Turn | undefined;
  #reportedCover: Cover;
  /** Stops the timers of the present time with no change. Each such time has its own array. */
  #quietTimers: (() => void)[] = [];

  constructor(host: OverlayHost, options: OverlayOptions) {
    this.#host = host;
    this.#options = options;
    this.#restartTimers();
  }

  /** The overlay that is on top. */
  get cover(): Cover {
    if (this.#sleeps) return 'sleep';
    if (this.#flash) return 'flash';
    if (this.#isNight) return 'night';
    return this.#showsIdle ? 'idle' : undefined;
  }

  get asleep(): boolean {
    return this.cover === 'sleep' || this.cover === 'night';
  }

  sleep(untilWake: boolean): Promise<void> {
    this.#isNight ||= untilWake;
    this.#sleeps = !untilWake;
    this.sleepCount++;
    // Nothing scrolls in the dark, so a flash must not wait for that.
    if (this.#sleeps) this.#flash?.follow(emptyLayout());
    this.#restartTimers();
    return this.#update({});
  }

  wake(): Promise<void> {
    this.#isNight = false;
    return this.change({});
  }

  /** Makes a change that counts as activity. It ends the idle screen, and sleep but for the night's. */
  change(parts: Partial<Patch>): Promise<void> {
    this.#sleeps = this.#showsIdle = false;
    this.#restartTimers();
    return this.#update({ ...parts, overlays: { ...parts.overlays, idle: undefined } });
  }

  flash(layout: Layout, duration: number, finishScrolling: boolean): Promise<void> {
    this.#flash?.stop();
    const turn = (this.#flash = new Turn(this.#host, () => void this.endFlash()));
    const flash = finishScrolling ? turn.follow(layout) : layout;
    return turn.start(duration, this.change({ overlays: { flash } }));
  }

  endFlash(): Promise<void> {
    if (this.#flash) this.#dropFlash();
    return this.#update({ overlays: { flash: undefined } });
  }

  /** Ends all overlays for raw bytes. It sends no update: the pipeline ends them with the bytes. */
  dropAll(): void {
    this.#sleeps = this.#isNight = this.#showsIdle = false;
    this.#reportedCover = undefined;
    this.#dropFlash();
  }

  #dropFlash(): void {
    this.#flash?.stop();
    this.#flash = undefined;
    this.#restartTimers();
  }

  #update(parts: Partial<Patch>): Promise<void> {
    const { asleep, cover } = this;
    const sent = this.#host.update({ ...parts, overlays: { ...parts.overlays, asleep } });
    if (cover !== this.#reportedCover) {
      this.#reportedCover = cover;
      this.#host.onCover();
    }
    return sent;
  }

  /** Neither timer runs during a flash or while the display sleeps. */
  #restartTimers(): void {
    const { sleepAfter, idle } = this.#options;
    const { timers } = this.#host;
    for (const stop of this.#quietTimers) stop();
    const quietTimers: (() => void)[] = (this.#quietTimers = []);
    if (this.#flash || this.asleep) return;
    // The sleep timer is first, so that equal times do not show the idle screen for a moment.
    if (sleepAfter > 0) quietTimers.push(timers.start(sleepAfter, () => void this.sleep(false)));
    if (idle) quietTimers.push(timers.start(idle.after, () => this.#startIdle(idle.source)));
  }

  #startIdle(source: ScreenSource): void {
    const quietTimers = this.#quietTimers;
    const draw = (): void => {
      const idle = source.read();
      // The page's function has changed the screen, or put it to sleep.
      if (quietTimers !== this.#quietTimers) return;
      this.#showsIdle = !!idle;
      void this.#update({ overlays: { idle } });
    };
    if (source.isLive) quietTimers.push(this.#host.timers.everySecond(draw));
    draw();
  }
}
