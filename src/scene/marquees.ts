import { put, type Layout, type Loop } from '../text/layout.js';
import { after, repeat } from '../timers.js';

interface Running {
  /** The first of its equals, which has read the text already. */
  readonly loop: Loop;
  step: number;
  stop?: () => void;
}

/** The marquees that are moving, each at its step. */
export class Marquees {
  readonly #running = new Map<string, Running>();
  readonly #onStep: () => void;

  /** @param onStep - Called when one has moved on. */
  constructor(onStep: () => void) {
    this.#onStep = onStep;
  }

  /** Starts and stops marquees to match these layouts, and draws each into its own. */
  run(layouts: readonly Layout[]): void {
    const unwanted = new Map(this.#running);
    for (const layout of layouts) {
      for (const each of layout.loops) {
        const { loop, step } = this.#running.get(each.key) ?? this.#start(each);
        put(layout, loop.start, loop.cellsAt(step));
        unwanted.delete(loop.key);
      }
    }
    for (const [key, { stop }] of unwanted) {
      stop?.();
      this.#running.delete(key);
    }
  }

  #start(loop: Loop): Running {
    const running: Running = { loop, step: 0 };
    const move = (): void => {
      running.stop = repeat(loop.interval, () => {
        running.step = (running.step + 1) % loop.lap();
        if (running.step === 0 && loop.pause > 0) hold();
        this.#onStep();
      });
    };
    const hold = (): void => {
      running.stop?.();
      running.stop = after(loop.pause, move);
    };
    if (loop.pause > 0) hold();
    else move();
    this.#running.set(loop.key, running);
    return running;
  }
}
