import { readFileSync } from 'node:fs';
import * as library from '../../src/index.js';
import { openPeer } from './recording-port.js';

const { bytes, lcdproc, frames } = JSON.parse(
  readFileSync(new URL('workloads.json', import.meta.url), 'utf8'),
);

/** The screens of each workload, by size and name. */
export const WORKLOAD_FRAMES = frames;

/** Each module with each sequence of screens, and the recorded bytes to hold ours against. */
export const WORKLOADS = bytes.map((row) => {
  const module = library[row.model];
  return { ...row, module, frames: frames[`20x${module.rows}`][row.workload] };
});

/** The same sequences for each model that has no recorded bytes of its own. */
export const OTHER_WORKLOADS = Object.values(library.models)
  .filter(({ id }) => !bytes.some(({ model }) => model === id))
  .flatMap((module) =>
    Object.entries(frames[`${module.columns}x${module.rows}`] ?? {}).map(([workload, frames]) => ({
      model: module.id,
      workload,
      lcdproc: lcdproc[module.id]?.[workload],
      module,
      frames,
    })),
  );

/** The bytes that every frame after the first takes. */
export async function bytesFor({ module, frames: [first, ...rest] }) {
  const display = new library.Display(module);
  await display.show(first);
  let count = 0;
  display.addEventListener('send', ({ detail }) => (count += detail.bytes.length));
  for (const frame of rest) await display.show(frame);
  return count;
}

/** The same for the npm peer. */
export async function peerBytesFor({ frames }) {
  const { port, show } = await openPeer(9600);
  for (const frame of frames.slice(1)) await show(frame);
  return port.bytes;
}

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
