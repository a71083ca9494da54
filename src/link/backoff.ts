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

  async wait(): Promise<void> {
    const delay = this.#delay;
    this.#delay = Math.min(2 * delay || FIRST_RETRY, SLOWEST_RETRY);
    if (delay === 0) return;
    await new Promise<void>((resolve) => {
      const cancel = this.#startTimer(delay, () => this.#wake?.());
      this.#wake = () => {
        cancel();
        this.#wake = undefined;
        resolve();
      };
    });
  }

  reset(): void {
    this.#delay = FIRST_RETRY;
  }

  /** Ends this wait, or else skips the next. It needs no timer, which a hidden tab would delay. */
  readonly hurry = (): void => {
    this.#delay = this.#wake ? FIRST_RETRY : 0;
    this.#wake?.();
  };
}
