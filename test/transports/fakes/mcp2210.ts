import { FakeHidDevice } from './hid-device.js';

/** An MCP2210: it refuses all else while a transaction is open, until that is polled to its end. */
export class FakeMcp2210 extends FakeHidDevice {
  /** Bytes 4 to 18 of the pin settings, as at power-up. */
  pins = [0, 0, 2, 2, 0, 0, 0, 0, 0, 0x10, 0x00, 0xef, 0x01, 0x12, 0x40];
  /** The last report of SPI settings. */
  spi: number[] = [];
  /** The finished transactions. */
  transactions: number[][] = [];
  /** The bytes of the open one, if any. */
  pending: number[] | undefined;
  /** How many polls a transaction takes. */
  polls = 2;
  /** Statuses to answer with, doing nothing, before behaving again. */
  statuses: number[] = [];
  silent = false;
  #pollsLeft = 0;

  constructor() {
    super(0x04d8, 0x00de);
  }

  get sent() {
    return this.transactions.flat();
  }

  answer = (report: number[]) => {
    if (this.silent) return undefined;
    const status = this.statuses.shift();
    return [report[0], ...(status === undefined ? this.#run(report) : [status])];
  };

  #run(report: number[]) {
    const [command] = report;
    if (command === 0x42) return this.#transfer(report.slice(4, 4 + report[1]));
    if (command === 0x20) return [0, 0, 0, ...this.pins];
    if (command === 0x11) this.pending = undefined;
    else if (this.pending) return [0xf8];
    else if (command === 0x21) this.pins = report.slice(4, 19);
    else if (command === 0x40) this.spi = report.slice(0, 21);
    else return [0xf9];
    return [0];
  }

  #transfer(bytes: number[]) {
    const length = this.spi[18] + 256 * this.spi[19];
    if (!this.pending) {
      this.pending = bytes;
      this.#pollsLeft = this.polls;
      return [0, 0, 0x20];
    }
    if (this.pending.length + bytes.length > length) return [0xf8];
    this.pending.push(...bytes);
    if (this.pending.length < length || --this.#pollsLeft > 0) return [0, 0, 0x30];
    this.transactions.push(this.pending);
    this.pending = undefined;
    return [0, length, 0x10];
  }
}
