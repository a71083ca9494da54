import { keepTime } from '../alarms.js';
import { VfdError } from '../screen/error.js';
import { atMost, deadline, startTimer } from '../timers.js';
import type { Connection, Device } from '../transports/transport.js';
import { toVfdError } from './errors.js';

/** One command, and how many milliseconds the module needs after it. */
export interface Outgoing {
  readonly bytes: Uint8Array;
  readonly pause?: number | undefined;
}

/** Added to a write's own line time. It lets a busy module hold CTS low for a while. */
const WRITE_TIMEOUT = 3000;
/** Milliseconds allowed for a byte where a connection states no byte time: as at 1000 baud. */
const UNTIMED_BYTE = 10;
/** Closing waits this long for a write to be taken, on top of the line time still needed. */
const CLOSE_GRACE = 250;
/** The longest that closing waits for bytes to leave. A 20x4 screen at 1200 baud takes under 1 s. */
const LONGEST_DRAIN = 3000;
/** A transport's `close` can hang after an unplug, and must not hold up the next connection. */
const CLOSE_TIMEOUT = 1000;

const lengthOf = (commands: readonly Outgoing[]): number =>
  commands.reduce((sum, { bytes }) => sum + bytes.length, 0);

function* cutAtPauses(commands: readonly Outgoing[]): Generator<Outgoing[]> {
  let part: Outgoing[] = [];
  for (const command of commands) {
    part.push(command);
    if (!command.pause) continue;
    yield part;
    part = [];
  }
  if (part.length > 0) yield part;
}

/**
 * One open connection. A resolved write only means that some buffer took the bytes, so this keeps
 * its own account of when they will have left.
 */
export class Line {
  /** Resolves when the line is lost or closed. */
  readonly ended: Promise<void>;
  /** Why it was lost, if it was. */
  error: VfdError | undefined;

  readonly #connection: Connection;
  #end!: () => void;
  #released: Promise<void> | undefined;
  /** The writes to come: a new one starts after each command that needs a pause. */
  #parts: (readonly Outgoing[])[] = [];
  /** The time by which all that has been written will have left. */
  #freeAt = 0;
  /** The pause that follows the latest write. */
  #pause = 0;
  #isYielding = false;
  /** The next write follows the bytes that have yielded, without waiting for them to leave. */
  #skipsWait = false;
  /** Calls off the timeout of the write in progress, and is set only while there is one. */
  #cancelStall: (() => void) | undefined;
  /** Calls off the timer that waits for the written bytes to leave. */
  #cancelWait: (() => void) | undefined;
  /** While a line is open, all the library's timers keep time in a hidden tab. */
  readonly #stopKeepingTime = keepTime();
  readonly #onWritten: (() => void)[] = [];
  readonly #onFree = new Set<() => void>();

  static async open(device: Device): Promise<Line> {
    let report!: (cause: unknown) => void;
    const lost = new Promise((resolve) => (report = resolve));
    return new Line(await device.open(report), lost);
  }

  private constructor(connection: Connection, lost: Promise<unknown>) {
    this.#connection = connection;
    this.ended = new Promise((resolve) => (this.#end = resolve));
    void lost.then((cause) => this.#lose(cause));
  }

  get isOpen(): boolean {
    return !this.#released;
  }

  /** Whether every byte surely reaches the module. */
  get isReliable(): boolean {
    return !!this.#connection.reliable;
  }

  /** The milliseconds since the last byte left. It is negative until then. */
  get idleTime(): number {
    return performance.now() - this.#freeAt;
  }

  /** Whether `send` would write at once, because nothing has been sent since `yieldToNextSend`. */
  get isYielding(): boolean {
    return this.#isYielding;
  }

  /**
   * Lets the next bytes queue in the transport behind the latest ones, so that they wait for no
   * timer. A pause that the module needs is still kept.
   */
  yieldToNextSend(): void {
    this.#isYielding = this.#parts.length === 0 && this.#pause === 0;
  }

  /** The milliseconds that these commands keep the line busy, where the transport states that. */
  timeFor(commands: readonly Outgoing[]): number {
    return lengthOf(commands) * (this.#connection.byteTime ?? 0);
  }

  /** Resolves when the transport has taken the commands, or the line has ended. Never rejects. */
  send(commands: readonly Outgoing[]): Promise<void> {
    if (commands.length > 0 && this.#isYielding)
      [this.#isYielding, this.#skipsWait] = [false, true];
    if (!this.#released) for (const part of cutAtPauses(commands)) this.#parts.push(part);
    return new Promise((resolve) => {
      this.#onWritten.push(resolve);
      this.#advance();
    });
  }

  /** Calls back once nothing is waiting or on the wire: at once, with no timer, if that is now. */
  whenFree(callback: () => void): void {
    this.#onFree.add(callback);
    this.#advance();
  }

  /** Lets what was sent leave, within bounds, and then lets go of the device. */
  async close(): Promise<void> {
    const remaining =
      this.#connection.byteTime === undefined
        ? Infinity
        : Math.max(0, this.#freeAt - performance.now()) + this.timeFor(this.#parts.flat());
    const free = new Promise<void>((resolve) => this.whenFree(resolve));
    await atMost(CLOSE_GRACE + Math.min(remaining, LONGEST_DRAIN), free);
    await this.#release();
  }

  /** Does whatever is due, and sets the timer if something must wait for the wire. */
  #advance(): void {
    if (this.#cancelStall) return;
    this.#cancelWait?.();
    const [part] = this.#parts;
    if (!part) for (const resolve of this.#onWritten.splice(0)) resolve();
    if (!part && this.#onFree.size === 0) return;

    const wait = this.#freeAt - performance.now();
    if (wait > 0 && !this.#skipsWait) {
      this.#cancelWait = startTimer(Math.ceil(wait), () => this.#advance());
    } else if (part) {
      this.#parts.shift();
      void this.#write(part);
    } else {
      const callbacks = [...this.#onFree];
      this.#onFree.clear();
      for (const callback of callbacks) callback();
    }
  }

  async #write(part: readonly Outgoing[]): Promise<void> {
    const duration = this.timeFor(part);
    const stall = (): void =>
      this.#lose(
        new VfdError(
          'timeout',
          'The device takes no data. Check its power, and wire CTS or turn flowControl off.',
        ),
      );
    this.#skipsWait = false;
    this.#pause = part.at(-1)?.pause ?? 0;
    this.#freeAt = Math.max(this.#freeAt, performance.now()) + duration;
    this.#cancelStall = deadline(
      WRITE_TIMEOUT + (duration || UNTIMED_BYTE * lengthOf(part)),
      stall,
    );
    try {
      await this.#connection.write(part.map(({ bytes }) => bytes));
    } catch (cause) {
      this.#lose(cause);
    }
    if (this.#released) return;
    this.#endWrite();
    this.#freeAt = Math.max(this.#freeAt, performance.now()) + this.#pause;
    this.#advance();
  }

  #endWrite(): void {
    this.#cancelStall?.();
    this.#cancelStall = undefined;
  }

  #lose(cause: unknown): void {
    if (this.#released) return;
    this.error = toVfdError(cause, 'device-lost', 'The device is gone. Check its cable and power.');
    void this.#release();
  }

  #release(): Promise<void> {
    if (!this.#released) {
      const closing = Promise.resolve().then(() => this.#connection.close());
      this.#released = atMost(CLOSE_TIMEOUT, closing).then(this.#stopKeepingTime);
      this.#parts = [];
      this.#endWrite();
      this.#freeAt = 0;
      this.#end();
      this.#advance();
    }
    return this.#released;
  }
}
