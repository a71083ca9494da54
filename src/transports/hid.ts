/// <reference types="w3c-web-hid" preserve="true" />
import { fields, inRange } from '../screen/arguments.js';
import type { Wiring } from '../screen/wiring.js';
import type { Driver } from './browser/driver.js';
import { incompatible } from './browser/errors.js';
import { hidDriver, REPORT_SIZE, sendReport } from './browser/hid-driver.js';
import { browserTransport, ownHandle, type Picker } from './browser/transport.js';
import { packets } from './bytes.js';
import type { Transport } from './transport.js';

export interface WebHidOptions {
  /** A device to use in place of the chooser. */
  readonly device?: HIDDevice | undefined;
  /** Names the device that is meant among the granted ones that match, for `reconnect` and after a replug. */
  readonly pick?: Picker<HIDDevice> | undefined;
}

/** A module's own USB port, over WebHID. */
export function webHid(options: WebHidOptions = {}): Transport {
  const { device, pick } = fields('options', options, ['device', 'pick']);
  return browserTransport(ownHandle('device', device, 'sendReport'), driverFor, {
    name: 'webHid',
    pick,
  });
}

function driverFor(wiring: Wiring): Driver<HIDDevice> {
  const { report, ...ids } = wiring.hid ?? incompatible(wiring, 'HID');
  const { size, header } = report ?? { size: REPORT_SIZE, header: [] };
  // The count is one byte.
  const room = inRange("A report's room for data", size - header.length - 1, 1, 255);
  return hidDriver({ ...ids, hasSerialNumber: false }, (device) => ({
    async write(commands) {
      for (const packet of packets(commands, room)) {
        await sendReport(device, [...header, packet.length, ...packet], size);
      }
    },
    close: async () => device.close(),
  }));
}
