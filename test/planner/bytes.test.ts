import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { m0420sd, m202md20cy, m66004, svc2004a } from '../../src/index.js';
import { bytesFor, geometricMean, WORKLOADS } from '../bench/workloads.js';
import { hex } from '../strict/decoder.js';
import { readings } from '../strict/index.js';
import { connected, settle } from '../support/wire.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** The bytes that the last of the screens takes. */
async function cost(module, ...screens) {
  const { display, wire } = await connected(module);
  for (const screen of screens) {
    wire.take();
    await settle(display.show(screen));
  }
  return hex(wire.take());
}

const FULL = 'k'.repeat(20);

describe('moves', () => {
  test('backs over a blank to where the cursor must end', async () => {
    const { display, wire } = await connected(m202md20cy);
    await settle(display.show([FULL, FULL]));
    wire.take();
    display.write('y', { row: 0, column: 1 });
    display.write(' ', { row: 1, column: 14 });
    await settle(display.setCursor({ row: 1, column: 14 }));
    expect(hex(wire.take())).toBe('09 79 10 23 08');
  });

  test.each([
    ['backs up to the digit that it has just written', m202md20cy, ['x1', 'x2'], '08 32'],
    ['carries on where it left off', m202md20cy, ['ab', 'abc'], '63'],
    ['steps over a gap of one', m202md20cy, ['ab', 'ab d'], '09 64'],
    ['jumps over a longer gap', m202md20cy, ['ab', 'ab    g'], '10 06 67'],
    ['starts at the run under the cursor', m202md20cy, ['abcde', 'aXcdef'], '66 10 01 58'],
    ['erases by backspace', m202md20cy, ['abcd', 'ab'], '08 08'],
    [
      'wraps round',
      m202md20cy,
      [
        [FULL, FULL],
        [`a${FULL}`, FULL],
      ],
      '61',
    ],
    ['clears when nothing stays', m202md20cy, [[FULL, FULL], 'Hi'], '0D 00 48 69'],
    ['goes home in one byte', m0420sd, ['abcdef', 'Xbcdef'], '0C 58'],
    ['sets the position after a row', m0420sd, [FULL, [FULL, 'a']], '1B 48 14 61'],
    [
      'returns to the row start',
      svc2004a,
      [
        ['', 'abcdef'],
        ['', 'Xbcdef'],
      ],
      '0D 58',
    ],
    [
      'feeds a line',
      svc2004a,
      [
        ['a', 'b', 'c', 'd'],
        ['b', 'c', 'd', ' e'],
      ],
      '0A 65',
    ],
    [
      'sets the position after the last cell',
      svc2004a,
      [
        [FULL, FULL, FULL, FULL],
        [`a${FULL}`, FULL, FULL, FULL],
      ],
      '10 00 61',
    ],
    ['jumps in one byte', m66004, ['abcdef', 'abXdef'], 'E2 58'],
    ['selects a table with both codes', svc2004a, ['a', 'aｱ'], '19 1E B1'],
  ])('%s', async (_, module, screens, expected) => {
    expect(await cost(module, ...screens)).toBe(expected);
  });

  test('does not scroll away a heading that stays', async () => {
    const log = ['Log', 'first line of the log', 'second line of the log', 'third line of it'];
    expect(await cost(svc2004a, log, ['Log', log[2], log[3], 'x'])).not.toContain('0A');
  });
});

describe('glyph slots', () => {
  test('a glyph that is in the module is not sent again', async () => {
    expect(await cost(m202md20cy, 'kż', 'k', 'kż')).toBe('19 00');
  });

  test('the glyph that was shown longest ago makes way', async () => {
    const letters = [...'бгджзилпфцчшщыэю'];
    expect(await cost(m202md20cy, ...letters, 'б', 'я', 'б')).toMatch(/^\w\w 19 00$/);
    expect(await cost(m202md20cy, ...letters, 'б', 'я', 'г')).toMatch(/^18 /);
  });

  test('all 16 are usable on the M0420SD', async () => {
    const { display, glass } = await connected(m0420sd);
    await settle(display.show('бгджзилпфцчшщыэю'));
    expect(new Set(glass.cells.flatMap((cell) => cell.dots ?? [])).size).toBe(16);
  });
});

describe('workloads', () => {
  test.each(WORKLOADS)('$model, $workload: right, and within 3% of reachable', async (row) => {
    const { module, frames, reachable } = row;
    const all = readings(module.id);
    const { display, wire } = await connected(module, { readings: [all[0], all.at(-1)] });
    for (const frame of frames) {
      await settle(display.show(frame));
      for (const glass of wire.listeners) expect(glass.lines).toEqual(frame);
    }
    expect(wire.listeners.flatMap((glass) => glass.violations)).toEqual([]);
    expect(await bytesFor(row)).toBeLessThanOrEqual(1.03 * reachable);
  });

  test('take at most 0.67 of the bytes that lcdproc takes', async () => {
    const ratios = await Promise.all(
      WORKLOADS.map(async (row) => (await bytesFor(row)) / row.lcdproc),
    );
    expect(geometricMean(ratios)).toBeLessThanOrEqual(0.67);
  });
});
