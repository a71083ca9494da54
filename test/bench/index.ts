// `npm run bench` runs every part; `npm run bench -- bytes time` runs those.
import { cpus } from 'node:os';
import { bytes, lcdproc, minimum } from './bytes.js';
import { benchElement } from './element.js';
import { faults } from './faults.js';
import { hidden } from './hidden.js';
import { memory, staleness } from './line.js';
import { parallel } from './parallel.js';
import { time } from './time.js';
import { traffic } from './traffic.js';

const PARTS = {
  bytes,
  lcdproc,
  traffic,
  minimum,
  time,
  staleness,
  hidden,
  parallel,
  faults,
  memory,
  element: benchElement,
};
const asked = process.argv.slice(2);
console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0].model}`);
for (const name of asked.length > 0 ? asked : Object.keys(PARTS)) {
  if (!(name in PARTS)) throw new Error(`The parts are ${Object.keys(PARTS).join(', ')}.`);
  console.log(`\n${name}`);
  await PARTS[name]();
}
