import { expect, it } from 'vitest';
import { m0420sd } from '../../src/index.js';
import { layOut } from '../../src/text/layout/arrange.js';
import { BUILT_IN } from '../../src/text/font/typeface.js';
import { marquee } from '../../src/widgets/marquee.js';
import { failure } from './draw.js';

/** The lap is the first step after 0 that shows the text's start again. */
function loopOf(widget) {
  const [loop] = layOut(widget, { ...m0420sd, typeface: BUILT_IN }).animations;
  let lap = 1;
  while (loop.draw(lap)[0].character !== 'a') lap++;
  const interval = loop.durationOf(1);
  return { width: loop.width, interval, pause: loop.durationOf(0) - interval, lap };
}

it('fills the row, steps every 250 ms and leaves three cells by default', () => {
  const loop = loopOf(marquee('a'.padEnd(30, 'x')));
  expect(loop).toMatchObject({ width: 20, interval: 250, pause: 0, lap: 33 });
});

it('takes options down to their least values', () => {
  const loop = loopOf(marquee('ab', { width: 1, interval: 20, gap: 0, pause: 0 }));
  expect(loop).toMatchObject({ width: 1, interval: 20, pause: 0, lap: 2 });
});

it('holds 4096 UTF-16 units and refuses more', () => {
  const text = `a${'😀'.repeat(2047)}b`;
  expect(loopOf(marquee(text, { gap: 0 })).lap).toBe(2049);
  expect(() => marquee(`${text}!`)).toThrow(failure('limit-exceeded', /4096.*4097/));
});
