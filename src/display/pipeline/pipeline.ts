import type { Line } from '../../link/line.js';
import { Outbox } from '../../link/outbox.js';
import type { Command } from '../../modules/core/emulator.js';
import type { Module } from '../../modules/core/module.js';
import { PanelPlanner } from '../../planner/panel-planner.js';
import { Planner, type Degraded, type Planned } from '../../planner/planner.js';
import { VfdError } from '../../screen/error.js';
import type { Frame } from '../../screen/frame.js';
import type { Dots } from '../../screen/glyph.js';
import { showsTheSame } from '../../screen/same-state.js';
import type { DisplayState } from '../../screen/state.js';
import { emptyLayout, type Clipped, type LayoutRules } from '../../text/layout/layout.js';
import { merge, toPatch, type Patch } from '../scene/patch.js';
import {
  ResendSchedule,
  type ScheduleHost,
  type ScheduleOptions,
  type Step,
  type TimedOccasion,
} from './resend-schedule.js';
import { withReading } from '../scene/reading.js';
import { Scene } from '../scene/scene.js';
import type { SceneTimers } from '../scene/scene-timers.js';
import { ScreenWriter } from './screen-writer.js';
import { StoredCommands } from './stored-commands.js';

type Job = Patch | (() => void);

const isPatch = (job: Job | undefined): job is Patch => typeof job === 'object';

/** Drops the cells of earlier patches, as a whole new screen will leave nothing of them. */
function supersede(jobs: readonly Job[]): void {
  for (let index = jobs.length - 2; index >= 0; index--) {
    const job = jobs[index];
    if (!isPatch(job)) continue;
    if (job.superseded) return;
    if (job.cells.size > 0) Object.assign(job, emptyLayout(), { superseded: true });
  }
}

const toModuleError = (cause: unknown): VfdError =>
  new VfdError('invalid-argument', "The module's own code failed. See the cause of this error.", {
    cause,
  });

export interface Listener {
  onSend(commands: readonly Command[], isRepaint: boolean): void;
  onChange(): void;
  onError(error: VfdError): void;
}

export interface PipelineOptions extends ScheduleOptions {
  readonly rules: LayoutRules;
  readonly resetOnConnect: boolean;
  readonly timers: SceneTimers;
}

/**
 * The queue between a `Display` and its line. Patches, raw bytes and receipts wait here in order
 * until the line is free. Then they become commands, which go to the line and give a new state.
 */
export class Pipeline {
  state: DisplayState;

  readonly #rules: LayoutRules;
  readonly #listener: Listener;
  readonly #planner: Planner;
  readonly #scene: Scene;
  readonly #outbox = new Outbox<Job>((jobs) => this.#perform(jobs));
  readonly #writer: ScreenWriter;
  readonly #stored: StoredCommands;
  readonly #scheduleOptions: ScheduleOptions;
  /** There is one while a line is attached. */
  #schedule: ResendSchedule | undefined;
  /** The jobs of `refresh`. They are no update, so no repaints follow them. */
  readonly #refreshJobs = new WeakSet<Job>();
  /** Made when it is first asked for after an update. */
  #degraded: readonly Degraded[] | undefined;
  /** The time by which the bytes of the latest patch will have left the line. */
  #drawnAt = 0;

  constructor(module: Module, options: PipelineOptions, listener: Listener) {
    const { rules, resetOnConnect } = options;
    this.#rules = rules;
    this.#listener = listener;
    this.#scheduleOptions = options;
    this.#stored = new StoredCommands(module);
    this.#scene = new Scene(module, rules.typeface, () => void this.redraw(), options.timers);
    const PlannerClass = module.glassOnly ? PanelPlanner : Planner;
    this.#planner = new PlannerClass(module, rules.typeface, () => performance.now(), this.#report);
    this.#writer = new ScreenWriter(module, this.#scene, this.#planner, resetOnConnect);
    this.state = this.#planner.toState();
  }

  get defined(): Map<string, Dots> {
    return this.#scene.defined;
  }

  get degraded(): readonly Degraded[] {
    return (this.#degraded ??= this.#findDegraded());
  }

  get clipped(): readonly Clipped[] {
    return this.#scene.clipped;
  }

  /** The milliseconds until the patches that the transport has taken are on the glass. */
  get timeToGlass(): number {
    return Math.max(0, this.#drawnAt - performance.now());
  }

  /** The character that each of these cells would be shown as. */
  preview(cells: Frame): readonly (string | undefined)[] {
    return this.#planner.preview(cells, this.defined);
  }

  update(parts: Partial<Patch>): Promise<void> {
    const patch = toPatch(parts);
    const { jobs } = this.#outbox;
    const last = jobs.at(-1);
    if (patch.cells.size === this.state.cells.length) supersede(jobs);
    if (!isPatch(last)) return this.#outbox.add(patch);
    merge(last, patch);
    return this.#outbox.add();
  }

  /** Draws the scene again, after an animation's step. */
  redraw(): Promise<void> {
    return this.update({});
  }

  /** Does the waiting work now, whether the line is free or not. */
  flush(): void {
    this.#outbox.flush();
  }

  /** @param takesScreen - The bytes do more than make a setting, so they work on the page's screen. */
  send(bytes: Uint8Array, takesScreen: boolean): Promise<void> {
    const job = (): void => this.#writer.sendRaw(bytes, takesScreen);
    return this.#outbox.add(bytes.length > 0 ? job : undefined, bytes.length);
  }

  /** Resolves when the bytes have left the line, and rejects if the line ends before that. */
  print(bytes: Uint8Array): Promise<void> {
    return new Promise((resolve, reject) => {
      const fail = (message: string, cause?: unknown): void =>
        reject(new VfdError('device-lost', message, { cause }));
      void this.#outbox.add(() => {
        const { line } = this.#outbox;
        if (!line?.isOpen) {
          fail('Nothing was printed, because the display is not connected.');
          return;
        }
        try {
          this.#writer.print(bytes);
        } catch (cause) {
          reject(toModuleError(cause));
          return;
        }
        const settle = (): void =>
          line.isOpen ? resolve() : fail('The connection ended during printing.', line.error);
        // The line gets the bytes when this batch of jobs is done.
        queueMicrotask(() => line.whenFree(settle));
      });
    });
  }

  async refresh(): Promise<void> {
    await this.#outbox.add();
    for (const step of this.#planner.resendSteps('refresh')) {
      const job = (): void => {
        if (this.#writer.mayResend('refresh')) step();
      };
      this.#refreshJobs.add(job);
      await this.#outbox.add(job);
    }
  }

  /** Starts to use a line, and brings the module at its end to the state of the mirror. */
  async attach(line: Line): Promise<void> {
    this.detach();
    this.#outbox.line = line;
    const host: ScheduleHost = {
      steps: (occasion) => this.#stepsFor(occasion),
      whenIdle: (run) => this.#outbox.whenIdle(run),
    };
    this.#schedule = new ResendSchedule(line, host, this.#scheduleOptions);
    await this.#perform([() => this.#writer.startConnection()]);
  }

  /** Hands the line what is still waiting, and then leaves the module fit to stand by itself. */
  leaveAtRest(): void {
    const { line } = this.#outbox;
    if (line) this.restAnimations();
    if (line?.isOpen) void this.#outbox.add(() => this.#writer.spareTube());
    this.#outbox.flush();
  }

  /** As `leaveAtRest`, for a page that is ending. No timer will run, so it waits for none. */
  leaveAtOnce(): void {
    this.#outbox.line?.yieldToNextSend();
    this.leaveAtRest();
  }

  /** Leaves the mirror fit to stand for good, with or without a line. */
  restAnimations(): void {
    void this.#outbox.add(() => this.#writer.restAnimations());
  }

  /** Hands the line what is still waiting, and goes on without it. */
  detach(): void {
    this.leaveAtRest();
    this.#outbox.line = undefined;
    this.#writer.endConnection();
    this.#schedule?.stop();
    this.#schedule = undefined;
  }

  #perform(jobs: readonly Job[]): Promise<void> | undefined {
    const madeByJob = jobs.map((job) => {
      const done = this.#guard(() => (isPatch(job) ? this.#writer.applyPatch(job) : job()));
      // The scene must not miss a change, or a flash whose end failed would stay for ever.
      if (!done && isPatch(job)) this.#scene.apply(job);
      return this.#planner.take();
    });
    this.#degraded = undefined;
    const { line } = this.#outbox;
    const drawing = madeByJob.findLastIndex((made, at) => made.length > 0 && isPatch(jobs[at]));
    if (line && drawing >= 0) {
      // They may be queued behind a piece of a repaint.
      const start = performance.now() - Math.min(line.idleTime, 0);
      this.#drawnAt = start + line.timeFor(madeByJob.slice(0, drawing + 1).flat());
    }
    const { commands, sent } = this.#send(madeByJob.flat());
    // A screen that is shown again takes no bytes, but the glass may have been damaged since.
    const showsCells = jobs.some((job) => isPatch(job) && job.cells.size > 0);
    const isRefresh = jobs.every((job) => this.#refreshJobs.has(job));
    if (showsCells || (commands.length > 0 && !isRefresh)) {
      this.#guard(() => this.#schedule?.noteUpdate(this.#planner.traceOfRepaint()));
    }

    const before = this.state;
    this.#guard(() => {
      const state = withReading(
        this.#planner.toState(),
        this.#scene.frame ?? [],
        this.#rules,
        this,
      );
      if (commands.length > 0 || !showsTheSame(state, before)) this.state = state;
    });
    const changed = this.state !== before;
    if (commands.length > 0) this.#listener.onSend(commands, false);
    if (changed) this.#listener.onChange();
    return sent;
  }

  /** The stand-ins that were chosen before layout, and the planner's, in the order of the glass. */
  #findDegraded(): Degraded[] {
    const { columns } = this.#rules;
    const spelled = (this.#scene.frame ?? []).flatMap((cell, index) =>
      cell?.standIn
        ? { ...cell.standIn, row: Math.floor(index / columns), column: index % columns }
        : [],
    );
    return [...spelled, ...this.#planner.degraded].sort(
      (a, b) => a.row - b.row || a.column - b.column,
    );
  }

  #stepsFor(occasion: TimedOccasion): Step[] {
    const isRepaint = occasion === 'repaint';
    const steps = [
      ...(this.#stored.countResend() ? this.#planner.resendSteps('set-up') : []),
      ...this.#planner.resendSteps(occasion),
    ];
    return steps.map((step) => () => {
      this.#guard(() => {
        if (this.#writer.mayResend(isRepaint ? 'repaint' : 'refresh')) step();
      });
      const { commands, sent } = this.#send(this.#planner.take());
      if (commands.length > 0) this.#listener.onSend(commands, isRepaint);
      return { commands, sent };
    });
  }

  /** Hands the line, if there is one, what the planner has made. */
  #send(planned: Planned[]): { commands: Planned[]; sent: Promise<void> | undefined } {
    const { line } = this.#outbox;
    let commands = planned;
    if (line?.isOpen) this.#guard(() => (commands = this.#stored.ration(commands)));
    return { commands, sent: line?.send(commands) };
  }

  /** A user's own module can throw. That must not leave a promise pending, or stop later work. */
  #guard(work: () => void): boolean {
    try {
      work();
      return true;
    } catch (cause) {
      this.#planner.doubt();
      this.#report(toModuleError(cause));
      return false;
    }
  }

  /** Not at once: the listener may call back in, and the planner is in the middle of its work. */
  readonly #report = (error: VfdError): void => {
    queueMicrotask(() => this.#listener.onError(error));
  };
}
