const FIRST_RETRY = 100;
export const SLOWEST_RETRY = 5000;

/** The waits between tries: ever longer, unless there is news. */
export class Backoff {
  #delay = FIRST_RETRY;
  #wake: (() => void) | undefined;

  wait(): Promise<void> {
    const delay = this.#delay;
    this.#delay = Math.min(2 * delay || FIRST_RETRY, SLOWEST_RETRY);
    return new Promise((resolve) => {
      if (!delay) return resolve();
      const timer = setTimeout(() => this.#wake?.(), delay);
      this.#wake = () => {
        clearTimeout(timer);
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
