// The SurePOS, the NCR, Matrix Orbital and the bare modules, from a page in Chromium to a strict decoder.

import { expect, onTestFinished, test } from 'vitest';
import { fewReadings, GLYPH, strictDecoder } from '../strict/index.js';
import { describeWith } from '../support/needs.js';
import { Board, compileSketch, RELEASED_SKETCH } from '../transports/avr-board.js';
import { readLeastBitFirst } from '../transports/spi.js';
import { VirtualMcp2210, VirtualNcr, VirtualSerialPort } from './bed/index.js';
import { displayIn, libraryPage } from './page.js';
import { VirtualArduino } from './virtual-arduino.js';

/**
 * Shows two screens, and waits until each is on the glass under every reading, lit and safe.
 *
 * @param heard - Returns what the display has received: one stream, or each chip-select pulse.
 */
async function ringUp(display, model, heard: () => number[][]) {
  const { rows, columns, slots } = strictDecoder(model);
  // The NCR has the euro in its ROM. The others draw it as a glyph.
  const euro = slots > 0 ? GLYPH : '€';
  // The M202SD has no way to show it.
  const sign = model === 'm202sd' ? '£' : '€';
  const outcomes = () => {
    const all = fewReadings(model).map((reading) => {
      const glass = strictDecoder(model, reading);
      for (const bytes of heard()) glass.feed(bytes);
      const { lines, violations, stored, override, brightness, cursor } = glass;
      return JSON.stringify([
        lines,
        [...violations, ...stored],
        override,
        brightness,
        cursor.style,
      ]);
    });
    return [...new Set(all)];
  };
  for (const price of [`2.80${sign}`, `13.95${sign}`]) {
    const lines = ['Tea', 'Card', 'Thanks'].slice(0, rows - 1).map((line) => line.padEnd(columns));
    lines.push(price.padStart(columns));
    await display.show(lines);
    const wanted = lines.map((line) => line.replace('€', euro));
    await expect.poll(outcomes).toEqual([JSON.stringify([wanted, [], undefined, 1, 'off'])]);
  }
  await display.disconnect();
}

/** The models that need a pulse for each command, and how each reads a byte from the wire. */
const PULSED = {
  md06inkm: readLeastBitFirst,
  sd13gink: readLeastBitFirst,
  hd44780: (byte) => byte,
};

describeWith(['chromium', 'virtual-devices'], 'more displays', () => {
  const site = libraryPage();

  test.for([
    ['surepos', 9600],
    ['ncr597x', 9600],
    ['vk202', 19200],
    ['vk204', 19200],
    ['cu40026', 19200],
    ['m202sd', 9600],
  ])('%s works over Web Serial at %i baud', async ([model, baudRate]) => {
    const port = new VirtualSerialPort();
    const display = await displayIn(await site.openWith(port), model);
    await display.connect('webSerial');
    expect(await port.terminal.settings()).toEqual({ baudRate, stopBits: 1, rtsCts: false });
    await ringUp(display, model, () => [port.received]);
  });

  test('ncr597x works over WebHID, with one byte in each report', async () => {
    const ncr = new VirtualNcr();
    const display = await displayIn(await site.openWith(ncr), 'ncr597x');
    await display.connect('webHid');
    await ringUp(display, 'ncr597x', () => [ncr.received]);
    expect(new Set(ncr.reports.map(({ id }) => id))).toEqual(new Set([0]));
  });

  test.for(Object.keys(PULSED))('%s works through an MCP2210 that is often busy', async (model) => {
    const chip = new VirtualMcp2210({ busyEvery: 3, stale: true });
    const display = await displayIn(await site.openWith(chip), model);
    await display.connect('mcp2210');
    await ringUp(display, model, () => chip.pulses.map((pulse) => pulse.map(PULSED[model])));
    for (const { mode, selected, gapMicroseconds } of chip.transactions) {
      expect({ mode, selected }).toEqual({ mode: 3, selected: [0] });
      expect(gapMicroseconds).toBeGreaterThanOrEqual(2);
    }
  });

  describeWith('avr', 'through an Arduino', () => {
    test('the Futaba boards and an HD44780 work with the released sketch', async () => {
      const board = new Board(compileSketch(RELEASED_SKETCH));
      onTestFinished(() => board.stop());
      await board.type('');
      const page = await site.openWith(new VirtualArduino(board));
      for (const [model, read] of Object.entries(PULSED)) {
        board.pulses = [];
        const display = await displayIn(page, model);
        await display.connect('arduinoBridge');
        await ringUp(display, model, () =>
          board.pulses.map(({ transfers }) => transfers.map(({ byte }) => read(byte))),
        );
      }
    }, 120_000);
  });
});
