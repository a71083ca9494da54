import { CountingTarget, eventWith } from './events.js';

/** An `HIDDevice` with one size of report and no report ids. By default it is an M202MD20CY. */
export class FakeHidDevice extends CountingTarget {
  reports: number[][] = [];
  reportSize = 64;
  opened = false;
  forgotten = false;
  refuses = false;
  /** While set, a report is never taken. As in Chromium, closing does not settle its promise. */
  hangs = false;
  #dead = false;

  constructor(
    readonly vendorId = 0x1008,
    readonly productId = 0x1011,
  ) {
    super();
  }

  /** What an M202MD20CY takes from the reports: a count, then that many bytes. */
  get sent() {
    return this.reports.flatMap(([count, ...rest]) => rest.slice(0, count));
  }

  async open() {
    if (this.opened) throw new DOMException('The device is already open.', 'InvalidStateError');
    if (this.refuses || this.#dead) {
      throw new DOMException('Failed to open the device.', 'NotAllowedError');
    }
    this.opened = true;
  }

  async close() {
    this.opened = false;
  }

  async forget() {
    this.forgotten = true;
  }

  async sendReport(id, data) {
    if (!this.opened) throw new DOMException('The device must be opened.', 'InvalidStateError');
    if (this.#dead || id !== 0 || data.length !== this.reportSize) {
      throw new DOMException('Failed to write the report.', 'NotAllowedError');
    }
    if (this.hangs) await new Promise(() => {});
    this.reports.push([...data]);
    const reply = this.answer([...data]);
    if (reply) this.emit(reply);
  }

  /** The input report that an output report brings, if any. */
  answer: (report: number[]) => number[] | undefined = () => undefined;

  emit(bytes: number[]) {
    // The view need not start where its buffer does.
    const buffer = new Uint8Array(65);
    buffer.set(bytes, 1);
    const data = new DataView(buffer.buffer, 1);
    this.dispatchEvent(eventWith('inputreport', { reportId: 0, data }));
  }

  die() {
    this.#dead = true;
  }
}
