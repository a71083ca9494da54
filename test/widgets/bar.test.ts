import { expect, it } from 'vitest';
import { SPACE } from '../../src/screen/frame.js';
import { LIT } from '../../src/screen/glyph.js';
import { bar } from '../../src/widgets/bar.js';
import { cellsOf, linesOf, textOf } from './draw.js';

it('lights each number of dots from the left', () => {
  for (let lit = 0; lit <= 100; lit++) {
    const line = '#'.repeat(lit).padEnd(100, '.');
    expect(linesOf(cellsOf(bar(lit / 100, { width: 20 })))).toEqual(Array(7).fill(line));
  }
});

it('rounds to the nearest dot', () => {
  expect([0.09, 0.11, 0.89, 0.91].map((value) => textOf(bar(value), 1))).toEqual([...' ▎▊█']);
});

it('takes the room that it is given when it has no width', () => {
  const half = bar(0.5);
  expect([0, 2, 6].map((room) => textOf(half, room))).toEqual(['', '█ ', '███   ']);
});

it('clamps its value', () => {
  const values = [-Number.MAX_VALUE, -1, 2, Number.MAX_VALUE];
  expect(values.map((value) => textOf(bar(value), 2))).toEqual(['  ', '  ', '██', '██']);
});

it('is made of full blocks, one part block and plain spaces', () => {
  expect(cellsOf(bar(7 / 15), 3)).toEqual([
    { character: '█', dots: LIT, fallback: '#' },
    { character: '▍', dots: '##...'.repeat(7), fallback: '|' },
    SPACE,
  ]);
});
