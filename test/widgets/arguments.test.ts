import { expect, it } from 'vitest';
import { bar } from '../../src/widgets/bar.js';
import { bigDigits } from '../../src/widgets/big-digits.js';
import { marquee } from '../../src/widgets/marquee.js';
import { sparkline, verticalBars } from '../../src/widgets/vertical-bars.js';
import { failure } from './draw.js';

const refuses = (call, message) => expect(call).toThrow(failure('invalid-argument', message));

it.each([NaN, Infinity, '0.5', null, undefined, 1n])('refuses %s as a value', (value) => {
  refuses(() => bar(value), /^value /);
});

it.each([Infinity, '0.5', false, 1n])('refuses %s as a sample', (value) => {
  refuses(() => verticalBars([0, value]), /^values\[1\] /);
  refuses(() => sparkline([0, value]), /^values\[1\] /);
});

it.each([0, -1, 1.5, 1001, NaN, '4', null])('refuses %s as a width or as rows', (size) => {
  refuses(() => bar(0, { width: size }), /^width /);
  refuses(() => sparkline([], { width: size }), /^width /);
  refuses(() => marquee('', { width: size }), /^width /);
  refuses(() => verticalBars([], { rows: size }), /^rows /);
  refuses(() => bigDigits('', { rows: size }), /^rows /);
});

it.each([null, 4, [], { widht: 4 }])('refuses %j as options', (options) => {
  refuses(() => bar(0, options), /options/);
  refuses(() => sparkline([], options), /options/);
  refuses(() => marquee('', options), /options/);
  refuses(() => verticalBars([], options), /options/);
  refuses(() => bigDigits('', options), /options/);
});

it('refuses values that are not an array, or are too many to show', () => {
  for (const widget of [verticalBars, sparkline]) {
    refuses(() => widget('123'), /^values must be an array/);
  }
  refuses(() => verticalBars(Array(1001).fill(0)), /number of values/);
});

it('refuses a scale that is empty or not finite', () => {
  refuses(() => sparkline([], { min: NaN }), /^min /);
  refuses(() => sparkline([], { max: Infinity }), /^max /);
  refuses(() => sparkline([], { min: 1, max: 1 }), /greater than min/);
});

it('refuses what big digits cannot draw', () => {
  refuses(() => bigDigits(null), /^text /);
  refuses(() => bigDigits('12°'), /not "°"/);
  refuses(() => bigDigits('1|2'), /not "\|"/);
  refuses(() => bigDigits('1'.repeat(1001)), /length/);
  refuses(() => bigDigits('1', { rows: 3 }), /2, 4/);
});

it('refuses a marquee that cannot run', () => {
  refuses(() => marquee(undefined), /^text /);
  for (const interval of [19, NaN, Infinity])
    refuses(() => marquee('', { interval }), /^interval /);
  for (const gap of [-1, 0.5, 1001]) refuses(() => marquee('', { gap }), /^gap /);
  for (const pause of [-1, NaN, '1']) refuses(() => marquee('', { pause }), /^pause /);
});
