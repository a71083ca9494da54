import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { Display, m0420sd, models, webSerial } from '../../src/index.js';
import { fullScreen, round } from './figures.js';
import { openPeer, RecordingPort } from './recording-port.js';

async function openOurs(module, baudRate) {
  const [display, port] = [new Display(module), new RecordingPort()];
  await display.connect(webSerial({ port, baudRate }));
  await sleep(port.sentAt - performance.now());
  return { port, show: (lines) => display.show(lines) };
}

/** @param pause - Milliseconds between the updates. */
async function flood({ port, show }, size, pause) {
  await show(fullScreen(24, size));
  const before = port.bytes;
  await show(fullScreen(25, size));
  const screenTime = (port.bytes - before) * port.byteTime;
  await sleep(port.sentAt - performance.now());

  const calls = [];
  for (let step = 0; step < 100; step++) {
    if (pause) await sleep(pause);
    calls.push(show(fullScreen(step, size)));
  }
  const lastCall = performance.now();
  await Promise.all(calls);
  const behind = port.sentAt - lastCall;
  return {
    updates: pause ? '100 at 60 a second' : '100 at once',
    'screen ms': Math.round(screenTime),
    'ms behind': Math.round(behind),
    'screens behind': round(behind / screenTime),
  };
}

/** Each serial model at its factory settings. A screen time is that of a change to every cell. */
export async function staleness() {
  const table = [];
  for (const pause of [1000 / 60, 0]) {
    for (const module of Object.values(models).filter(({ wiring }) => wiring.serial)) {
      const baud = module.wiring.serial.baudRate;
      const figures = await flood(await openOurs(module, baud), module, pause);
      table.push({ model: module.id, baud, ...figures });
    }
    const figures = await flood(await openPeer(9600), { rows: 2, columns: 20 }, pause);
    table.push({ model: 'npm peer', baud: 9600, ...figures });
  }
  console.table(table);
}

export async function memory() {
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
