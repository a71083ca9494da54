import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { build } from 'vite';
import { expect, it } from 'vitest';
import { packers } from '../../scripts/build/packers.js';
import { charset } from '../../src/modules/charset.js';
import * as source from './packed-entry.js';

const [{ output }] = await build({
  configFile: false,
  logLevel: 'error',
  plugins: packers(),
  build: {
    write: false,
    lib: {
      entry: fileURLToPath(new URL('packed-entry.ts', import.meta.url)),
      formats: ['iife'],
      name: 'built',
    },
  },
});
const [{ code }] = output;
const built = runInNewContext(`${code}; built`, { TextDecoder });

it('leaves no page unpacked', () => {
  expect(code).not.toMatch(/░▒▓│┤/);
});

it.each(Object.keys(source.ibm))('unpacks to the same %s', (name) => {
  expect(charset(built.ibm[name]())).toBe(charset(source.ibm[name]()));
});

// A model may write runs of its own over a page.
it.each(Object.keys(source.models))('gives %s the same tables', (id) => {
  expect(built.models[id].tables).toEqual(source.models[id].tables);
});
