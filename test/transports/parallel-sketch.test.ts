import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { arduinoBridge, Display, m66004, models, svc2004a } from '../../src/index.js';
import { fewReadings, strictDecoder } from '../strict/index.js';
import { describeWith } from '../support/needs.js';
import { Board, compileSketch, PARALLEL_SKETCH, RELEASED_SKETCH } from './avr-board.js';
import { bytes, counting, failure, open } from './helpers.js';
import { ParallelBoard, TIMINGS } from './parallel-module.js';

const SCREEN = ['A', 'b', '3', '+'].map((character) => `${character.repeat(19)}!`);

describeWith('avr', 'the parallel sketch on a simulated Uno', () => {
  const flash = {};
  beforeAll(() => {
    flash.parallel = compileSketch(PARALLEL_SKETCH);
    flash.spi = compileSketch(RELEASED_SKETCH);
  }, 120_000);

  function powerUp({ sketch = 'parallel', timing = TIMINGS.svc2004a, ...options } = {}) {
    const board = new ParallelBoard(flash[sketch], timing, options);
    onTestFinished(() => board.stop());
    return board;
  }

  async function connect({ port }) {
    const connection = await open(arduinoBridge({ port }), svc2004a.wiring);
    onTestFinished(() => connection.close());
    return connection;
  }

  function displayOf(model) {
    const display = new Display(models[model]);
    onTestFinished(() => display.disconnect());
    return display;
  }

  const glassOf = (model, { taken }, reading = {}) => {
    const glass = strictDecoder(model, reading);
    glass.feed(taken);
    return { lines: glass.lines, violations: glass.violations };
  };

  test.each(Object.keys(TIMINGS))('passes every byte to the slowest %s, in time', async (model) => {
    const board = powerUp({ timing: TIMINGS[model], resetsOnOpen: true });
    const connection = await connect(board);
    expect(board.taken).toEqual([]);
    await connection.write([counting(256)]);
    expect(board.taken).toEqual([...counting(256)]);
    expect([...board.faults]).toEqual([]);
    expect(board.mostUnanswered).toBeLessThan(64);
    expect(connection.reliable).toBeFalsy();
  });

  test.each([
    ['pulse', 'pulse'],
    ['setUp', 'setUp'],
    ['hold', 'hold'],
    ['wait', 'wait'],
    ['busyDelay', 'written while busy'],
  ])('the simulated module notices if its %s is not met', async (limit, fault) => {
    const board = powerUp({ timing: { ...TIMINGS.m0420sd, [limit]: 2000 } });
    await board.type(':55AA\n');
    expect([...board.faults]).toContain(fault);
  });

  test.each(Object.keys(TIMINGS))('a Display fills the glass of an %s', async (model) => {
    const board = powerUp({ timing: TIMINGS[model] });
    const display = displayOf(model);
    await display.connect(arduinoBridge({ port: board.port }));
    await display.show(SCREEN);
    await display.disconnect();
    for (const reading of fewReadings(model)) {
      expect(glassOf(model, board, reading)).toEqual({ lines: SCREEN, violations: [] });
    }
    expect([...board.faults]).toEqual([]);
  });

  test("an SVC2004A takes 80 cells in under a fifth of 1200 baud's time", async () => {
    const board = powerUp();
    const connection = await connect(board);
    // This is the simulator's time, so a busy machine does not change it.
    const start = board.microseconds;
    await connection.write([counting(80)]);
    expect(board.readyAt - start).toBeLessThan((80 * 10 * 1e6) / 1200 / 5);
  });

  test('a BUSY line that never falls is a timeout that names the wire', async () => {
    const board = powerUp();
    const connection = await connect(board);
    board.setBusyStuck(true);
    const error = await failure(connection.write([bytes('41')]), 'timeout');
    expect(error.message).toMatch(/BUSY.*pin 3/);
    board.setBusyStuck(false);
    await connection.write([bytes('42')]);
    expect(board.taken).toEqual([0x42]);
  });

  test('a module that is off is not written to, and connect says so', async () => {
    const board = powerUp();
    board.setPower(false);
    const connecting = displayOf('svc2004a').connect(arduinoBridge({ port: board.port }));
    expect((await failure(connecting, 'device-lost')).message).toContain('The display is off');
    expect([board.taken, [...board.faults]]).toEqual([[], []]);
  });

  test("the screen comes back after a cut of the module's power", async () => {
    const board = powerUp();
    const display = displayOf('svc2004a');
    await display.connect(arduinoBridge({ port: board.port }));
    await display.show(SCREEN);
    board.setPower(false);
    await expect.poll(() => display.status).toBe('reconnecting');
    board.taken = [];
    board.setPower(true);
    await expect.poll(() => display.status).toBe('connected');
    expect(glassOf('svc2004a', board).lines).toEqual(SCREEN);
    expect([...board.faults]).toEqual([]);
  });

  test.each([':41', ':414\n', ':41x2\n', `:${'41'.repeat(29)}\n`, 'AT+GCAP\r\n\x00\xff'])(
    'nothing of %j reaches the module',
    async (leftOver) => {
      const board = powerUp();
      await board.type(leftOver);
      await (await connect(board)).write([bytes('42')]);
      expect(board.taken).toEqual([0x42]);
    },
  );

  test('the SPI sketch is refused by name, and drives none of the wires', async () => {
    const board = powerUp({ sketch: 'spi' });
    const error = await failure(connect(board), 'bridge-missing');
    expect(error.message).toMatch(/for SPI displays.*hardware\/web_vfd_parallel/);
    expect([board.taken, [...board.faults]]).toEqual([[], []]);
  });

  test('is refused by name for an SPI module', async () => {
    const board = new Board(flash.parallel);
    onTestFinished(() => board.stop());
    const opening = open(arduinoBridge({ port: board.port }), m66004.wiring);
    const error = await failure(opening, 'bridge-missing');
    expect(error.message).toMatch(/for parallel displays.*hardware\/web_vfd_bridge/);
    expect([board.chip, board.pulses, board.resetPulses]).toEqual([[], [], 0]);
  });
});
