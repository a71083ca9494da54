import { fromHex, hex, VirtualDevice } from './device.js';

/** A write to hidraw: the report id, then the 64 bytes of the report. */
const WRITE_SIZE = 65;

export abstract class VirtualHidDevice extends VirtualDevice {
  readonly api = 'hid';
  /** Every output report since it was made. */
  readonly reports: { id: number; data: Buffer }[] = [];
  protected abstract readonly descriptor: Buffer;
  #partial = Buffer.alloc(0);

  protected abstract takeReport(data: Buffer): void;

  protected install() {
    const path = `/devices/hid${this.number}`;
    return [
      {
        path,
        lines: [
          'E: SUBSYSTEM=hid',
          `E: HID_ID=0003:${hex(this.vendorId, 8)}:${hex(this.productId, 8)}`,
          `E: HID_NAME=${this.name}`,
          `E: HID_UNIQ=${this.serialNumber}`,
          `H: report_descriptor=${this.descriptor.toString('hex')}`,
        ],
      },
      {
        path: `${path}/hidraw${this.number}`,
        lines: ['E: SUBSYSTEM=hidraw', `E: DEVNAME=${this.terminal.path}`],
      },
    ];
  }

  // A terminal keeps no boundaries between writes.
  protected override receive(data: Buffer) {
    let rest = Buffer.concat([this.#partial, data]);
    for (; rest.length >= WRITE_SIZE; rest = rest.subarray(WRITE_SIZE)) {
      const report = { id: rest[0], data: rest.subarray(1, WRITE_SIZE) };
      this.reports.push(report);
      this.takeReport(report.data);
    }
    this.#partial = rest;
  }
}

/** The M202MD20CY's USB interface. Unlike the real one it has a serial number, to be granted by. */
export class VirtualFutaba extends VirtualHidDevice {
  // Table 21 of the datasheet.
  protected readonly descriptor = fromHex(`
    06 7F FF  09 06  A1 01
    09 80  15 00  26 FF 00  75 08  95 01  81 02  09 81  95 3F  81 02
    09 80  95 01  91 02  09 82  95 3F  91 02
    C0`);

  constructor() {
    super('M202MD20CY', 0x1008, 0x1011);
  }

  protected takeReport(data: Buffer) {
    this.received.push(...data.subarray(1, 1 + data[0]));
  }
}
