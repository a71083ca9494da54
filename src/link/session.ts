import type { VfdError } from '../screen/error.js';
import type { Device } from '../transports/transport.js';
import { Line, toVfdError } from './line.js';

export type Status =
  'disconnected' | 'connecting' | 'connected' | 'reconnecting' | 'needs-permission';

/** What a session needs of the display that it serves. */
export interface Host {
  /** Takes a fresh line into use, and brings the module up to date through it. */
  greet(line: Line): Promise<void>;
  onStatus(): void;
  onError(error: VfdError): void;
}

const FIRST_RETRY = 100;
const SLOWEST_RETRY = 5000;

export function toOpenError(cause: unknown): VfdError {
  return toVfdError(
    cause,
    'transport-failed',
    'The transport failed. See the cause of this error.',
  );
}

/** One device, from its first opening, through every loss and return, until it is stopped. */
export class Session {
  status: Status = 'connecting';
  /** Resolves when the first opening is over, with its error if it failed. */
  readonly started: Promise<VfdError | undefined>;
  /** Resolves when it has let go of the device for good. */
  readonly finished: Promise<void>;

  readonly #device: Device;
  readonly #host: Host;
  #line: Line | undefined;
  #delay = FIRST_RETRY;
  #wake: (() => void) | undefined;

  /**
   * @param previous - The session that this one replaces. It may still hold the same device, so
   *   this one opens only when that has finished.
   */
  constructor(device: Device, host: Host, previous: Session | undefined) {
    this.#device = device;
    this.#host = host;
    // A device that has just come back may refuse to open for a few seconds more.
    const persists = previous?.status === 'reconnecting' || previous?.status === 'needs-permission';
    void previous?.stop();
    this.started = Promise.resolve(previous?.finished).then(() => this.#open());
    this.finished = this.started.then(async (error) => {
      if (!error || persists) await this.#keep(error);
      this.#setStatus('disconnected');
    });
  }

  /**
   * Resolves when the open line, if there is one, is closed. One that is still opening follows.
   * The caller reports the status, as another session may be taking over.
   */
  async stop(): Promise<void> {
    this.status = 'disconnected';
    this.#wake?.();
    await this.#line?.close();
  }

  /** Any await, and any listener, may stop the session. */
  #isStopped(): boolean {
    return this.status === 'disconnected';
  }

  #setStatus(status: Status): void {
    if (this.#isStopped()) return;
    this.status = status;
    this.#host.onStatus();
  }

  async #open(): Promise<VfdError | undefined> {
    if (this.#isStopped()) return;
    try {
      const line = (this.#line = await Line.open(this.#device));
      if (!this.#isStopped()) await this.#host.greet(line);
      if (line.error || this.#isStopped()) await line.close();
      else this.#setStatus('connected');
      if (line.error) throw line.error;
    } catch (cause) {
      if (!this.#isStopped()) return toOpenError(cause);
    }
  }

  /** Opens the device again after each loss, with ever longer waits while that fails. */
  async #keep(failure: VfdError | undefined): Promise<void> {
    const unwatch = this.#guard(() => this.#device.watch?.(() => this.#retryNow()));
    let reported = failure;
    while (!this.#isStopped()) {
      if (!failure) {
        failure = await this.#untilLost();
        reported = undefined;
      }
      if (!failure || this.#isStopped()) break;
      this.#setStatus(failure.code === 'permission-needed' ? 'needs-permission' : 'reconnecting');
      if (failure.code !== reported?.code) this.#host.onError(failure);
      reported = failure;
      await this.#line?.close();
      if (!this.#isStopped()) await this.#backOff();
      failure = await this.#open();
    }
    this.#guard(() => unwatch?.());
    await this.#line?.close();
  }

  async #untilLost(): Promise<VfdError | undefined> {
    const openedAt = performance.now();
    await this.#line?.ended;
    // A line that dies as soon as it is open has not really come back.
    if (performance.now() - openedAt >= SLOWEST_RETRY) this.#delay = FIRST_RETRY;
    return this.#line?.error;
  }

  #backOff(): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, this.#delay);
      this.#delay = Math.min(2 * this.#delay, SLOWEST_RETRY);
      this.#wake = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }

  #retryNow(): void {
    this.#delay = FIRST_RETRY;
    this.#wake?.();
  }

  /** Reports a fault in a transport's optional part, which the session can do without. */
  #guard<T>(call: () => T): T | undefined {
    try {
      return call();
    } catch (cause) {
      this.#host.onError(toOpenError(cause));
    }
  }
}
