/// <reference types="w3c-web-hid" preserve="true" />
import { fields } from '../screen/arguments.js';
import { incompatible } from './browser/errors.js';
import { hidDriver, REPORT_SIZE, sendReport } from './browser/hid-driver.js';
import { browserTransport, ownHandle } from './browser/transport.js';
import { packets } from './bytes.js';
import type { Transport } from './transport.js';

export interface WebHidOptions {
  /** A device to use in place of the chooser. */
  readonly device?: HIDDevice | undefined;
}

/** The M202MD20CY's own USB port, over WebHID. */
export function webHid(options: WebHidOptions = {}): Transport {
  const own = ownHandle('device', fields('options', options, ['device']).device, 'sendReport');
  return browserTransport(own, (wiring) => {
    const ids = wiring.hid ?? incompatible(wiring, 'HID');
    return hidDriver({ ...ids, hasSerialNumber: false }, (device) => ({
      async write(commands) {
        for (const packet of packets(commands, REPORT_SIZE - 1)) {
          await sendReport(device, [packet.length, ...packet]);
        }
      },
      close: async () => device.close(),
    }));
  });
}
