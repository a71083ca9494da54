import { VfdError } from '../../screen/error.js';
import type { Wiring } from '../../screen/wiring.js';
import { blockedByPolicy, type ApiName } from './api.js';

export const CLOSE_OTHERS = 'Close any other tab or program that uses it.';
export const INSTALL_RULES = "On Linux, install the udev rules in web-vfd's hardware/ folder.";

/** The name of a `DOMException`. */
export function nameOf(error: unknown): string | undefined {
  return (error as Partial<Error> | undefined)?.name;
}

/** Throws for a module that lacks the `input` which a transport needs. */
export function incompatible({ name, serial, hid, spi, parallel }: Wiring, input: string): never {
  const others = [
    hid && 'webHid()',
    serial && 'webSerial()',
    spi && 'mcp2210()',
    parallel && 'arduinoBridge()',
  ].filter(Boolean);
  throw new VfdError(
    'incompatible-transport',
    `The ${name} has no ${input} input. Use ${others.join(' or ') || 'another transport'}.`,
  );
}

export function cancelled(options?: { cause: unknown }): VfdError {
  return new VfdError('cancelled', 'No device was chosen. Connect again and pick one.', options);
}

export function deviceLost(cause?: unknown): VfdError {
  return new VfdError('device-lost', 'The device is gone. Check its cable and power.', { cause });
}

export function chooserError(api: ApiName, cause: unknown): VfdError {
  if (nameOf(cause) === 'NotFoundError') return cancelled({ cause });
  if (nameOf(cause) !== 'SecurityError') return asVfdError(cause);
  // A missing click and a policy are both a SecurityError. Only the message differs.
  return /gesture|activation/i.test(String(cause))
    ? new VfdError('no-user-gesture', 'Call connect() from a click, before any await.', { cause })
    : blockedByPolicy(api, { cause });
}

export function asVfdError(cause: unknown): VfdError {
  return cause instanceof VfdError
    ? cause
    : new VfdError('transport-failed', `Replug the device and try again. ${String(cause)}`, {
        cause,
      });
}
