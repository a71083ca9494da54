import { expect, test } from 'vitest';
import { range } from '../../src/screen/range.js';

test('it counts up from the first number', () => {
  expect([range(3), range(2, 7)]).toEqual([
    [0, 1, 2],
    [7, 8],
  ]);
});

// A user's own module can give any size, and any limits for a parameter.
test('a length that is no count is rounded down, and Infinity throws before it fills the memory', () => {
  expect([2.5, 0, -1, NaN].map((length) => range(length))).toEqual([[0, 1], [], [], []]);
  expect(() => range(Infinity)).toThrow(RangeError);
});
