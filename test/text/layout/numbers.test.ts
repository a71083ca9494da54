import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bigDigits, cd5220, Display, m0420sd, m202md20cy } from '../../../src/index.js';
import { MODULES } from '../../support/wire.js';
import { LOCALES } from '../locales.js';
import { asciiOnly, shown } from '../shown.js';
import { seeded } from '../../support/property.js';

const markOf = ({ features }) => (features.glyphSlots > 0 ? '…' : '>');

describe('a number that is cut', () => {
  test.each(MODULES)('ends in a mark on $id', async (module) => {
    const { columns } = module;
    const text = 'Amount to pay: '.padStart(columns - 5, 'x').slice(0, columns - 5) + '125000';
    const { display, line } = await shown(text, { module });
    const shownAs = text.slice(0, -2) + markOf(display);
    expect([line, display.degraded]).toEqual([shownAs, []]);
    expect(display.clipped).toEqual([{ text, shownAs, row: 0, column: 0 }]);
  });

  test.each([
    [{ left: 'Orange juice 1500ml', right: '2.40' }, 'Orange juice 1… 2.40'],
    [{ right: '123456789012345678901' }, '1234567890123456789…'],
    ['The total now is 125.50', 'The total now is 12…'],
    ['The total is now 12.50', 'The total is now 12…'],
    ['The total is now 125,000', 'The total is now 12…'],
    ['The total is now 125 000', 'The total is now 12…'],
    ['The total is now 125\u202f000', 'The total is now 12…'],
    ['The total is now 125’000', 'The total is now 12…'],
    ['The total is now 125½', 'The total is now 12…'],
    ['The total is now 125⅓', 'The total is now 12…'],
    ['The total is now 125-', 'The total is now 12…'],
    ['The total is now ١٢٥٠', 'The total is now 12…'],
    ['The distance is at 1e+21', 'The distance is at …'],
    ['It will be done at 9:30', 'It will be done at …'],
    [['Amount to pay: ', 125, '000'], 'Amount to pay: 1250…'],
    ['The total is now 125−', 'The total is now 12…'],
    ['The total is now 125ʼ000', 'The total is now 12…'],
    ['The total is now 125 ½', 'The total is now 12…'],
    ['The total is now 125%', 'The total is now 12…'],
    ['The total is now 1.5M', 'The total is now 1.…'],
    ['The total is now 1.5E3', 'The total is now 1.…'],
    ['The total is now 12$50', 'The total is now 12…'],
    ['The total is about -5', 'The total is about …'],
    ['The track takes 1:23:45', 'The track takes 1:2…'],
    ['The total is now 125ml', 'The total is now 12…'],
    [{ left: 'Apples red 2lb', right: '$10.50' }, 'Apples red 2… $10.50'],
    ['The cable is a 500 metres', 'The cable is a 500 …'],
    ['The floor is a 100 m2', 'The floor is a 100 …'],
    // The number itself is whole.
    [{ left: '2 Cappuccinos, large', right: '110.50 €' }, '2 Cappuccin 110.50 €'],
    ['The total is now 125 coins', 'The total is now 125'],
    ['The total is now 125. Thanks', 'The total is now 125'],
    ['The total is now due 125', 'The total is now due'],
    ['It will be off 19:30:15', 'It will be off 19:30'],
  ])('%j', async (row, expected) => {
    expect((await shown([row])).line).toBe(expected);
  });

  test('is marked in write, in the last wrapped row, and with folded punctuation', async () => {
    const display = new Display(m202md20cy, { foldPunctuation: true });
    await display.write('1234.56', { column: 16 });
    expect([display.state.lines[0].trim(), display.state.cells[19].period]).toEqual([
      '123…',
      false,
    ]);
    await display.show('1234567890'.repeat(5), { wrap: true });
    expect(display.state.lines).toEqual(['12345678901234567890', '1234567890123456789…']);
  });

  test('has a mark that needs no slot, on a screen whose letters want them all', async () => {
    const { lines } = await shown(['бгджзилпфцчшщыэюя', 'ąćęłńśźżğşőű', 'x'.repeat(18) + '123']);
    expect(lines[2]).toBe('x'.repeat(18) + '1>');
  });

  test.each([2, 4])('in big digits of %i rows keeps whole digits, then a mark', async (rows) => {
    const { display, lines } = await shown(bigDigits('123456.78', { rows }));
    const kept = '123456.';
    const whole = (await shown(bigDigits(kept, { rows }))).lines;
    expect(lines.slice(0, rows - 1)).toEqual(whole.slice(0, rows - 1));
    expect(lines[rows - 1]).toBe(`${whole[rows - 1]}…`);
    expect(display.clipped).toMatchObject([{ text: '123456.78', shownAs: `${kept}…` }]);
  });

  test.each([
    ['no lower half', m202md20cy, bigDigits(1789, { rows: 4 }), ['1789', '']],
    ['no row left', m202md20cy, ['Total', ...bigDigits(1789)], ['Total', '1789']],
    ['no slots', cd5220, bigDigits(1789).map((right) => ({ right })), ['1789'.padStart(20), '']],
  ])('is plain text where big digits would have %s', async (_, module, screen, expected) => {
    const { display, lines } = await shown(screen, { module });
    expect([lines, display.clipped]).toEqual([expected, []]);
  });

  test.each([
    ['Your total is now 1 234 567', ['Your total is now', '1 234 567']],
    [`${'x'.repeat(18)}125000`, ['x'.repeat(18), '125000']],
  ])('by wrapping goes whole to the next row: %s', async (text, expected) => {
    expect((await shown(text, { module: m202md20cy, wrap: true })).lines).toEqual(expected);
  });

  test('never leaves a shorter number on the glass', async () => {
    const amounts = fc.integer({ min: 0, max: 2e9 }).map((cents) => cents / 100);
    const locales = fc.constantFrom('en-US', 'fr-FR', 'de-CH', 'de-DE', 'en-IN');
    await fc.assert(
      fc.asyncProperty(fc.nat(19), amounts, locales, async (length, amount, locale) => {
        const number = amount.toLocaleString(locale);
        const { line } = await shown('x'.repeat(length) + number, { module: asciiOnly });
        const whole = line.replace(/\D/g, '') === number.replace(/\D/g, '');
        expect(line.endsWith('>')).toBe(!whole);
      }),
      seeded(200, 1),
    );
  });
});

describe('a field', () => {
  test.each([
    [{ width: 3 }, 'xx99 xx'],
    [{ width: 3, align: 'right' }, 'xx 99xx'],
    [{ width: 4, align: 'center' }, 'xx 99 x'],
    [{ width: 1 }, 'xx…00xx'],
    [{ align: 'right' }, `xx${'99'.padStart(18)}`],
    [{}, 'xx990xx'],
  ])('%j', async (field, expected) => {
    const { display } = await shown('xx100xx');
    await display.write(99, { column: 2, ...field });
    expect(display.state.lines[0].trimEnd()).toBe(expected);
  });

  test('is blanked by nothing', async () => {
    const { display } = await shown('xx100xx');
    await display.write(null, { column: 2, width: 3 });
    expect(display.state.lines[0].trimEnd()).toBe('xx   xx');
  });
});

describe('the digits of other scripts', () => {
  test('are ASCII, with their separators, and are reported', async () => {
    const { display, line } = await shown('١٬٢٣٤٫٥٠');
    expect(line).toBe('1,234.50');
    expect(display.degraded[1]).toEqual({ character: '٬', shownAs: ',', row: 0, column: 1 });
  });

  test('are right in every numbering system that has decimal digits', async () => {
    const samples = Intl.supportedValuesOf('numberingSystem')
      .map((numberingSystem) =>
        (9876543210).toLocaleString('en', { numberingSystem, useGrouping: false }),
      )
      .filter((text) => /^\p{Nd}+$/u.test(text));
    expect(samples.length).toBeGreaterThan(50);
    for (const text of samples) expect((await shown(text)).line).toBe('9876543210');
  });
});

describe.each([m0420sd, asciiOnly])('on $id, what Intl writes', (module) => {
  const digits = (text) => text.replace(/\D/g, '');
  const show = async (text) => (await shown(text, { module, wrap: true })).lines.join(' ').trim();

  test('keeps every digit of a price and a date, in over 100 locales', async () => {
    expect(
      Intl.NumberFormat.supportedLocalesOf(LOCALES.map(([tag]) => tag)).length,
    ).toBeGreaterThan(100);
    for (const [locale, currency] of LOCALES) {
      const price = (more) =>
        (-1234567.5).toLocaleString(locale, { style: 'currency', currency, ...more });
      const date = (more) => new Date(2026, 11, 20).toLocaleDateString(locale, more);
      for (const format of [price, date]) {
        const text = await show(format());
        expect(digits(text), locale).toBe(digits(format({ numberingSystem: 'latn' })));
      }
      expect(await show(price()), locale).not.toContain('?');
    }
  });

  test('has a picture or letters for the sign of every currency', async () => {
    for (const currency of Intl.supportedValuesOf('currency')) {
      for (const currencyDisplay of ['symbol', 'narrowSymbol']) {
        const price = (5).toLocaleString('en', { style: 'currency', currency, currencyDisplay });
        expect(await show(price), price).not.toContain('?');
      }
    }
  });
});
