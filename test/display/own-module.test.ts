import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Display } from '../../src/index.js';
import { hex } from '../strict/decoder.js';
import { scratchFolder } from '../support/scratch.js';

test("the manual's own module works, from the public exports alone", async () => {
  const [, source] = /```ts\n(.*?)```/s.exec(readFileSync('docs/architecture.md', 'utf8'));
  const file = join(scratchFolder('own-module'), 'tiny.ts');
  writeFileSync(file, source);
  const display = new Display((await import(file)).tiny);
  const sent = [];
  display.addEventListener('send', ({ detail }) => sent.push(hex(detail.bytes)));

  await display.show('Héllo\nx');
  expect(display.state.lines).toEqual(['Hello           ', 'x               ']);
  // With no tab, a gap of one is rewritten.
  await display.show('JeLlo\nx');
  expect(sent).toEqual(['48 65 6C 6C 6F 01 10 78', '01 00 4A 65 4C']);
});
