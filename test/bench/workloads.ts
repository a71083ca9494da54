import { readFileSync } from 'node:fs';
import * as library from '../../src/index.js';

const { bytes, frames } = JSON.parse(
  readFileSync(new URL('workloads.json', import.meta.url), 'utf8'),
);

/** Each module with each sequence of screens, and the recorded bytes to hold ours against. */
export const WORKLOADS = bytes.map((row) => {
  const module = library[row.model];
  return { ...row, module, frames: frames[`20x${module.rows}`][row.workload] };
});

/** The bytes that every frame after the first takes. */
export async function bytesFor({ module, frames: [first, ...rest] }) {
  const display = new library.Display(module);
  await display.show(first);
  let count = 0;
  display.addEventListener('send', ({ detail }) => (count += detail.bytes.length));
  for (const frame of rest) await display.show(frame);
  return count;
}

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
