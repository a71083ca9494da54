// Properties for each way in which a number could come out wrong.

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bigDigits, Display, escpos, m202md20cy, marquee } from '../../../src/index.js';
import { arabic, hebrew } from '../../../src/writing-systems/index.js';
import { numberToText } from '../../../src/text/layout/number-text.js';
import { check } from '../../support/property.js';
import { MODULES } from '../../support/wire.js';
import { LOCALES } from '../locales.js';
import { shown } from '../shown.js';

const scripts = [hebrew, arabic];
const cents = fc.integer({ min: 1, max: 9_999_999 });

/** The first row as it reads, with its folded punctuation. */
async function read(display, ...args) {
  await display.show(...args);
  const { cells, columns } = display.state;
  const text = ({ character, period, comma }) => character + (period ? '.' : comma ? ',' : '');
  return cells.slice(0, columns).map(text).join('').trimEnd();
}

describe('a quantity is whole, marked or absent', () => {
  const UNITS = 'lb ml kg oz ¢ € % ‰ °C m² µg €/kg k M rb CHF kcal руб million тысяч'.split(' ');
  const byHand = fc
    .tuple(
      fc.integer({ min: 1, max: 999 }),
      fc.constantFrom('', ' ', '\xa0', '\u202f'),
      fc.constantFrom(...UNITS),
    )
    .map((parts) => parts.join(''));
  const locale = fc.constantFrom(...'en de fr es pt id pl tr ru uk el vi sv'.split(' '));
  const format = fc.constantFrom(
    { style: 'percent' },
    { notation: 'compact' },
    { notation: 'compact', compactDisplay: 'long' },
    ...['EUR', 'USD'].map((currency) => ({
      style: 'currency',
      currency,
      currencyDisplay: 'narrowSymbol',
    })),
    ...['kilogram', 'milliliter', 'celsius'].map((unit) => ({ style: 'unit', unit })),
  );
  const byIntl = fc
    .tuple(fc.integer({ min: 1, max: 9999 }), fc.constantFrom(1, 1000), locale, format)
    .map(([value, scale, ...how]) => (value * scale).toLocaleString(...how))
    // A sign before the number may stay alone, as no number is then shown.
    .filter((text) => /^\d/.test(text));

  const units = [
    ...MODULES.map((module) => [module.id, {}, module]),
    [m202md20cy.id, { foldPunctuation: true }, m202md20cy],
  ];
  test.each(units)('on %s %j', (_, options, module) => {
    const display = new Display(module, options);
    const overflow = fc.constantFrom('clip', 'ellipsis', 'scroll');
    return check(
      fc.asyncProperty(
        fc.oneof(byHand, byIntl),
        fc.nat(8),
        overflow,
        async (text, room, overflow) => {
          const whole = await read(display, text);
          const line = await read(display, '#'.repeat(module.columns - room) + text, { overflow });
          await display.clear();
          const rest = line.replace(/^#+/, '');
          // An abbreviation is right without its period.
          if (!/[…>]$/.test(rest)) expect(['', whole, whole.replace(/\.$/, '')]).toContain(rest);
        },
      ),
      40,
    );
  });

  test('with the short scale words of over 100 locales', async () => {
    const display = new Display(escpos, { scripts });
    for (const [tag] of LOCALES) {
      for (const value of [2e3, 2e6, 2e9]) {
        const text = value.toLocaleString(tag, { notation: 'compact', numberingSystem: 'latn' });
        if (!/^2\D/.test(text)) continue;
        expect(await read(display, '#'.repeat(19) + text), `${tag} ${text}`).toMatch(/#>$/);
      }
    }
  });

  test.each(['12,- Kč', 'CHF 12.-', '5 mln zł', '12 fl oz', '125 тыс. руб'])(
    '%s is marked wherever it is cut after its first digit',
    async (text) => {
      const display = new Display(m202md20cy);
      for (let room = text.search(/\d/) + 1; room < text.length; room++) {
        expect(await read(display, '#'.repeat(20 - room) + text)).toMatch(/…$/);
      }
    },
  );

  test('and wraps as one', async () => {
    const { lines } = await shown('The total is: Rp 125 rb', { module: escpos, wrap: true });
    expect(lines).toEqual(['The total is: Rp', '125 rb']);
  });
});

describe('beside a right-to-left name', () => {
  const word = (letters) =>
    fc.string({ unit: fc.constantFrom(...letters), minLength: 2, maxLength: 6 });
  const words = (letters) => fc.array(word(letters), { minLength: 2, maxLength: 6 });
  const name = fc.oneof(words('קפהוגדל'), words('قهوةحلب')).map((parts) => parts.join(' '));

  test.each(MODULES)('the price on the left is whole on $id', (module) => {
    const displays = [new Display(module, { scripts }), new Display(module)];
    return check(
      fc.asyncProperty(
        cents,
        name,
        fc.constantFrom(...displays),
        async (amount, right, display) => {
          // The narrowest model has room for 9.99 ILS.
          const price = ((amount % 10 ** Math.min(module.columns - 5, 7)) / 100).toFixed(2);
          const line = await read(display, { left: `${price} ₪`, right });
          expect(line).toMatch(new RegExp(`^${price.replace('.', '\\.')} (₪|ILS)( |$)`));
        },
      ),
      8,
    );
  });

  test('the name is cut at its logical end, and reported', async () => {
    const row = { left: '12.50 ₪', right: 'קפה הפוך גדול עם חלב' };
    const { display } = await shown(row, { options: { scripts } });
    expect(display.clipped).toMatchObject([{ text: row.right, shownAs: 'קפה הפוך גדו' }]);
  });

  test.each(['12.50 ש״ח', '١٢٫٥٠ ج.م.', '12.50 درهم', '12.50 ريال سعودي', '12.50 د. إ'])(
    '%s on the right is a price, and stays',
    async (right) => {
      for (const left of ['A very long name of an item', 'Schokoladenkuchen 2']) {
        const { display } = await shown({ left, right }, { options: { scripts } });
        expect(display.clipped).toMatchObject([{ text: left }]);
      }
    },
  );

  test.each(['12.50 ₪', '12.50 ש״ח', 'חינם'])(
    '%s stays beside a name with a digit',
    async (left) => {
      const right = 'חלב תנובה 3% בקרטון גדול';
      const { display } = await shown({ left, right }, { options: { scripts } });
      expect(display.clipped).toMatchObject([{ text: right }]);
    },
  );
});

describe('binary noise', () => {
  test.each([
    [0.1 + 0.2, '0.3'],
    [4.35 * 100, '435'],
    [20 - 19.99, '0.01'],
    [100000.01 - 100000, '0.01'],
    [0.3 - 0.1 - 0.2, '0'],
    [2 / 3, '0.666666666666667'],
    [1.1e-20 * 3, '3.3e-20'],
    // These have none.
    [0.123456789012345, '0.123456789012345'],
    [1.0000000001, '1.0000000001'],
    [12345678901234.56, '12345678901234.56'],
    [Number.MAX_SAFE_INTEGER, '9007199254740991'],
    [1e21, '1e+21'],
    [NaN, 'NaN'],
  ])('%d is %s', (value, expected) => expect(numberToText(value)).toBe(expected));

  test('is gone from any total and change, which are exact to the cent', () => {
    const line = fc.tuple(
      fc.integer({ min: -99_999, max: 999_999 }),
      fc.integer({ min: 1, max: 12 }),
    );
    return check(
      fc.property(fc.array(line, { maxLength: 30 }), fc.nat(5000), (lines, change) => {
        const exact = lines.reduce((sum, [price, count]) => sum + price * count, 0);
        const total = lines.reduce((sum, [price, count]) => sum + (price / 100) * count, 0);
        const given = (exact + change) / 100 - total;
        // Noise that happens to print with under 15 digits, as in 4.8700000000008, is left.
        const isLong = (value) => String(value).replace(/e.*|\D/g, '').length >= 15;
        if (isLong(total)) expect(numberToText(total)).toBe(String(exact / 100));
        if (isLong(given)) expect(numberToText(given)).toBe(String(change / 100));
      }),
      1000,
    );
  });

  test('is all that is dropped: integers and short fractions stay exact', () => {
    const short = fc
      .tuple(fc.integer(), fc.nat(12))
      .map(([digits, places]) => Number(`${digits}e-${places}`));
    return check(
      fc.property(fc.oneof(fc.maxSafeInteger(), short), (value) => {
        expect(numberToText(value)).toBe(String(value));
      }),
      1000,
    );
  });

  test('is dropped in rows, marquees and big digits, but not from a string', async () => {
    const noisy = 0.1 + 0.2;
    const { lines } = await shown([{ left: 'Total', right: noisy }, marquee(noisy), `${noisy}`]);
    expect(lines).toEqual(['Total            0.3', '0.3', '0.30000000000000004', '']);
    expect((await shown(bigDigits(noisy))).lines).toEqual((await shown(bigDigits('0.3'))).lines);
  });
});

test('big digits are plain text when only some of their strokes get a slot', async () => {
  const { lines } = await shown(bigDigits('10:59'), { module: escpos, options: { glyphs: 1 } });
  expect(lines).toEqual(['10:59', '']);
});
