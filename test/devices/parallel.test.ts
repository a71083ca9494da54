// From the element in Chromium, through the compiled sketch, to a strict decoder.
import { expect, onTestFinished, test } from 'vitest';
import { buildLibrary, serve } from '../support/browser.js';
import { describeWith } from '../support/needs.js';
import { compileSketch, PARALLEL_SKETCH } from '../transports/avr-board.js';
import { ParallelBoard, TIMINGS } from '../transports/parallel-module.js';
import { startBed } from './bed/index.js';
import { expectOnGlass } from './glass.js';
import { VirtualArduino } from './virtual-arduino.js';

const PAGE = `<!doctype html>
  <script src="vfd-display.global.js"></script>
  <vfd-display model="svc2004a" text="Now boarding" controls></vfd-display>`;

describeWith(['chromium', 'virtual-devices', 'avr'], 'the parallel input', () => {
  test('the element drives an SVC2004A through an Arduino, and again after a reload', async () => {
    const server = await serve(await buildLibrary(), { files: { 'index.html': PAGE } });
    onTestFinished(server.close);
    const board = new ParallelBoard(compileSketch(PARALLEL_SKETCH), TIMINGS.svc2004a);
    onTestFinished(() => board.stop());
    await board.type('');
    const [page] = (await startBed(server.origin, [new VirtualArduino(board)])).pages();
    const expectText = () =>
      expectOnGlass(
        {
          get received() {
            return board.taken;
          },
        },
        'svc2004a',
        ['Now boarding'],
      );

    // The bed has granted the port already, so the element first takes it for a serial adapter.
    await page.goto(server.url);
    await page.getByRole('button', { name: 'Disconnect' }).click();
    await page.getByRole('button', { name: 'Connect Arduino' }).click();
    await expectText();

    await page.goto('about:blank');
    await board.type('');
    board.taken = [];
    await page.goto(server.url);
    await expectText();
    expect([...board.faults]).toEqual([]);
  }, 120_000);
});
