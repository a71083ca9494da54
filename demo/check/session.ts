import type { Display } from 'web-vfd';
import type { Setup } from '../workbench/settings.js';
import type { Workbench } from '../workbench/workbench.js';
import { Archive } from './archive.js';
import { HardwareCheck, type Answer } from './hardware-check.js';
import type { Question } from './question.js';
import { foundNoLine } from './report.js';
import { toOpenCheck, toSavedCheck, type SavedCheck } from './saved.js';
import { applyChanges, changesTo, undoChanges, type SetupChange } from './setup-changes.js';

/** Why the open question cannot be answered now. */
export type Pause =
  /** The rest of the page has used the display since. */
  | 'interrupted'
  | 'disconnected'
  /** The port did not open at the line settings that the question tries. */
  | 'line-refused';

/** Runs checks on the workbench's display. It fires `change` when its view must be drawn again. */
export class CheckSession extends EventTarget {
  /** Holds each real check from its first answer on, so ending one loses nothing. */
  readonly archive = new Archive();
  /** The check that is open or has just ended, for as long as it is about the display in use. */
  check: HardwareCheck | undefined;
  /** One for each choice. They are missing while the probe is on its way. */
  pictures: readonly Display[] | undefined;
  isFollowUpSent = false;
  /** What the finished check has changed in the workbench's setup. */
  changes: readonly SetupChange[] = [];
  /** A display was connected in the middle of the last rehearsal. */
  wasRehearsalEnded = false;

  readonly #workbench: Workbench;
  #startedAt = 0;
  /** Kept apart from the answers, so that a note outlasts Back and Send again. */
  readonly #notes = new Map<string, string>();
  /** The display that sends the probes, and its line settings. */
  #sender: { display: Promise<Display>; line: string } | undefined;
  /** Tells the latest probe from one that it has overtaken. */
  #sending: symbol | undefined;
  /** The device has been away since the last probe, so the glass does not show that probe. */
  #isProbeLost = false;
  /** The device has been away since the open question was first asked. */
  #wasDeviceAway = false;
  /** The device has been connected since the check ended. */
  #isResultConnected = false;

  constructor(workbench: Workbench) {
    super();
    this.#workbench = workbench;
    workbench.addEventListener('change', () => this.#followWorkbench());
  }

  /** The open question, as it is to be put now. */
  get question(): Question | undefined {
    const question = this.check?.question;
    return question && { ...question, ...(this.#wasDeviceAway && question.afterReconnection) };
  }

  get pause(): Pause | undefined {
    const { mode, connection } = this.#workbench;
    if (!this.check?.subject.isRehearsal && this.#isDeviceAway()) {
      const isTryingLine = mode === 'check' && this.question?.line;
      return isTryingLine && connection.status === 'waiting' ? 'line-refused' : 'disconnected';
    }
    return mode === 'check' ? undefined : 'interrupted';
  }

  /** The owner's note on the open question. */
  get note(): string {
    return this.#notes.get(this.#noteKey()) ?? '';
  }

  set note(note: string) {
    this.#notes.set(this.#noteKey(), note);
  }

  /** Starts a check, or with no display connected, a rehearsal. */
  async start(): Promise<void> {
    const { model, setup, connection } = this.#workbench;
    const isRehearsal = connection.status !== 'connected';
    this.#begin(Date.now());
    await this.#go(new HardwareCheck({ model, setup, isRehearsal }));
  }

  canResume(saved: SavedCheck): boolean {
    return this.#reopen(saved) !== undefined;
  }

  /** Goes on with an unfinished check from the archive. */
  async resume(saved: SavedCheck): Promise<void> {
    const check = this.#reopen(saved);
    if (!check) return;
    this.#begin(saved.startedAt);
    this.check = check;
    this.#wasDeviceAway = true;
    await this.send();
  }

  delete({ startedAt }: SavedCheck): void {
    this.archive.delete(startedAt);
    this.#changed();
  }

  async answer(pick: Answer['pick']): Promise<void> {
    if (this.check) await this.#go(this.check.answer({ pick, note: this.note }));
  }

  /** Takes back the last answer, and what the result has changed in the setup. */
  async back(): Promise<void> {
    const { check, changes } = this;
    if (!check) return;
    this.changes = [];
    if (changes.length > 0) this.#workbench.setSetup(undoChanges(this.#workbench.setup, changes));
    await this.#go(check.back());
  }

  /** Sends the open question's probe, with the line settings and the transport of the moment. */
  async send(): Promise<void> {
    const check = (this.check = this.check?.withSetup(this.#workbench.setup));
    const { question } = this;
    if (!check || !question) return;
    const sending = (this.#sending = Symbol());
    this.pictures = undefined;
    this.isFollowUpSent = this.#isProbeLost = false;
    this.#changed();
    // Otherwise a device that the page is waiting for would get the rehearsal's bytes.
    if (check.subject.isRehearsal) await this.#workbench.connection.disconnect();
    if (sending !== this.#sending) return;
    const display = await this.#senderAt(check.probe.line);
    if (sending !== this.#sending) return;
    await Promise.all(check.onBlankScreen(question.probe).map((bytes) => display.send(bytes)));
    const pictures = await Promise.all(question.choices.map((choice) => check.draw(choice)));
    if (sending !== this.#sending) return;
    this.pictures = pictures;
    this.#changed();
  }

  sendFollowUp(): void {
    const bytes = this.question?.followUp?.bytes;
    if (!bytes) return;
    this.#workbench.send(bytes);
    this.isFollowUpSent = true;
    this.#changed();
  }

  stop(): void {
    this.#end();
    this.#returnDisplay();
  }

  #reopen(saved: SavedCheck): HardwareCheck | undefined {
    const { model, setup } = this.#workbench;
    return saved.model === model ? toOpenCheck(saved, setup) : undefined;
  }

  #begin(startedAt: number): void {
    this.#startedAt = startedAt;
    this.#notes.clear();
    this.changes = [];
    this.wasRehearsalEnded = false;
  }

  #end(): void {
    this.check = this.#sending = undefined;
    this.#changed();
  }

  async #go(next: HardwareCheck): Promise<void> {
    const previous = this.check?.results.at(next.results.length);
    const check = (this.check = next.withSetup(this.#workbench.setup));
    if (previous) this.note = previous.note;
    this.#wasDeviceAway = this.#isResultConnected = false;
    if (!check.subject.isRehearsal) this.#save(check);
    if (check.question) await this.send();
    else this.#finish(check);
  }

  #save(check: HardwareCheck): void {
    if (check.results.length > 0) this.archive.save(toSavedCheck(check, this.#startedAt));
    else this.archive.delete(this.#startedAt);
  }

  #finish(check: HardwareCheck): void {
    this.#sending = undefined;
    if (!check.subject.isRehearsal && !foundNoLine(check)) {
      const { setup } = this.#workbench;
      this.changes = changesTo(check.confirmed, setup);
      this.#workbench.setSetup(applyChanges(setup, this.changes));
    }
    this.#returnDisplay();
    this.#changed();
  }

  #senderAt(line: Setup['line']): Promise<Display> {
    const key = JSON.stringify(line);
    if (this.#workbench.mode !== 'check' || this.#sender?.line !== key) {
      this.#sender = { display: this.#workbench.lendToCheck(line), line: key };
    }
    return this.#sender.display;
  }

  #returnDisplay(): void {
    const workbench = this.#workbench;
    if (workbench.mode !== 'check') return;
    workbench.play();
    if (workbench.connection.status === 'disconnected') workbench.reconnect();
  }

  #followWorkbench(): void {
    const { check } = this;
    if (!check) return;
    const { model, mode, connection } = this.#workbench;
    const isConnected = connection.status === 'connected';
    if (check.subject.model !== model) {
      this.#end();
    } else if (check.subject.isRehearsal) {
      // A rehearsal must never reach a device, and its answers say nothing about one.
      if (!isConnected) return;
      this.wasRehearsalEnded = check.question !== undefined;
      this.#end();
    } else if (!check.question) {
      // The display that is connected next may be another unit.
      this.#isResultConnected ||= isConnected;
      if (this.#isResultConnected && this.#isDeviceAway()) this.#end();
    } else if (this.#isDeviceAway()) {
      this.#isProbeLost = this.#wasDeviceAway = true;
    } else if (this.#isProbeLost && isConnected && mode === 'check') {
      // A display that reconnects redraws the mirror's picture, which is not the unit's own answer.
      void this.send();
    }
  }

  #isDeviceAway(): boolean {
    return !['connected', 'connecting'].includes(this.#workbench.connection.status);
  }

  #noteKey(): string {
    return `${this.check?.results.length} ${this.check?.question?.topic}`;
  }

  #changed(): void {
    this.dispatchEvent(new Event('change'));
  }
}
