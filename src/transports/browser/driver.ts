import type { Connection } from '../transport.js';
import type { ApiName } from './api.js';

/** A `SerialPort`, `HIDDevice` or `USBDevice`. The caller's mock for one may lack all this. */
export interface Handle extends Partial<EventTarget> {
  /** An `HIDDevice` or `USBDevice` says here whether it is open. */
  readonly opened?: boolean;
  /** A `SerialPort` has this stream while it is open. */
  readonly writable?: object | null;
  forget?(): Promise<void>;
}

/** The part of a transport that depends on the browser API and the kind of device. */
export interface Driver<H extends Handle> {
  readonly api: ApiName;
  /** Shows the chooser. */
  choose(): Promise<H | undefined>;
  /** The granted devices that are plugged in. */
  granted(): Promise<H[]>;
  /** Whether `reconnect` may take this device. */
  suits(handle: H): boolean;
  /**
   * All that the API tells about which device this is. Two devices that give the same answer are
   * called twins. `remember` stores it, so its form must never change.
   */
  identity(handle: H): string;
  /** Whether the browser drops the grant at an unplug. It does for a device with no serial number. */
  losesGrantOnUnplug(handle: H): boolean;
  /** Whether `forget()` may fail to revoke the grant while the device is unplugged. */
  keepsGrant?(handle: H): boolean;
  open(handle: H, onLost: (cause?: unknown) => void): Promise<Connection>;
}

/** The granted devices, or none if the API is missing or blocked. */
async function grantedOrNone<H extends Handle>(driver: Driver<H>): Promise<H[]> {
  try {
    return await driver.granted();
  } catch {
    return [];
  }
}

/** The granted devices that the browser cannot tell from this one, itself included. */
export async function lookAlikes<H extends Handle>(driver: Driver<H>, handle: H): Promise<H[]> {
  const identity = driver.identity(handle);
  return (await grantedOrNone(driver)).filter((other) => driver.identity(other) === identity);
}
