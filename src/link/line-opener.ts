import { atMost, within } from '../timers.js';
import type { Device } from '../transports/transport.js';
import { Line } from './line.js';

/** Long enough for a slow port to open, and short enough that a person still waits for the error. */
const OPEN_TIMEOUT = 10_000;
/**
 * How long `whenClosed` waits for a device that is still opening. Most need far less. A slower one
 * is closed when it has opened.
 */
const OPENING_GRACE = 1000;

const closeWhenOpen = (opening: Promise<Line>): Promise<unknown> =>
  Promise.allSettled([opening.then((line) => line.close())]);

/** Opens one line at a time. The next may be to the same device, so it waits for the last to close. */
export class LineOpener {
  #line: Line | undefined;
  /** The call to `open` that is under way. It has an `opening` once it has asked the device. */
  #attempt: { callOff?: (nothing: undefined) => void; opening?: Promise<Line> } | undefined;
  /** Resolves when the last line has closed, which takes a bounded time. */
  #closed: Promise<void> | undefined;
  /** Resolves when an opening that was called off has failed or closed again, which may be never. */
  #abandoned: Promise<unknown> | undefined;

  get isOpen(): boolean {
    return !!this.#line?.isOpen;
  }

  /** Call `close` between two calls. It gives nothing if `close` calls it off. */
  async open(device: Device): Promise<Line | undefined> {
    this.#attempt = {};
    const attempt = this.#attempt;
    const calledOff = new Promise<undefined>((resolve) => (attempt.callOff = resolve));
    await this.#closed;
    if (this.#abandoned) await atMost(OPEN_TIMEOUT, Promise.race([this.#abandoned, calledOff]));
    if (this.#attempt !== attempt) return;

    this.#abandoned = undefined;
    const opening = (attempt.opening = Promise.resolve().then(() => Line.open(device)));
    try {
      const message = 'The device did not open in time. Unplug it and plug it in again.';
      const line = await within(OPEN_TIMEOUT, Promise.race([opening, calledOff]), message);
      return this.#attempt === attempt ? (this.#line = line) : undefined;
    } catch (error) {
      void closeWhenOpen(opening);
      throw error;
    } finally {
      this.#attempt = undefined;
    }
  }

  /** Starts to close the line, or calls off its opening. That leaves no timer waiting for a device. */
  close(): void {
    const [line, attempt] = [this.#line, this.#attempt];
    this.#line = this.#attempt = undefined;
    attempt?.callOff?.(undefined);
    if (attempt?.opening) this.#abandoned = closeWhenOpen(attempt.opening);
    if (line) this.#closed = line.close();
  }

  /** Resolves when what `close` has begun is over. */
  async whenClosed(): Promise<void> {
    const abandoned = this.#abandoned;
    await this.#closed;
    if (abandoned) await atMost(OPENING_GRACE, abandoned);
  }
}
