import { fromHex, hex, VirtualDevice } from './device.js';

export abstract class VirtualHidDevice extends VirtualDevice {
  readonly api = 'hid';
  /** Every output report since it was made. */
  readonly reports: { id: number; data: Buffer }[] = [];
  protected abstract readonly descriptor: Buffer;
  protected readonly reportSize: number = 64;
  #partial = Buffer.alloc(0);

  protected abstract takeReport(data: Buffer): void;

  protected install() {
    const path = `/devices/hid${this.number}`;
    const node = `/dev/hidraw${this.number}`;
    this.makeNode(node, this.bed.root);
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
        lines: ['E: SUBSYSTEM=hidraw', `E: DEVNAME=${node}`],
      },
    ];
  }

  // A terminal keeps no boundaries between writes.
  protected override receive(data: Buffer) {
    // A write to hidraw is the report id, then the report.
    const size = 1 + this.reportSize;
    let rest = Buffer.concat([this.#partial, data]);
    for (; rest.length >= size; rest = rest.subarray(size)) {
      const report = { id: rest[0], data: rest.subarray(1, size) };
      this.reports.push(report);
      this.takeReport(report.data);
    }
    this.#partial = rest;
  }
}

/** An NCR XR7's built-in display. The descriptor is made up from its one-byte report. */
export class VirtualNcr extends VirtualHidDevice {
  protected override readonly reportSize = 1;
  protected readonly descriptor = fromHex(`
    06 00 FF  09 01  A1 01  15 00  26 FF 00  75 08  95 01  09 01  81 02  09 02  91 02  C0`);

  constructor() {
    super('NCR', 0x0404, 0x035f);
  }

  protected takeReport(data: Buffer) {
    this.received.push(...data);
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

/** One of a BA63's or BA66's interfaces. The descriptor is made up from its usage and report size. */
class Ba6xInterface extends VirtualHidDevice {
  protected override readonly reportSize = 32;
  protected readonly descriptor: Buffer;

  constructor(productId: number, usage: string, sibling?: Ba6xInterface) {
    super('BA6x', 0x0aa7, productId);
    // One grant covers both, as they are one device.
    if (sibling) this.serialNumber = sibling.serialNumber;
    this.descriptor = fromHex(`
      06 45 FF  0A ${usage}  A1 01
      15 00  26 FF 00  75 08  95 20  09 01  81 02  09 02  91 02
      C0`);
  }

  protected takeReport(data: Buffer) {
    if (data[0] === 0x02 && data[1] === 0x00) this.received.push(...data.subarray(3, 3 + data[2]));
  }
}

/** The two HID interfaces of a BA63 (0200) or a BA66 (0201). */
export function virtualBa6x(productId: number) {
  const firmware = new Ba6xInterface(productId, '00 A0');
  return { firmware, display: new Ba6xInterface(productId, '00 24', firmware) };
}
