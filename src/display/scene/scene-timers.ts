import { startBackgroundTimer } from '../../timers.js';

/** The most that a timer can wait. */
const LONGEST_WAIT = 2 ** 31 - 1;

interface Timer {
  readonly due: number;
  readonly callback: (lateness: number) => void;
  cancel?: () => void;
}

/** Owns every timer that changes what one display shows, so that they can be stopped together. */
export class SceneTimers {
  readonly #timers = new Set<Timer>();
  #paused = false;

  /**
   * Calls back once, unless the returned function is called first. `Infinity` never calls back.
   *
   * @param callback - Gets the milliseconds by which the browser has delayed the call.
   */
  start(milliseconds: number, callback: (lateness: number) => void): () => void {
    const timer: Timer = { due: performance.now() + milliseconds, callback };
    if (milliseconds < Infinity) {
      this.#timers.add(timer);
      if (!this.#paused) this.#arm(timer, milliseconds);
    }
    return () => {
      timer.cancel?.();
      this.#timers.delete(timer);
    };
  }

  /** Calls `tick` as the wall clock's second changes, so that a clock never skips one. */
  everySecond(tick: () => void): () => void {
    let cancel: () => void;
    const wait = (): void => {
      cancel = this.start(1000 - (Date.now() % 1000), () => {
        // The next wait starts first, so that `tick` can end it.
        wait();
        tick();
      });
    };
    wait();
    return () => cancel();
  }

  /** While paused, no timer holds on to the display. What falls due meanwhile is called afterwards. */
  setPaused(paused: boolean): void {
    if (paused === this.#paused) return;
    this.#paused = paused;
    for (const timer of this.#timers) {
      if (paused) timer.cancel?.();
      else this.#arm(timer, Math.max(0, timer.due - performance.now()));
    }
  }

  #arm(timer: Timer, milliseconds: number): void {
    const expected = performance.now() + milliseconds;
    timer.cancel = startBackgroundTimer(Math.min(milliseconds, LONGEST_WAIT), () => {
      this.#timers.delete(timer);
      timer.callback(performance.now() - expected);
    });
  }
}
