import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { packed } from '../../support/packed.js';
import * as source from './packed-entry.js';
import { range } from './range.js';

const { code, built } = await packed(new URL('packed-entry.ts', import.meta.url));

it('leaves no sheet or table unpacked', () => {
  expect(code).not.toMatch(/[#.]{5} [#.]{5}|абвг|АВЕК|ßss|ᲐᲑᲒᲓ/);
});

it('unpacks to the same font', () => {
  expect(new Map(built.font())).toEqual(source.font());
});

it.each(['canonical', 'fallbacks', 'spelling'])('gives the same %s', (name) => {
  const characters = [
    ...(range(0, 0x30ff) + '円Ꞌꞌ' + range(0xfdfc, 0xffef) + range(0x1f300, 0x1faff)),
  ];
  const answers = (library) => characters.map((each) => String(library[name](each)));
  expect(answers(built)).toEqual(answers(source));
});

it.each(['HEBREW', 'ARABIC', 'ARMENIAN', 'GEORGIAN'])('unpacks to the same %s', (name) => {
  const read = (library) => [
    new Map(library.readSheet(library[name].sheet)),
    new Map(library.readPairs(library[name].standIns)),
  ];
  expect(read(built)).toEqual(read(source));
});

it('keeps all of it within 10 kB gzipped', () => {
  expect(gzipSync(code).length).toBeLessThan(10_000);
});
