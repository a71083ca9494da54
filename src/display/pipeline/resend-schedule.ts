import type { Line, Outgoing } from '../../link/line.js';
import type { Occasion } from '../../planner/resend/occasion.js';
import type { Trace } from '../../planner/resend/pieces.js';
import { startBackgroundTimer } from '../../timers.js';

/** The occasions that come by the clock. */
export type TimedOccasion = Extract<Occasion, 'repaint' | 'periodic-refresh'>;

/** Hands one piece to the line. `sent` resolves when the transport has taken it. */
export type Step = () => { commands: readonly Outgoing[]; sent: Promise<void> | undefined };

/** What a schedule needs from its pipeline. */
export interface ScheduleHost {
  steps(occasion: TimedOccasion): Step[];
  /** Calls `run` when the line is free and no update needs it. */
  whenIdle(run: () => void): void;
}

export interface ScheduleOptions {
  /** With 0 there are no refreshes, and no repaints either. */
  readonly refreshInterval: number;
  readonly repaint: boolean;
}

/**
 * When repaints are due, in milliseconds after the latest update. The first is soon enough to be
 * over within a second. A repaint can be damaged too, so more follow, ever further apart.
 */
const DELAYS = [250, 1000, 4000, 16_000];

/** The least time between two repaints that put out a steady cursor. */
const FLICKER_INTERVAL = 16_000;

/**
 * Repaints are paid for with time: one that keeps the line busy for 100 ms costs 450 ms. That gives
 * them 22% of the line in the long run, which leaves a margin below a quarter.
 */
const COST = 4.5;

/**
 * How many milliseconds can be saved up to pay for a repaint: about the cost of one on a 20x4 at
 * 9600 baud. The later repaints of a series wait until this much is saved, so the first repaint
 * after the next update seldom has to wait.
 */
const MOST_SAVED = 1000;

/**
 * Where line time has to be measured, a byte counts for at most this many milliseconds, as at 1000
 * baud. The rest is taken for a pause of the page, such as a dialog.
 */
const SLOWEST_BYTE = 10;

/**
 * Decides when the mirror is sent again, for as long as one line is in use. No display reports a
 * damaged byte or a power cut. So each update is followed by a few repaints, and a refresh comes at
 * a fixed interval. They share one timer, run one at a time, and let updates go first.
 *
 * A new update starts the series of repaints again, but never puts off the repaint that an earlier
 * update is waiting for. So under a marquee that steps every 200 ms, a repaint still starts 250 ms
 * after the first step that the last one did not cover.
 */
export class ResendSchedule {
  readonly #line: Line;
  readonly #host: ScheduleHost;
  readonly #refreshInterval: number;
  readonly #delays: readonly number[];
  #refreshDue: number;
  /** The times at which repaints are due, rising. */
  #repaintsDue: number[] = [];
  /** Whether an update has gone out since the latest repaint began. */
  #hasNewUpdate = false;
  /** The time by which the repaints so far are paid for. */
  #paidAt = -Infinity;
  #trace: Trace = 'none';
  /** When a repaint last put out a steady cursor. */
  #flickeredAt = -Infinity;
  #state: 'waiting' | 'sending' | 'stopped' = 'waiting';
  #timer: { readonly time: number; readonly cancel: () => void } | undefined;

  constructor(line: Line, host: ScheduleHost, { refreshInterval, repaint }: ScheduleOptions) {
    this.#line = line;
    this.#host = host;
    this.#refreshInterval = refreshInterval || Infinity;
    this.#refreshDue = performance.now() + this.#refreshInterval;
    const needed = DELAYS.filter((delay, index) => index === 0 || delay < refreshInterval);
    this.#delays = repaint && refreshInterval > 0 && !line.isReliable ? needed : [];
    void line.ended.then(() => this.stop());
    this.#setTimer();
  }

  /** Starts the series of repaints again. If they can be seen, it has only the first. */
  noteUpdate(trace: Trace): void {
    const [first, ...others] = this.#delays.map((delay) => performance.now() + delay);
    if (first === undefined) return;
    const [awaited = first] = this.#hasNewUpdate ? this.#repaintsDue : [];
    this.#trace = trace;
    this.#repaintsDue = [awaited, ...(trace === 'none' ? others : [])];
    this.#hasNewUpdate = true;
    this.#setTimer();
  }

  /** Ends the timer, and leaves out the rest of what is being sent. */
  stop(): void {
    this.#state = 'stopped';
    this.#setTimer();
  }

  /** When the next repaint may start. */
  get #repaintTime(): number {
    return Math.max(
      this.#repaintsDue[0] ?? Infinity,
      this.#paidAt + (this.#hasNewUpdate ? 0 : MOST_SAVED),
      this.#trace === 'flicker' ? this.#flickeredAt + FLICKER_INTERVAL : -Infinity,
    );
  }

  #setTimer(): void {
    const time =
      this.#state === 'waiting' ? Math.min(this.#repaintTime, this.#refreshDue) : Infinity;
    if (time === this.#timer?.time) return;
    this.#timer?.cancel();
    this.#timer = undefined;
    if (time === Infinity) return;
    const cancel = startBackgroundTimer(time - performance.now(), () => void this.#run(time));
    this.#timer = { time, cancel };
  }

  async #run(time: number): Promise<void> {
    this.#timer = undefined;
    this.#state = 'sending';
    await (time === this.#refreshDue ? this.#refresh() : this.#repaint(time));
    if (this.#isStopped()) return;
    this.#state = 'waiting';
    this.#setTimer();
  }

  async #refresh(): Promise<void> {
    this.#refreshDue = performance.now() + this.#refreshInterval;
    await this.#send('periodic-refresh');
  }

  async #repaint(time: number): Promise<void> {
    // On a slow line, one repaint stands for all that became due while it had to wait.
    this.#repaintsDue = this.#repaintsDue.filter((due) => due > time);
    this.#hasNewUpdate = false;
    if (this.#trace === 'flicker') this.#flickeredAt = performance.now();
    const paidFrom = Math.max(this.#paidAt, performance.now() - MOST_SAVED);
    this.#paidAt = paidFrom + COST * (await this.#send('repaint'));
  }

  /** Sends each piece when no update needs the line. Resolves with the line time that they took. */
  async #send(occasion: TimedOccasion): Promise<number> {
    let lineTime = 0;
    for (const step of this.#host.steps(occasion)) {
      if (this.#isStopped()) break;
      lineTime += await new Promise<number>((done) =>
        this.#host.whenIdle(() => done(this.#isStopped() ? 0 : this.#measure(step))),
      );
    }
    return lineTime;
  }

  async #measure(step: Step): Promise<number> {
    const start = performance.now();
    const { commands, sent } = step();
    await sent;
    // A transport that states no byte time resolves a write when it has been sent.
    const length = commands.reduce((sum, { bytes }) => sum + bytes.length, 0);
    const measured = Math.min(performance.now() - start, SLOWEST_BYTE * length);
    return this.#line.timeFor(commands) || measured;
  }

  /** Check this after each wait. */
  #isStopped(): boolean {
    return this.#state === 'stopped' || !this.#line.isOpen;
  }
}
