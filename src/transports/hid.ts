/// <reference types="w3c-web-hid" preserve="true" />
import { fields } from '../screen/check.js';
import { incompatible } from './browser/errors.js';
import { hidDriver, REPORT_SIZE } from './browser/hid-driver.js';
import { browserTransport, ownHandle } from './browser/transport.js';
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
        for (const report of reports(commands)) await device.sendReport(0, report);
      },
      close: async () => device.close(),
    }));
  });
}

/**
 * A report is a count, then up to 63 bytes. The datasheet does not say that a command may straddle
 * two reports, so only one that is too long for a report does.
 */
function* reports(commands: readonly Uint8Array[]): Generator<Uint8Array<ArrayBuffer>> {
  const room = REPORT_SIZE - 1;
  let report = new Uint8Array(REPORT_SIZE);
  let count = 0;
  for (const command of commands) {
    for (let start = 0; start < command.length; start += room) {
      const piece = command.subarray(start, start + room);
      if (count + piece.length > room) {
        yield report;
        report = new Uint8Array(REPORT_SIZE);
        count = 0;
      }
      report.set(piece, 1 + count);
      count += piece.length;
      report[0] = count;
    }
  }
  if (count > 0) yield report;
}
