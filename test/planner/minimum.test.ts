import { expect, test } from 'vitest';
import { excesses } from './exhaustive.js';

test.each(excesses(100))('$id: routes are within a byte of the minimum', ({ excess }) => {
  // Under the minimum would mean a move that the datasheet does not allow.
  expect(excess.filter((bytes) => bytes < 0 || bytes > 1)).toEqual([]);
  expect(excess.filter((bytes) => bytes === 0).length).toBeGreaterThanOrEqual(97);
});
