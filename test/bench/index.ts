// `npm run bench` runs every part; `npm run bench -- bytes time` runs those.
import { cpus } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { Display, m0420sd, m202md20cy, svc2004a, webSerial } from '../../src/index.js';
import { excesses } from '../planner/exhaustive.js';
import { benchElement } from './element.js';
import { openPeer, RecordingPort } from './recording-port.js';
import { bytesFor, geometricMean, WORKLOADS } from './workloads.js';

const round = (value, digits = 2) => Number(value.toFixed(digits));

/** A screen in which every cell differs from the step before. */
function fullScreen(step, rows, letters = 'abcdefghijklmnopqrstuvwxyz') {
  return Array.from({ length: rows }, (_, row) =>
    Array.from(
      { length: 20 },
      (_, column) => letters[(step + 7 * row + column) % letters.length],
    ).join(''),
  );
}

async function bytes() {
  const table = [];
  for (const row of WORKLOADS) {
    const { model, workload, reachable, lcdproc, frames, module } = row;
    const entry = { model, workload, 'web-vfd': await bytesFor(row), reachable, lcdproc };
    if (module.rows === 2) {
      const { port, show } = await openPeer(9600);
      for (const frame of frames.slice(1)) await show(frame);
      entry['npm peer'] = port.bytes;
    }
    table.push(entry);
  }
  console.table(table);
  const ratio = geometricMean(table.map((row) => row['web-vfd'] / row.lcdproc));
  console.log(`Geometric mean against lcdproc's recorded bytes: ${round(ratio, 3)}`);
}

function minimum() {
  console.table(
    excesses(400).map(({ id, excess }) => ({
      model: id,
      cases: excess.length,
      'at the minimum': excess.filter((bytes) => bytes === 0).length,
      'most bytes over': Math.max(...excess),
    })),
  );
}

async function time() {
  const scattered = (step) => Array(4).fill(`${'ab'[step % 2]}-`.repeat(10));
  const megabyte = ['ż', 'ź'].map((letter) => letter.repeat(500_000));
  const cases = {
    'ASCII, all 80 cells': (step) => fullScreen(step, 4),
    'ASCII, every other cell': scattered,
    'Cyrillic, slots overflowing': (step) => fullScreen(step, 4, 'абвгдежзийклмнопрстуфхцчшщыьэюя'),
    'a megabyte in one line': (step) => megabyte[step % 2],
  };
  const table = [];
  for (const module of [m0420sd, svc2004a]) {
    for (const [screen, make] of Object.entries(cases)) {
      const display = new Display(module);
      const times = [];
      for (let step = 0; step < 3000; step++) {
        const frame = make(step);
        const start = performance.now();
        await display.show(frame);
        if (step >= 1000) times.push(performance.now() - start);
      }
      times.sort((a, b) => a - b);
      const [median, p99] = [0.5, 0.99].map((rank) => round(times[rank * times.length], 3));
      table.push({ model: module.id, screen, 'median ms': median, '99th percentile': p99 });
    }
  }
  console.table(table);
}

async function openOurs(module, baudRate) {
  const [display, port] = [new Display(module), new RecordingPort()];
  await display.connect(webSerial({ port, baudRate }));
  await sleep(port.sentAt - performance.now());
  return { port, show: (lines) => display.show(lines) };
}

async function staleness() {
  const table = [];
  for (const [library, rows, baud, pause, open] of [
    ['web-vfd', 4, 1200, 1000 / 60, () => openOurs(svc2004a, 1200)],
    ['web-vfd', 2, 9600, 1000 / 60, () => openOurs(m202md20cy, 9600)],
    ['npm peer', 2, 9600, 1000 / 60, () => openPeer(9600)],
    ['web-vfd', 2, 9600, 0, () => openOurs(m202md20cy, 9600)],
    ['npm peer', 2, 9600, 0, () => openPeer(9600)],
  ]) {
    const { port, show } = await open();
    const calls = [];
    for (let step = 0; step < 100; step++) {
      if (pause) await sleep(pause);
      calls.push(show(fullScreen(step, rows)));
    }
    const lastCall = performance.now();
    await Promise.all(calls);
    const updates = pause ? '100 at 60 a second' : '100 at once';
    const behind = Math.round(port.sentAt - lastCall);
    table.push({ library, screen: `20x${rows}`, baud, updates, 'ms behind': behind });
  }
  console.table(table);
}

async function memory() {
  setFlagsFromString('--expose-gc');
  const heap = () => (runInNewContext('gc')(), round(process.memoryUsage().heapUsed / 1e6));
  const { show } = await openOurs(m0420sd, 1_000_000);
  const table = [];
  for (let step = 1; step <= 1_000_000; step++) {
    const shown = show([`Update ${step}`, 'żółw'.repeat(step % 5)]);
    if (step % 100 === 0) await shown;
    if (step % 250_000 === 0 || step === 10_000) table.push({ updates: step, 'heap MB': heap() });
  }
  console.table(table);
}

const PARTS = { bytes, minimum, time, staleness, memory, element: benchElement };
const asked = process.argv.slice(2);
console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0].model}`);
for (const name of asked.length > 0 ? asked : Object.keys(PARTS)) {
  if (!(name in PARTS)) throw new Error(`The parts are ${Object.keys(PARTS).join(', ')}.`);
  console.log(`\n${name}`);
  await PARTS[name]();
}
