import { expect, test } from 'vitest';
import { readRom, shownTables } from '../../demo/workbench/rom.js';
import { models } from '../../src/index.js';

test.for(Object.keys(models))('each ROM map of the %s shows its own table', async (model) => {
  const { tables } = models[model];
  expect(shownTables(models[model])).not.toEqual([]);
  for (const index of shownTables(models[model])) {
    const known = (await readRom(model, {}, index)).filter((cell) => cell.certainty === 'sure');
    expect(known.length, tables[index].name).toBeGreaterThan(90);
    expect(known.map(({ character }) => character).join(''), tables[index].name).toBe(
      known.map(({ code }) => tables[index].characters[code]).join(''),
    );
  }
});
