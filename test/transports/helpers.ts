import { afterEach, beforeEach, expect, vi } from 'vitest';
import { VfdError } from '../../src/screen/error.js';

const line = { dataBits: 8, parity: 'none', stopBits: 1, flowControl: 'none' } as const;

// The ways into each module, from its datasheet.
export const FUTABA = {
  name: 'M202MD20CY',
  serial: { ...line, baudRate: 9600 },
  hid: { vendorId: 0x1008, productId: 0x1011 },
};
export const NEWHAVEN = { name: 'M0420SD', serial: { ...line, baudRate: 19200, parity: 'even' } };
export const M66004 = { name: 'M66004', spi: true };

export const bytes = (hex: string) => Uint8Array.from(Buffer.from(hex.replace(/ /g, ''), 'hex'));
export const counting = (length: number) => Uint8Array.from({ length }, (_, index) => index);

export async function open(transport, wiring, onLost = () => {}) {
  return (await transport.request(wiring)).open(onLost);
}

/** The `VfdError` that a promise rejects with, which must have this code. */
export async function failure(promise: Promise<unknown>, code: string) {
  const error = await promise.then(
    () => undefined,
    (error) => error,
  );
  expect(error).toBeInstanceOf(VfdError);
  expect(error.code).toBe(code);
  return error;
}

/** Runs the file's tests on a fake clock, and fails any that leaves a timer behind. */
export function useFakeClock() {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => {
    const left = vi.getTimerCount();
    vi.useRealTimers();
    expect(left, 'timers left').toBe(0);
  });
}

/** Moves the fake clock on by `milliseconds`, by when the promise must have settled. */
export async function after<T>(milliseconds: number, promise: Promise<T>) {
  let settled = false;
  void Promise.allSettled([promise]).then(() => (settled = true));
  await vi.advanceTimersByTimeAsync(milliseconds);
  if (!settled) throw new Error(`Still pending after ${milliseconds} ms.`);
  return promise;
}
