import type { Line } from '../link/line.js';
import { Outbox } from '../link/outbox.js';
import type { Command } from '../modules/emulator.js';
import type { Module } from '../modules/module.js';
import { Planner, type Degraded } from '../planner/planner.js';
import type { VfdError } from '../screen/error.js';
import type { Frame } from '../screen/frame.js';
import type { Dots } from '../screen/glyph.js';
import type { DisplayState } from '../screen/state.js';
import { emptyLayout, type Clipped, type LayoutRules } from '../text/layout.js';
import { readingLines } from '../text/arrange.js';
import { adjusts, draws, merge, toPatch, type Patch } from './patch.js';
import { RawBytes } from './raw-bytes.js';
import { Scene } from './scene.js';

type Job = Patch | (() => void);

const isPatch = (job: Job | undefined): job is Patch => typeof job === 'object';

/** Drops the cells that wait behind raw bytes, as a new screen will leave nothing of them. */
function supersede(jobs: readonly Job[]): void {
  for (let index = jobs.length - 2; index >= 0; index--) {
    const job = jobs[index];
    if (!isPatch(job)) continue;
    if (job.superseded) return;
    if (job.cells.size > 0) Object.assign(job, emptyLayout(), { superseded: true });
  }
}

export interface Listener {
  onSend(commands: readonly Command[]): void;
  onChange(): void;
  onError(error: VfdError): void;
}

/** The one path for the data: patches and raw bytes in, in order; commands and states out. */
export class Pipeline {
  state: DisplayState;

  readonly #rules: LayoutRules;
  readonly #listener: Listener;
  readonly #planner: Planner;
  readonly #scene: Scene;
  readonly #outbox = new Outbox<Job>((jobs) => this.#perform(jobs));
  readonly #raw: RawBytes;
  /** Made when it is first asked for after an update. */
  #degraded: readonly Degraded[] | undefined;

  constructor(module: Module, rules: LayoutRules, listener: Listener) {
    this.#rules = rules;
    this.#listener = listener;
    this.#scene = new Scene(module, rules.typeface, () => void this.redraw());
    this.#planner = new Planner(
      module,
      rules.typeface,
      () => performance.now(),
      // Not at once: the listener may call back in, and the planner is in the middle of its work.
      (error) => queueMicrotask(() => listener.onError(error)),
    );
    this.#raw = new RawBytes(module, this.#planner);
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

  /** Draws the scene again, after a marquee's step or a new glyph. */
  redraw(): Promise<void> {
    return this.update({});
  }

  /** @param uncover - First brings back the screen itself, for the bytes to work on. */
  send(bytes: Uint8Array, uncover: boolean): Promise<void> {
    const job = (): void => {
      if (uncover) this.#paint(toPatch({ covers: { flash: undefined, asleep: false } }));
      this.#pass(bytes);
    };
    return this.#outbox.add(bytes.length > 0 ? job : undefined, bytes.length);
  }

  async refresh(): Promise<void> {
    await this.#outbox.add();
    for (const step of this.#planner.refreshSteps()) {
      await this.#outbox.add(() => {
        if (!this.#raw.rulesOut('refresh')) step();
      });
    }
  }

  /** Starts to use a line, and brings the module at its end to the state of the mirror. */
  async attach(line: Line): Promise<void> {
    this.detach();
    this.#outbox.line = line;
    await this.#perform([() => this.#restore()]);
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
    this.#degraded = undefined;
    const commands = this.#planner.take();
    const sent = this.#outbox.line?.send(commands);

    const state = this.#planner.toState();
    const changed = commands.length > 0 || state.lines.join() !== this.state.lines.join();
    if (changed) this.state = this.#withReadingLines(state);
    if (commands.length > 0) this.#listener.onSend(commands);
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

  #withReadingLines(state: DisplayState): DisplayState {
    const lines = readingLines(this.#scene.frame ?? [], this.#rules);
    return lines ? Object.freeze({ ...state, readingLines: Object.freeze(lines) }) : state;
  }

  #pass(bytes: Uint8Array): void {
    const settings = this.#raw.send(bytes);
    Object.assign(this.#scene.settings, settings);
    if (this.#raw.claim !== 'nothing') this.#scene.release();
    // Under a flash or a sleep, a cursor or a bar that the bytes have lit goes out again.
    const next = this.#raw.resume(settings) ?? (this.#scene.covered && toPatch());
    if (next) this.#paint(next);
  }

  #paint(latest: Patch): void {
    const raw = this.#raw;
    // A screen clears the way for the bytes behind it even if it is never shown.
    const clears = !!latest.superseded && raw.rulesOut('command');
    const patch = raw.admit(latest, clears || latest.cells.size > 0 || !!latest.covers.flash);
    if (!patch) return;
    if (clears || draws(patch) || raw.claim === 'nothing') this.#draw(patch);
    else if (adjusts(patch)) this.#adjust(patch);
  }

  /** Plans the whole scene, starting from what raw bytes left if they have the screen. */
  #draw(patch: Patch): void {
    if (this.#raw.claim !== 'nothing') this.#scene.adopt(this.#planner.toState());
    this.#plan(patch);
  }

  /** Changes settings or the cursor, and leaves the screen to raw bytes if the module allows. */
  #adjust(patch: Patch): void {
    if (patch.cursor) {
      // What the caller left out stays where the raw bytes put it.
      const { row, column } = this.#planner.toState().cursor;
      patch.cursor = { row, column, ...patch.cursor };
    }
    if (this.#raw.rulesOut('command')) this.#draw(patch);
    else this.#plan(patch);
  }

  #plan(patch: Patch): void {
    const goal = this.#scene.apply(patch);
    this.#planner.plan(goal, this.#raw.reclaim(goal.frame));
  }

  #restore(): void {
    if (this.#raw.rulesOut('replay')) this.#draw(toPatch());
    else this.#raw.replay();
  }
}
