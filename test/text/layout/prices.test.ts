// Two ways to lose part of a price: padding that leaves no room, and a cut inside its currency.

import { describe, expect, test } from 'vitest';
import { bar, blink, Display, escpos, m0420sd, m202md20cy } from '../../../src/index.js';
import { LOCALES } from '../locales.js';
import { shown } from '../shown.js';

describe('padding gives way to a spelling', () => {
  test.each([
    ['Total       € 126.00', 'Total     EUR 126.00'],
    ['            € 126.00', '          EUR 126.00'],
    ['Total      € 126.00 ', 'Total     EUR 126.00'],
    ['2 x €1.50      €3.00', '2 x EUR1.50  EUR3.00'],
    ['Tea    12x    € 5.00', 'Tea   12x   EUR 5.00'],
    ['Total\xa0\xa0\xa0\xa0\xa0\xa0\xa0€ 126.00', 'Total     EUR 126.00'],
    [['Total       ', '€ 126.00'], 'Total     EUR 126.00'],
    [['Total       ', blink('€ 126.00')], 'Total     EUR 126.00'],
    [[bar(0, { width: 4 }), 'x       € 126.00'], '    x     EUR 126.00'],
    [{ left: 'Tea       € 2.00', right: 'VAT' }, 'Tea     EUR 2.00 VAT'],
  ])('%j', async (row, expected) => {
    for (const options of [{}, { overflow: 'scroll' }, { wrap: true }]) {
      const { lines, display } = await shown([row], { module: escpos, ...options });
      expect([lines, display.clipped]).toEqual([[expected, ''], []]);
    }
  });

  test('in a field of write', async () => {
    const display = new Display(escpos);
    await display.write('   € 12.00', { column: 10, width: 10 });
    expect(display.state.lines[0]).toBe('           EUR 12.00');
  });

  test('beside folded punctuation, which takes no cell', async () => {
    const options = { foldPunctuation: true };
    const { line } = await shown('Total         ₿ 126.00'.replace('  ', ' '), {
      module: { ...m202md20cy, configure: undefined, ...options, dialect: noSlots(m202md20cy) },
    });
    expect(line).toBe('Total      BTC 12600');
  });

  test.each([
    ['that fits anyway', 'Total  € 126.00', 'Total  EUR 126.00'],
    ['that was too long as it was written', 'Total         126.000', 'Total         126.0>'],
    ['with only single spaces', 'Sub total is € 12.50', 'Sub total is EUR 12>'],
  ])('but not in a row %s', async (_, row, expected) => {
    expect((await shown(row, { module: escpos })).line).toBe(expected);
  });

  const noSlots = ({ dialect }) => ({ ...dialect, slots: [] });
});

describe('a currency after a scale, and a closing bracket, are part of the number', () => {
  /** Each cut after the first digit that leaves no mark. */
  async function unmarkedCuts(display, text) {
    await display.show(text);
    const whole = display.state.lines[0].trimEnd().replace(/\.$/, '');
    const unmarked = [];
    for (let room = whole.search(/\d/) + 1; room < whole.length; room++) {
      await display.show('#'.repeat(20 - room) + text);
      const [line] = display.state.lines;
      if (!/[…>]$/.test(line)) unmarked.push(line);
    }
    return unmarked;
  }

  test.each([
    '5,1 M €',
    '555 k FCFA',
    '555 k F CFA',
    '5,1 mil M €',
    '5,1 M $US',
    '5.1 mn US$',
    '1.5 million CHF',
    '(126.00)',
    '($126.00)',
    '(126,00 €)',
    '(5,1 M €)',
    '(12,00 kr.)',
  ])('%s', async (text) => {
    for (const module of [escpos, m0420sd]) {
      expect(await unmarkedCuts(new Display(module), text)).toEqual([]);
    }
  });

  test('as every locale in Latin letters writes them', async () => {
    const display = new Display(escpos);
    const texts = LOCALES.flatMap(([tag, currency]) => {
      const money = { style: 'currency', currency, numberingSystem: 'latn' };
      return [
        ...[555e3, 5.1e9].map((n) => n.toLocaleString(tag, { ...money, notation: 'compact' })),
        (-126).toLocaleString(tag, { ...money, currencySign: 'accounting' }),
      ];
    }).filter((text) => !/(?=\p{L})\P{sc=Latn}|\p{Cf}/u.test(text));
    const unmarked = [];
    for (const text of new Set(texts)) unmarked.push(...(await unmarkedCuts(display, text)));
    expect(texts.length).toBeGreaterThan(150);
    expect(unmarked).toEqual([]);
  });
});
