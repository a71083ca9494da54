import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { expect, it } from 'vitest';
import { packFont } from '../../scripts/pack-font.js';
import { font } from '../../src/text/font.js';

async function packed(file) {
  const entry = fileURLToPath(new URL(`../../src/text/${file}`, import.meta.url));
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [packFont()],
    build: { write: false, lib: { entry, formats: ['iife'], name: 'built' } },
  });
  return output[0].code;
}

it('packs every sheet, and unpacks to the same font', async () => {
  const code = await packed('font.ts');
  expect(code).not.toMatch(/[#.]{5} [#.]{5}/);
  expect(new Map(runInNewContext(`${code}; built.font()`))).toEqual(font());
});

it('keeps the font, look-alikes and fallbacks within 5 kB gzipped', async () => {
  expect(gzipSync(await packed('fallbacks.ts')).length).toBeLessThan(5000);
});
