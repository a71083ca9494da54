import { expect, test } from 'vitest';
import { models } from '../../src/index.js';
import { againstMinimum } from './exhaustive.js';

test.each(Object.values(models))('$id: updates are within 1% of the minimum', async (module) => {
  const { results, ratio } = await againstMinimum(module, 50);
  // Under the minimum would mean a move that the datasheet does not allow.
  expect(results.filter(({ taken, fewest }) => taken < fewest)).toEqual([]);
  expect(ratio).toBeLessThanOrEqual(1.01);
});
