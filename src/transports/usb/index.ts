/// <reference types="w3c-web-usb" preserve="true" />
import { fields } from '../../screen/arguments.js';
import { VfdError } from '../../screen/error.js';
import type { Wiring } from '../../screen/wiring.js';
import { incompatible } from '../browser/errors.js';
import { browserTransport, ownHandle } from '../browser/transport.js';
import { LINE_KEYS, lineOverrides, type LineOptions } from '../framing.js';
import type { Transport } from '../transport.js';
import { adapterFilters, adapterOf } from './adapter.js';
import { openAdapter } from './open.js';

export interface WebUsbOptions extends LineOptions {
  /** A device to use in place of the chooser. */
  readonly device?: USBDevice | undefined;
}

/** A module's serial input through a USB adapter, over WebUSB, for where Web Serial is missing. */
export function webUsb(options: WebUsbOptions = {}): Transport {
  const own = fields('options', options, ['device', ...LINE_KEYS]).device;
  const overrides = lineOverrides(options);
  return browserTransport<USBDevice>(ownHandle('device', own, 'open'), (wiring) => {
    const line = { ...(wiring.serial ?? incompatible(wiring, 'serial')), ...overrides };
    // The module's own USB port is offered too: an empty chooser would explain nothing.
    const filters = [...adapterFilters(), ...(wiring.hid ? [wiring.hid] : [])];
    return {
      api: 'usb',
      choose: () => navigator.usb.requestDevice({ filters }),
      granted: () => navigator.usb.getDevices(),
      suits: (device) => adapterOf(device) !== undefined,
      identity: (device) => [device.vendorId, device.productId, device.serialNumber].join(),
      isForgotten: (device) => !device.serialNumber,
      async open(device) {
        if (isOwnPort(device, wiring)) {
          const message = `This is the ${wiring.name}'s HID interface, which WebUSB may not claim. Use webHid().`;
          throw new VfdError('unsupported-device', message);
        }
        const adapter = adapterOf(device);
        if (!adapter) {
          const message = 'Choose a CDC-ACM, FTDI, CP210x, CH340 or PL2303 serial adapter.';
          throw new VfdError('unsupported-device', message);
        }
        return openAdapter(device, adapter, line);
      },
    };
  });
}

function isOwnPort(device: USBDevice, { hid }: Wiring): boolean {
  return hid?.vendorId === device.vendorId && hid.productId === device.productId;
}
