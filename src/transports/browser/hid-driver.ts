import { VfdError } from '../../screen/error.js';
import type { Connection } from '../transport.js';
import type { Driver } from './driver.js';
import { CLOSE_OTHERS, INSTALL_RULES, nameOf } from './errors.js';

export const REPORT_SIZE = 64;

/** Both of our HID devices take one size of report, padded with zeros, and have no report ids. */
export async function sendReport(device: HIDDevice, bytes: readonly number[]): Promise<void> {
  const report = new Uint8Array(REPORT_SIZE);
  report.set(bytes);
  await device.sendReport(0, report);
}

interface HidModel {
  readonly vendorId: number;
  readonly productId: number;
  readonly hasSerialNumber: boolean;
}

/** WebHID, for one model of device. `start` is given the device open, and must close it. */
export function hidDriver(
  { vendorId, productId, hasSerialNumber }: HidModel,
  start: (device: HIDDevice) => Connection | Promise<Connection>,
): Driver<HIDDevice> {
  return {
    api: 'hid',
    choose: async () =>
      (await navigator.hid.requestDevice({ filters: [{ vendorId, productId }] }))[0],
    granted: () => navigator.hid.getDevices(),
    suits: (device) => device.vendorId === vendorId && device.productId === productId,
    identity: (device) => [device.vendorId, device.productId].join(),
    isForgotten: () => !hasSerialNumber,
    async open(device) {
      try {
        if (!device.opened) await device.open();
      } catch (cause) {
        if (nameOf(cause) !== 'NotAllowedError') throw cause;
        // Chromium says the same whether the system refused or a program holds the device.
        throw new VfdError(
          'access-denied',
          `The system refused the device, or it is in use. ${INSTALL_RULES} ${CLOSE_OTHERS}`,
          { cause },
        );
      }
      return start(device);
    },
  };
}
