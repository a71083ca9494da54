import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { pageOf } from '../../scripts/model-pages.js';
import { Display, models } from '../../src/index.js';

describe.each(Object.values(models))("the manual's page on the $id", (module) => {
  const page = readFileSync(new URL(`../../${pageOf(module.id)}`, import.meta.url), 'utf8');

  test('names every register and table', () => {
    const section = page.split('## State')[1].split('## ')[0];
    for (const name of Object.keys(new Display(module).state.registers))
      expect(section).toContain(`\`${name}\``);
    for (const { name } of module.tables) expect(section).toContain(`\`'${name}'\``);
  });
});
