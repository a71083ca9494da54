import { setTimeout as sleep } from 'node:timers/promises';
import { Display, models } from '../../src/index.js';
import { LCDPROC_SETUPS, startLcdproc } from '../support/lcdproc.js';
import { findLcdproc } from '../support/system.js';
import { WORKLOAD_FRAMES } from './workloads.js';

/** Long enough for one refresh. */
const DURATION = 60_000;
/** For the bytes of connecting and of the first screen, which are not counted. */
const SETTLING = 2000;

/** The milliseconds between screens, and the screen at each step. */
const WORKLOADS = {
  clock: [1000, (step) => ['Corner Bistro', new Date(step * 1000).toISOString().slice(11, 19)]],
  sale: [3000, (step, rows) => WORKLOAD_FRAMES[`20x${rows}`].checkout[step]],
};

async function ours(module, count, options = {}) {
  const display = new Display(module, options);
  const { baudRate, parity } = module.wiring.serial;
  const connection = {
    byteTime: ((parity === 'none' ? 10 : 11) * 1000) / baudRate,
    write: async (commands) => commands.forEach(count),
    close: async () => {},
  };
  await display.connect({ request: async () => ({ open: async () => connection }) });
  return { show: (lines) => display.show(lines), stop: () => display.disconnect() };
}

const PROGRAMS = {
  'web-vfd': ours,
  'repaint: false': (module, count) => ours(module, count, { repaint: false }),
  'updates only': (module, count) => ours(module, count, { refreshInterval: 0 }),
  lcdproc: ({ id, rows }, count) =>
    LCDPROC_SETUPS[id] && findLcdproc() && startLcdproc({ ...LCDPROC_SETUPS[id], rows }, count),
};

async function bytesOf(open, module, [interval, screenAt]) {
  let bytes = 0;
  const program = await open(module, ({ length }) => (bytes += length));
  if (!program) return;
  await program.show(screenAt(0, module.rows));
  await sleep(SETTLING);
  const [before, start] = [bytes, performance.now()];
  for (let step = 1; step * interval <= DURATION; step++) {
    await program.show(screenAt(step, module.rows));
    await sleep(start + step * interval - performance.now());
  }
  const total = bytes - before;
  await program.stop();
  return total;
}

/** Every byte of one minute, in real time and at the factory's line settings. */
export async function traffic() {
  const rows = [...Object.keys(LCDPROC_SETUPS), 'escpos'].flatMap((model) =>
    Object.entries(WORKLOADS).map(async ([workload, steps]) => {
      const columns = Object.entries(PROGRAMS).map(async ([name, open]) => [
        name,
        await bytesOf(open, models[model], steps),
      ]);
      return { model, workload, ...Object.fromEntries(await Promise.all(columns)) };
    }),
  );
  console.table(await Promise.all(rows));
}
