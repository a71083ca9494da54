import { expect, onTestFinished, test } from 'vitest';
import { Display, m0420sd, svc2004a } from '../../src/index.js';
import { LCDPROC_TYPES, startLcdproc } from '../support/lcdproc.js';
import { describeWith } from '../support/needs.js';

const SCREENS = [
  ['Hello from lcdproc', '', 'Third row', '01234567890123456789'],
  ['ABCDEFGHIJKLMNOPQRST', 'abcdefghijklmnopqrst', '!"#$%&\'()*+,-./:;<=>', '?@[]^_ runs over row'],
  ['ABCDEFGHIJKLMNOPQRS1', '2bcdefghijklmnopqrs3', '4"#$%&\'()*+,-./:;<=>', '?@[]^_ runs over ro5'],
  ['Café crème', 'Grün, señor', 'A B C D', '£5'],
  ['', '', '', ''],
].map((lines) => lines.map((line) => line.padEnd(20)));

// lcdproc was written from real modules, by people who never saw our reading of the datasheets.
describeWith('lcdproc', "lcdproc's output", () => {
  async function mirror(module) {
    const display = new Display(module);
    const lcdproc = await startLcdproc({ type: LCDPROC_TYPES[module.id] }, (data) =>
      display.send(data),
    );
    onTestFinished(lcdproc.stop);
    return { display, lcdproc };
  }

  test.for([m0420sd, svc2004a])('gives the right lines on the $name', async (module) => {
    const { display, lcdproc } = await mirror(module);
    for (const lines of SCREENS) {
      await lcdproc.show(lines);
      await expect.poll(() => display.state.lines).toEqual(lines);
    }
  });

  test("gives the right dots for a bar's end on the M0420SD", async () => {
    const { display, lcdproc } = await mirror(m0420sd);
    await lcdproc.request('widget_add main bar hbar', 'widget_set main bar 1 1 3');
    await expect.poll(() => display.state.cells[0].dots).toBe('###..'.repeat(7));
  });
});
