import { VfdError } from '../screen/error.js';
import type { Line } from './line.js';

/** The most raw bytes that may wait for the line. */
const RAW_LIMIT = 65_536;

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
  #looking = false;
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
    // Each call looks at the line again: in a hidden tab, the timer that waits for it runs late.
    if (!this.#looking) queueMicrotask(this.#look);
    this.#looking = true;
    return (this.#done ??= new Promise((resolve) => (this.#resolve = resolve)));
  }

  readonly #look = (): void => {
    this.#looking = false;
    if (this.line) this.line.whenFree(this.flush);
    else this.flush();
  };

  /** Does all that is waiting now, whether the line is free or not. */
  readonly flush = (): void => {
    const [jobs, resolve] = [this.jobs, this.#resolve];
    this.jobs = [];
    this.#rawBytes = 0;
    this.#done = this.#resolve = undefined;
    resolve?.(this.#perform(jobs));
  };
}
