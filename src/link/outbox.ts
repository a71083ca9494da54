import { VfdError } from '../screen/error.js';
import type { Line } from './line.js';

/** The most raw bytes that may wait: over a minute's worth at 9600 baud, so more is a runaway loop. */
const RAW_LIMIT = 65_536;

/**
 * On a line that is never idle, background work goes first once it has waited this many times as
 * long as the newest job: after 5 s, it goes ahead of a job that is under 100 ms old. So it is never
 * put off for ever, and the job that it delays is a fresh one.
 */
const BACKGROUND_PATIENCE = 50;

/** A timer that is on time finds the line idle for a few milliseconds. This is well above that. */
const IDLE_LINE = 50;

/**
 * Holds work until the line is free, so that it is done against the newest state, and all that
 * was asked for in one tick is done together.
 */
export class Outbox<Job> {
  /** With no line, work is done as soon as the tick ends. */
  line: Line | undefined;
  /** What is waiting, oldest first. Its owner may merge new work into it. */
  jobs: Job[] = [];

  readonly #perform: (jobs: Job[]) => Promise<void> | undefined;
  #rawBytes = 0;
  #checkIsQueued = false;
  #newestJobTime = 0;
  #background: { readonly run: () => void; readonly since: number } | undefined;
  /** Shared by all that are waiting, so that a million calls cost no more memory than one. */
  #done: Promise<void> | undefined;
  #resolve: ((sent: Promise<void> | undefined) => void) | undefined;

  /** @param perform - Does the jobs, and returns when their bytes are with the transport. */
  constructor(perform: (jobs: Job[]) => Promise<void> | undefined) {
    this.#perform = perform;
  }

  /** Resolves when all that is waiting has been handed to the transport. */
  add(job?: Job, rawBytes = 0): Promise<void> {
    if (this.#rawBytes + rawBytes > RAW_LIMIT) {
      const message = `At most ${RAW_LIMIT} raw bytes may wait. Send less at a time, and await it.`;
      throw new VfdError('limit-exceeded', message);
    }
    this.#rawBytes += rawBytes;
    if (job) this.jobs.push(job);
    this.#newestJobTime = performance.now();
    this.#queueCheck();
    return (this.#done ??= new Promise((resolve) => (this.#resolve = resolve)));
  }

  /** Calls `run` when the line is free and no job needs it. It replaces an earlier such call. */
  whenIdle(run: () => void): void {
    this.#background = { run, since: performance.now() };
    this.#queueCheck();
  }

  /** Does all the jobs that are waiting now, whether the line is free or not. */
  flush(): void {
    const [jobs, resolve] = [this.jobs, this.#resolve];
    this.jobs = [];
    this.#rawBytes = 0;
    this.#done = this.#resolve = undefined;
    resolve?.(this.#perform(jobs));
  }

  /** Each call looks at the line again: in a hidden tab, the timer that waits for it runs late. */
  #queueCheck(): void {
    if (this.#checkIsQueued) return;
    this.#checkIsQueued = true;
    queueMicrotask(() => {
      this.#checkIsQueued = false;
      if (this.line?.isYielding) this.flush();
      if (!this.#done && !this.#background) return;
      if (this.line) this.line.whenFree(this.#takeTurn);
      else this.#takeTurn();
    });
  }

  /** Gives the free line either to the jobs or to the background work. */
  readonly #takeTurn = (): void => {
    const background = this.#background;
    if (background && (!this.#done || this.#isOverdue(background.since))) {
      const { line } = this;
      // Where timers run once a second, a job must not wait for the timer that follows background
      // work. On a full line it does wait, so that a newer job can still replace it.
      const isFull = this.#done && line && line.idleTime < IDLE_LINE;
      this.#background = undefined;
      background.run();
      if (!isFull) line?.yieldToNextSend();
    } else {
      this.flush();
    }
    if (this.#done ?? this.#background) this.#queueCheck();
  };

  #isOverdue(since: number): boolean {
    const now = performance.now();
    // The extra millisecond keeps a job that came just now ahead of work that came just before it.
    return now - since > BACKGROUND_PATIENCE * (now - this.#newestJobTime + 1);
  }
}
