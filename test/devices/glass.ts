import { expect } from 'vitest';
import { readings, strictDecoder } from '../strict/index.js';

/**
 * Waits until the bytes that a device has received show `lines` under every reading of the
 * datasheet, with no unsafe byte. Returns the module as the first reading has it.
 */
export async function expectOnGlass(device, model, lines) {
  const decode = () =>
    readings(model).map((reading) => strictDecoder(model, reading).feed(device.received));
  const [{ rows, columns }] = decode();
  const wanted = Array.from({ length: rows }, (_, row) => (lines[row] ?? '').padEnd(columns));
  const outcomes = () => [
    ...new Set(decode().map(({ lines, violations }) => [...lines, ...violations].join('\n'))),
  ];

  await expect.poll(outcomes).toEqual([wanted.join('\n')]);
  return decode()[0];
}
