import { atRest, READING_TIME, type Animation } from '../../text/layout/animation.js';
import type { Layout } from '../../text/layout/layout.js';
import type { SceneTimers } from './scene-timers.js';

/** What a turn needs to tell time. */
export interface TurnClock {
  readonly timers: SceneTimers;
  /** The milliseconds until the updates that the transport has taken are on the glass. */
  timeToGlass(): number;
}

let turns = 0;

/**
 * The time that a flash or a page of a rotation has on the glass. It ends when its duration is
 * over and the text that it follows has been shown once to its end.
 */
export class Turn {
  /** Goes into the keys of its animations, so that they start from their first step. */
  readonly #id = ++turns;
  readonly #clock: TurnClock;
  readonly #onEnd: () => void;
  /** The keys of the animations on the glass that are still short of their end. */
  #unfinished = new Set<string>();
  readonly #finished = new Set<string>();
  /** Those that were unfinished when the duration was over. Text that keeps changing adds none. */
  #awaited: string[] | undefined;
  #cancelTimer: (() => void) | undefined;
  #isStopped = false;

  constructor(clock: TurnClock, onEnd: () => void) {
    this.#clock = clock;
    this.#onEnd = onEnd;
  }

  /** @param sent - Resolves when the transport has the picture. A busy line does not shorten a turn. */
  async start(duration: number, sent: Promise<void>): Promise<void> {
    await sent;
    if (this.#isStopped) return;
    this.#cancelTimer = this.#clock.timers.start(duration + this.#clock.timeToGlass(), () => {
      this.#awaited = [...this.#unfinished];
      this.#endIfFinished();
    });
  }

  stop(): void {
    this.#isStopped = true;
    this.#cancelTimer?.();
  }

  /** Waits for this layout's text in place of an earlier one's. Returns the layout to draw. */
  follow(layout: Layout): Layout {
    // What has no end to wait for is left as it is, so that all blinking keeps one beat.
    const animations = layout.animations.map((each) =>
      each.end() > 0 ? this.#followed(each) : each,
    );
    const keys = animations.filter((each) => each.end() > 0).map(({ key }) => key);
    for (const key of this.#finished) if (!keys.includes(key)) this.#finished.delete(key);
    this.#unfinished = new Set(keys.filter((key) => !this.#finished.has(key)));
    // Not at once, or the caller would draw this layout over what follows the turn.
    if (this.#awaited) queueMicrotask(() => this.#endIfFinished());
    return { ...layout, animations };
  }

  /** The same animation, holding still at its end for long enough that the end can be read. */
  #followed(animation: Animation): Animation {
    const key = `${this.#id}:${animation.key}`;
    const holdsAt = (step: number): boolean => step === animation.end();
    return {
      ...animation,
      key,
      showsEachStep: true,
      durationOf: (step) => Math.max(animation.durationOf(step), holdsAt(step) ? READING_TIME : 0),
      draw: (step, beneath) => {
        const cells = animation.draw(step, beneath);
        return holdsAt(step) ? cells.map(atRest) : cells;
      },
      onStep: (step) => {
        if (step <= animation.end() || !this.#unfinished.delete(key)) return;
        this.#finished.add(key);
        this.#endIfFinished();
      },
    };
  }

  #endIfFinished(): void {
    const awaited = this.#awaited;
    if (this.#isStopped || !awaited || awaited.some((key) => this.#unfinished.has(key))) return;
    this.#awaited = undefined;
    this.#onEnd();
  }
}
