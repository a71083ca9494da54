import { atRest, lit, READING_TIME, type Animation } from '../../text/layout/animation.js';
import { cellsIn, put, type Layout } from '../../text/layout/layout.js';
import type { SceneTimers } from './scene-timers.js';

/** A step that comes this many milliseconds late shows that the browser is slowing timers down. */
const THROTTLED = 500;

interface Running {
  /** The animation that it started with. A later one with the same key would read the text again. */
  readonly animation: Animation;
  step: number;
  /** Whether this step may stay on the glass for longer than it should. */
  resting: boolean;
  /** The step that `run` drew last. */
  drawnStep?: number;
  cancelTimer?: () => void;
}

/** Runs the animations on the screen, and keeps the step that each has reached. */
export class Animations {
  readonly #running = new Map<string, Running>();
  readonly #timers: SceneTimers;
  readonly #onStep: () => void;

  /** @param onStep - Called when an animation has moved on. */
  constructor(timers: SceneTimers, onStep: () => void) {
    this.#timers = timers;
    this.#onStep = onStep;
  }

  /** Starts and stops animations to match these layouts, and draws each into its own layout. */
  run(layouts: readonly Layout[]): void {
    const unwanted = new Map(this.#running);
    for (const layout of layouts) {
      for (const each of layout.animations) put(layout, each.start, cellsIn(layout, each).map(lit));
      for (const each of layout.animations) {
        const running = this.#running.get(each.key) ?? this.#start(each);
        const { animation, step, resting } = running;
        running.drawnStep = step;
        const cells = animation.draw(step, cellsIn(layout, each));
        put(layout, each.start, resting ? cells.map(atRest) : cells);
        unwanted.delete(each.key);
      }
    }
    for (const [key, { cancelTimer }] of unwanted) {
      cancelTimer?.();
      this.#running.delete(key);
    }
  }

  /**
   * Call it before the glass is left as it is, as at a disconnect. Until each animation's next
   * step, `run` then draws its cells at rest.
   */
  rest(): void {
    for (const running of this.#running.values()) rest(running);
  }

  #start(animation: Animation): Running {
    const running: Running = { animation, step: 0, resting: false };
    this.#running.set(animation.key, running);
    this.#waitForStep(running);
    return running;
  }

  #waitForStep(running: Running): void {
    const { animation } = running;
    const duration = animation.durationOf(running.step);
    running.cancelTimer = this.#timers.start(duration, (lateness) => {
      if (animation.showsEachStep && running.drawnStep !== running.step) {
        this.#waitForStep(running);
        this.#onStep();
        return;
      }
      running.step++;
      running.resting = false;
      // A hidden tab can stretch any step to a minute, so the next one is likely to be slow too.
      if (lateness >= THROTTLED && duration + lateness >= READING_TIME) rest(running);
      if (animation.repeats || running.step <= animation.end()) this.#waitForStep(running);
      this.#onStep();
      animation.onStep?.(running.step);
    });
  }
}

function rest(running: Running): void {
  const { animation, step } = running;
  running.resting = true;
  // Text that is at rest has been typed in full, and must not vanish again at the next step.
  if (!animation.repeats) running.step = Math.max(step, animation.end());
}
