import { expect } from 'vitest';
import { fewReadings, strictDecoder } from '../strict/index.js';

/**
 * Waits until the bytes that a device has received show `lines` under each pair of readings of
 * the datasheet, with no unsafe byte. Returns the module as the first reading has it.
 */
export async function expectOnGlass(device, model, lines, unit = {}) {
  const decode = () =>
    fewReadings(model).map((reading) => strictDecoder(model, reading, unit).feed(device.received));
  const [{ rows, columns }] = decode();
  const wanted = Array.from({ length: rows }, (_, row) => (lines[row] ?? '').padEnd(columns));
  const outcomes = () => [
    ...new Set(decode().map(({ lines, violations }) => [...lines, ...violations].join('\n'))),
  ];

  await expect.poll(outcomes).toEqual([wanted.join('\n')]);
  return decode()[0];
}
