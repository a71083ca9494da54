import type { Line } from '../link/line.js';
import { Outbox } from '../link/outbox.js';
import type { Command } from '../modules/emulator.js';
import type { Module } from '../modules/module.js';
import { Planner, type Degraded } from '../planner/planner.js';
import type { VfdError } from '../screen/error.js';
import type { Dots } from '../screen/glyph.js';
import type { DisplayState } from '../screen/state.js';
import { merge, toPatch, type Patch } from './patch.js';
import { Scene } from './scene.js';

type Job = Patch | (() => void);

const isPatch = (job: Job | undefined): job is Patch => typeof job === 'object';

export interface Listener {
  onSend(commands: readonly Command[]): void;
  onChange(): void;
  onError(error: VfdError): void;
}

/** The one path for the data: patches and raw bytes in, in order; commands and states out. */
export class Pipeline {
  state: DisplayState;

  readonly #listener: Listener;
  readonly #planner: Planner;
  readonly #scene: Scene;
  readonly #outbox = new Outbox<Job>((jobs) => this.#perform(jobs));

  constructor(module: Module, listener: Listener) {
    this.#listener = listener;
    this.#scene = new Scene(module, () => void this.update({}));
    this.#planner = new Planner(
      module,
      () => performance.now(),
      // Not at once: the listener may call back in, and the planner is in the middle of its work.
      (error) => queueMicrotask(() => listener.onError(error)),
    );
    this.state = this.#planner.snapshot();
  }

  get defined(): Map<string, Dots> {
    return this.#scene.defined;
  }

  get degraded(): readonly Degraded[] {
    return this.#planner.degraded;
  }

  update(parts: Partial<Patch>): Promise<void> {
    const patch = toPatch(parts);
    const { jobs } = this.#outbox;
    const last = jobs.at(-1);
    if (patch.cells.size === this.state.cells.length) {
      // Nothing of an older screen would remain, so it need never be sent.
      for (const job of jobs) if (isPatch(job)) Object.assign(job, { cells: new Map(), loops: [] });
    }
    if (!isPatch(last)) return this.#outbox.add(patch);
    merge(last, patch);
    return this.#outbox.add();
  }

  send(bytes: Uint8Array): Promise<void> {
    const job = (): void => {
      const { settings, tookOver } = this.#planner.raw(bytes);
      Object.assign(this.#scene.settings, settings);
      if (tookOver) this.#scene.release();
    };
    return this.#outbox.add(bytes.length > 0 ? job : undefined, bytes.length);
  }

  async refresh(): Promise<void> {
    await this.#outbox.add();
    for (const step of this.#planner.refreshSteps()) await this.#outbox.add(step);
  }

  /** Starts to use a line, and brings the module at its end to the state of the mirror. */
  async attach(line: Line): Promise<void> {
    this.detach();
    this.#outbox.line = line;
    await this.#perform([() => this.#planner.restore()]);
  }

  /** Hands the line what is still waiting, and goes on without it. */
  detach(): void {
    this.#outbox.flush();
    this.#outbox.line = undefined;
  }

  #perform(jobs: readonly Job[]): Promise<void> | undefined {
    for (const job of jobs) {
      if (isPatch(job)) this.#paint(job);
      else job();
    }
    const commands = this.#planner.take();
    const sent = this.#outbox.line?.send(commands);

    const state = this.#planner.snapshot();
    const changed = commands.length > 0 || state.lines.join() !== this.state.lines.join();
    if (changed) this.state = state;
    if (commands.length > 0) this.#listener.onSend(commands);
    if (changed) this.#listener.onChange();
    return sent;
  }

  #paint(patch: Patch): void {
    const planner = this.#planner;
    const asked = patch.cells.size > 0 || !!patch.cursor || Object.keys(patch.settings).length > 0;
    // A marquee's step or a new glyph must not cut into what the caller is sending raw.
    if (!asked && (planner.midCommand || this.#scene.released)) return;
    if (patch.cells.size > 0 || planner.deaf) this.#scene.adopt(() => planner.snapshot());
    planner.plan(this.#scene.apply(patch));
  }
}
