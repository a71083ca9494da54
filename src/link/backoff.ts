import type { startTimer } from '../timers.js';

/** A device that has just been plugged in is often ready this soon. */
const FIRST_RETRY = 100;
/** A new grant, or a port that another program frees, raises no event. It is seen within this time. */
export const SLOWEST_RETRY = 5000;

/** The waits between tries. Each is twice as long as the last, until `reset` or `hurry`. */
export class Backoff {
  #delay = FIRST_RETRY;
  #wake: (() => void) | undefined;

  /** @param start - Decides whether the wait keeps Node running. */
  wait(start: typeof startTimer): Promise<void> {
    return new Promise((resolve) => {
      const cancel = start(this.#delay, resolve);
      this.#delay = Math.min(2 * this.#delay, SLOWEST_RETRY);
      this.#wake = () => {
        cancel();
        resolve();
      };
    });
  }

  reset(): void {
    this.#delay = FIRST_RETRY;
  }

  /** Ends the current wait. The next is short but not skipped, because a try may itself call this. */
  readonly hurry = (): void => {
    this.reset();
    this.#wake?.();
  };
}
