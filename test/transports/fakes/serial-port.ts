import { CountingTarget } from './events.js';

const lost = () => new DOMException('The device has been lost.', 'NetworkError');

/**
 * A `SerialPort` that behaves as Chromium's does. Streams are made on demand. A resolved write is
 * only in the system's buffer, which an abort or a close discards. A drain cannot be aborted.
 */
export class FakeSerialPort extends CountingTarget {
  /** The bytes that have left on the line. */
  sent: number[] = [];
  /** The options that it is open with, if it is. */
  options;
  connected = true;
  forgotten = false;
  /** Another program has it, or the system refuses it. */
  refuses = false;
  /** How long bytes stay in the system's buffer, in milliseconds. At 0 they leave at once. */
  latency = 0;
  /** While this is false, nothing leaves, and a write of more than `bufferSize` hangs. */
  clearToSend = true;
  bufferSize = 255;
  readableCount = 0;
  /** The far end of the line. */
  onOpen = () => {};
  onBytes: (bytes: number[]) => void = () => {};

  #buffer: number[] = [];
  #timer;
  #drained = () => {};
  #readable = null;
  #source;
  #writable = null;
  #failWrite: (error: unknown) => void = () => {};

  constructor(readonly info: object = { usbVendorId: 0x0403, usbProductId: 0x6001 }) {
    super();
  }

  get opened() {
    return this.options !== undefined;
  }

  getInfo() {
    return { ...this.info };
  }

  async open(options) {
    if (this.opened) throw new DOMException('The port is already open.', 'InvalidStateError');
    if (this.refuses || !this.connected) {
      throw new DOMException('Failed to open serial port.', 'NetworkError');
    }
    this.options = options;
    this.onOpen();
  }

  get readable() {
    if (!this.#readable && this.opened && this.connected) {
      this.readableCount++;
      this.#readable = new ReadableStream({
        start: (controller) => void (this.#source = controller),
        cancel: () => void (this.#readable = null),
      });
    }
    return this.#readable;
  }

  get writable() {
    if (!this.#writable && this.opened && this.connected) {
      this.#writable = new WritableStream({
        write: (chunk, { signal }) => this.#write(chunk, signal),
        close: async () => {
          if (this.#buffer.length > 0) await new Promise<void>((done) => (this.#drained = done));
          this.#writable = null;
        },
        abort: () => {
          this.#discard();
          this.#writable = null;
        },
      });
    }
    return this.#writable;
  }

  async close() {
    if (!this.opened) throw new DOMException('The port is already closed.', 'InvalidStateError');
    // Both reject if their stream is locked.
    await Promise.all([this.#readable?.cancel(), this.#writable?.abort()]);
    this.#discard();
    this.#readable = this.#writable = null;
    this.options = undefined;
  }

  async forget() {
    this.forgotten = true;
  }

  /** Bytes from the far end. */
  receive(bytes: Iterable<number>) {
    if (this.#readable) this.#source.enqueue(Uint8Array.from(bytes));
  }

  /** A `ParityError`, `FramingError`, `BreakError` or `BufferOverrunError`. */
  failRead(name: string) {
    this.#endReading(new DOMException('A line error.', name));
  }

  die() {
    this.connected = false;
    this.#endReading(lost());
    this.#failWrite(lost());
    this.#discard();
    this.#drained();
    this.#writable = null;
  }

  #endReading(error) {
    if (this.#readable) this.#source.error(error);
    this.#readable = null;
  }

  async #write(chunk, signal) {
    if (!this.connected) throw lost();
    this.#buffer.push(...chunk);
    if (this.clearToSend) {
      clearTimeout(this.#timer);
      if (this.latency === 0) this.#flush();
      else this.#timer = setTimeout(() => this.#flush(), this.latency);
    } else if (this.#buffer.length > this.bufferSize) {
      await new Promise((_, reject) => {
        this.#failWrite = reject;
        signal.addEventListener('abort', () => reject(signal.reason));
      });
    }
  }

  #flush() {
    const bytes = this.#buffer.splice(0);
    this.sent.push(...bytes);
    this.onBytes(bytes);
    this.#drained();
  }

  #discard() {
    clearTimeout(this.#timer);
    this.#buffer = [];
  }
}
