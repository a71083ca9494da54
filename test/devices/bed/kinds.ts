// The devices that a shared browser is granted in advance. Any other costs a start of the browser.
import { virtualBa6x, VirtualFutaba, VirtualNcr } from './hid.js';
import { VirtualMcp2210 } from './mcp2210.js';
import { PRINTER_IDS, PROLIFIC_IDS, VirtualSerialPort } from './serial.js';
import * as chips from './usb-chips.js';
import { VirtualFtdi, VirtualUsbDevice } from './usb.js';

export function spareGrants() {
  const usual = [VirtualSerialPort, VirtualFutaba, VirtualFtdi].map((Kind) => new Kind());
  const rare = [
    ...[PRINTER_IDS, PROLIFIC_IDS, { productId: 1 }, { productId: 2 }].map(
      (ids) => new VirtualSerialPort(ids),
    ),
    ...Object.values(chips).map((chip) => new VirtualUsbDevice(chip)),
    ...Object.values(virtualBa6x(0x0200)),
    new VirtualMcp2210(),
    new VirtualNcr(),
  ];
  // Chromium reads through all of its grants at each request, so keep these counts low.
  return [
    ...usual.flatMap((device) => device.spareGrants(120)),
    ...rare.flatMap((device) => device.spareGrants(15)),
  ];
}
