import type { after } from '../timers.js';

const FIRST_RETRY = 100;
export const SLOWEST_RETRY = 5000;

/** The waits between tries: ever longer, unless there is news. */
export class Backoff {
  readonly #startTimer: typeof after;
  #delay = FIRST_RETRY;
  #wake: (() => void) | undefined;

  /** @param startTimer - Decides whether the waits keep Node running. */
  constructor(startTimer: typeof after) {
    this.#startTimer = startTimer;
  }

  wait(): Promise<void> {
    return new Promise((resolve) => {
      const cancel = this.#startTimer(this.#delay, resolve);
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

  /** Ends this wait at once. The next is short but never skipped, as a try may itself make news. */
  readonly hurry = (): void => {
    this.reset();
    this.#wake?.();
  };
}
