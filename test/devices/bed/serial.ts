import { hex, VirtualDevice } from './device.js';

/** A receipt printer's adapter. */
export const PRINTER_IDS = { vendorId: 0x04b8, productId: 0x0202 };
export const PROLIFIC_IDS = { vendorId: 0x067b, productId: 0x2303 };

/** A USB serial adapter that the system's driver holds, as Web Serial sees it. */
export class VirtualSerialPort extends VirtualDevice {
  readonly api = 'serial';

  constructor({ vendorId = 0x0403, productId = 0x6001 } = {}) {
    super('Adapter', vendorId, productId);
  }

  override get grant() {
    return {
      name: this.name,
      vendor_id: this.vendorId,
      product_id: this.productId,
      serial_number: this.serialNumber,
    };
  }

  protected install() {
    // Under /dev, umockdev would refuse the TIOCEXCL with which Chromium locks a port.
    const node = this.makeNode(`ttyUSB${this.number}`);
    return [
      {
        path: `/devices/ttyUSB${this.number}`,
        lines: [
          'E: SUBSYSTEM=tty',
          `E: DEVNAME=${node}`,
          'E: MAJOR=188',
          `E: MINOR=${this.number}`,
          `E: ID_VENDOR_ID=${hex(this.vendorId, 4)}`,
          `E: ID_MODEL_ID=${hex(this.productId, 4)}`,
          `E: ID_MODEL_ENC=${this.name}`,
          `E: ID_SERIAL_SHORT=${this.serialNumber}`,
        ],
      },
    ];
  }
}
