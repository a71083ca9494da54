import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fromHex, VirtualDevice } from './device.js';

let lastAddress = 1;

/** An FT232R with no system driver, as WebUSB sees it. */
export class VirtualFtdi extends VirtualDevice {
  readonly api = 'usb';
  /** Each control transfer, as `[bmRequestType, bRequest, wValue, wIndex]`. */
  readonly requests: number[][] = [];
  #node = '';

  constructor() {
    super('FT232R', 0x0403, 0x6001);
  }

  override async plug() {
    await super.plug();
    this.bed.events.on(this.#node, ({ endpoint, data }) => {
      const bytes = fromHex(data);
      if (endpoint === 0x02) this.received.push(...bytes);
      else this.requests.push([bytes[0], bytes[1], bytes.readUInt16LE(2), bytes.readUInt16LE(4)]);
    });
    await this.bed.call('answer_usb', this.#node);
  }

  protected install() {
    // Linux gives a device a new address each time it is plugged in.
    const address = ++lastAddress;
    this.#node = `/dev/bus/usb/001/${String(address).padStart(3, '0')}`;
    // Chromium polls the node, which it cannot do with umockdev's plain file.
    const node = join(this.bed.root, this.#node);
    mkdirSync(dirname(node), { recursive: true });
    symlinkSync(this.terminal.path, node);

    const descriptors = [
      '12 01 0002 00 00 00 08 0304 0160 0006 00 02 03 01', // The device
      '09 02 2000 01 01 00 A0 2D', // Its configuration
      '09 04 00 00 02 FF FF FF 00', // A vendor's interface
      '07 05 81 02 4000 00', // Bulk IN
      '07 05 02 02 4000 00', // Bulk OUT
    ];
    return [
      {
        path: `/devices/usb${this.number}`,
        lines: [
          'E: SUBSYSTEM=usb',
          'E: DEVTYPE=usb_device',
          `E: DEVNAME=${this.#node}`,
          'A: busnum=1',
          `A: devnum=${address}`,
          'A: bConfigurationValue=1',
          `A: product=${this.name}`,
          `A: serial=${this.serialNumber}`,
          `H: descriptors=${fromHex(descriptors.join('')).toString('hex')}`,
        ],
      },
    ];
  }
}
