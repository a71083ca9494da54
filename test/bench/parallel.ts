import { arduinoBridge, Display, models } from '../../src/index.js';
import { byteTime } from '../../src/transports/framing.js';
import { compileSketch, PARALLEL_SKETCH } from '../transports/avr-board.js';
import { ParallelBoard, TIMINGS } from '../transports/parallel-module.js';
import { fullScreen, round } from './figures.js';

/**
 * A change to every cell through the compiled sketch, in the simulator's time: from the call until
 * the slowest module that the datasheet allows has executed the last byte. Each answer waits for
 * the simulator's next millisecond. An FTDI chip, by default, holds it back for up to 16 ms more.
 */
export async function parallel() {
  const flash = compileSketch(PARALLEL_SKETCH);
  const table = [];
  for (const [model, timing] of Object.entries(TIMINGS)) {
    for (const replyDelay of [0, 16]) {
      const module = models[model];
      const board = new ParallelBoard(flash, timing, { replyDelay });
      const display = new Display(module, { refreshInterval: 0 });
      await display.connect(arduinoBridge({ port: board.port }));
      await display.show(fullScreen(0, module));
      await board.type('');

      const [start, before] = [board.microseconds, board.taken.length];
      await display.show(fullScreen(1, module));
      const bytes = board.taken.length - before;
      const parallel = (board.readyAt - start) / 1000;
      const serial = bytes * byteTime(module.wiring.serial);
      table.push({
        model,
        'USB delay ms': replyDelay,
        bytes,
        'parallel ms': Math.round(parallel),
        'factory serial ms': Math.round(serial),
        ratio: round(parallel / serial),
      });
      await display.disconnect();
      board.stop();
    }
  }
  console.table(table);
}
