import type { VfdError } from '../screen/error.js';
import { startBackgroundTimer, startTimer } from '../timers.js';
import type { Device } from '../transports/transport.js';
import { Backoff, SLOWEST_RETRY } from './backoff.js';
import { Candidates, type Candidate } from './candidates.js';
import { reportIfThrows, toOpenError } from './errors.js';
import { LineOpener } from './line-opener.js';
import type { Line } from './line.js';
import type { Found, Opening, State } from './state.js';

/** What a link needs from the display that it serves. */
export interface LinkHost {
  /** Takes a fresh line into use, and brings the module up to date through it. */
  onOpen(line: Line): Promise<void>;
  /** The line is about to be closed on purpose. What is sent during this call still goes out. */
  onClosing(): void;
  /** The status may have changed. */
  onStatus(): void;
  onError(error: VfdError): void;
}

interface LoopHost extends Omit<LinkHost, 'onOpen'> {
  onOpen(line: Line, device: Device): Promise<void>;
}

/** Where a step leads, and the failure that led there. */
type Outcome = readonly [next: State, error?: VfdError | undefined];

/** Chromium says `access-denied` for an HID device that is in use. */
const isInUse = ({ code }: VfdError): boolean => code === 'busy' || code === 'access-denied';

/**
 * Gets a device open and keeps it open. Each state has one step, which leads to the next state.
 *
 * The public methods may replace the state at any time, even from the listener of an event. The
 * step that is under way then ends early, and its outcome is dropped. They leave it to their caller
 * to report the new status.
 */
export class ConnectionLoop {
  state: State = { name: 'idle' };

  readonly #host: LoopHost;
  readonly #opener = new LineOpener();
  readonly #backoff = new Backoff();
  readonly #candidates: Candidates;
  /** The error codes that the page has heard since `keepTrying` began. */
  readonly #reported = new Set<VfdError['code']>();
  #isRunning = false;
  /** Ends the wait for a search, which may hang. */
  #abandonSearch: (() => void) | undefined;
  /** Stops the `watch` of the device that is open or lost. */
  #unwatchDevice: (() => void) | undefined;

  constructor(host: LoopHost) {
    this.#host = host;
    this.#candidates = new Candidates({ ...host, onChange: this.#backoff.hurry });
  }

  /** Opens a device in place of any other. Resolves with the reason if it does not open. */
  open(device: Device, hasChosen: boolean): Promise<VfdError | undefined> {
    const { name } = this.state;
    const replacesLostDevice = name === 'lost' || name === 'reopening';
    if (hasChosen) this.#candidates.removeChosenDevice();
    return new Promise((answer) => {
      this.#replace({ name: 'opening', device, caller: { hasChosen, replacesLostDevice, answer } });
    });
  }

  /** Tries this candidate too, whenever there is no device. */
  keepTrying(candidate: Candidate): void {
    this.#candidates.add(candidate);
    this.#backoff.reset();
    if (this.state.name === 'idle') this.#replace({ name: 'waiting' });
  }

  /** Notes an error that the page has heard from a call, so that no retry repeats it. */
  markReported(error: VfdError): void {
    if (!this.#candidates.isEmpty) this.#reported.add(error.code);
  }

  /** Resolves when the device is closed. */
  stop(): Promise<void> {
    this.#candidates.clear();
    this.#reported.clear();
    this.#replace({ name: 'idle' });
    return this.#opener.whenClosed();
  }

  #replace(next: State): void {
    const [previous, unwatch] = [this.state, this.#unwatchDevice];
    this.state = next;
    this.#unwatchDevice = undefined;
    if (previous.name === 'opening') previous.caller?.answer();
    // This comes before the close, so that the device can tell a disconnect from a loss.
    reportIfThrows(this.#host, () => unwatch?.());
    if (this.#opener.isOpen) this.#host.onClosing();
    this.#opener.close();
    this.#abandonSearch?.();
    this.#backoff.hurry();
    if (!this.#isRunning) void this.#run();
  }

  async #run(): Promise<void> {
    this.#isRunning = true;
    for (let state; (state = this.state).name !== 'idle';) {
      const outcome = await this.#step(state);
      if (outcome && this.state === state) this.#advance(state, outcome);
    }
    this.#isRunning = false;
  }

  /** It may give nothing once the state has been replaced. */
  async #step(state: Exclude<State, { name: 'idle' }>): Promise<Outcome | undefined> {
    switch (state.name) {
      case 'waiting': {
        const candidate = this.#candidates.next();
        if (candidate) return [{ name: 'searching', search: candidate.search }];
        // This wait does not keep Node running, so that a server which renders the page can exit.
        await this.#backoff.wait(startBackgroundTimer);
        if (this.state === state) this.#candidates.startRound();
        return [state];
      }
      case 'searching': {
        const found = await new Promise<Found | undefined>((resolve) => {
          this.#abandonSearch = () => resolve(undefined);
          void state.search().then(resolve);
        });
        if (found?.device) return [{ name: 'opening', device: found.device }];
        return [{ name: 'waiting' }, found?.error];
      }
      case 'opening':
      case 'reopening':
        return this.#open(state);
      case 'open': {
        const openedAt = performance.now();
        await state.line.ended;
        // A line that dies soon after it opens has not really come back, so the waits go on growing.
        if (performance.now() - openedAt >= SLOWEST_RETRY) this.#backoff.reset();
        const { error } = state.line;
        return error && [{ name: 'lost', device: state.device, error }, error];
      }
      case 'lost':
        this.#opener.close();
        await this.#opener.whenClosed();
        if (this.state === state) await this.#backoff.wait(startTimer);
        return [{ ...state, name: 'reopening' }];
    }
  }

  async #open(state: Extract<State, { device: Device }>): Promise<Outcome | undefined> {
    const { device } = state;
    try {
      const line = await this.#opener.open(device);
      if (!line || this.state !== state) return;
      await this.#host.onOpen(line, device);
      if (line.error) throw line.error;
      return [{ name: 'open', device, line }];
    } catch (cause) {
      const error = toOpenError(cause);
      this.#opener.close();
      await this.#opener.whenClosed();
      const triesAgain = state.name !== 'opening' || state.caller?.replacesLostDevice;
      return [triesAgain ? { name: 'lost', device, error } : { name: 'waiting' }, error];
    }
  }

  /** The page hears the new status first, and then the error. */
  #advance(previous: State, [next, error]: Outcome): void {
    if (next.name === 'waiting' && this.#candidates.isEmpty) next = { name: 'idle' };
    this.state = next;
    this.#host.onStatus();
    if (previous.name === 'opening' && this.state === next) this.#afterOpening(previous, error);
    if (previous.name === 'opening' && previous.caller) previous.caller.answer(error);
    else if (error) this.#report(error, previous);
  }

  /** Decides whether to stay with a device, now that its first opening is over. */
  #afterOpening({ device, caller }: Opening, error: VfdError | undefined): void {
    const watch = (onChange: () => void): (() => void) | undefined => device.watch?.(onChange);
    if (!error || this.state.name === 'lost') {
      this.#backoff.reset();
      this.#unwatchDevice = reportIfThrows(this.#host, () => watch(this.#backoff.hurry));
      this.#candidates.removeChosenDevice();
    } else if (!isInUse(error)) {
      this.#candidates.removeChosenDevice(device);
    } else if (caller?.hasChosen && this.state.name === 'waiting') {
      // It is not remembered until it has opened, so no transport may find it.
      this.#candidates.add({ device, watch, search: () => Promise.resolve({ device }) });
      this.markReported(error);
    }
  }

  /** The retries of a lost device report each change of error, and `keepTrying` each code once. */
  #report(error: VfdError, failed: State): void {
    if ('error' in failed) {
      if (error.code === failed.error.code) return;
    } else if (failed.name !== 'open') {
      if (this.#reported.has(error.code)) return;
      this.markReported(error);
    }
    this.#host.onError(error);
  }
}
