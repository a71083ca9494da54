import { expect, it } from 'vitest';
import { marquee } from '../../src/widgets/marquee.js';
import { failure } from './draw.js';

it('fills the row, steps every 250 ms and leaves three cells by default', () => {
  expect(marquee('News').part).toEqual({
    text: 'News',
    width: undefined,
    interval: 250,
    gap: 3,
    pause: 0,
  });
});

it('takes options down to their least values', () => {
  const options = { width: 1, interval: 20, gap: 0, pause: 0 };
  expect(marquee('', options).part).toEqual({ text: '', ...options });
});

it('holds 4096 UTF-16 units and refuses more', () => {
  const text = '😀'.repeat(2048);
  expect(marquee(text).part.text).toBe(text);
  expect(() => marquee(`${text}!`)).toThrow(failure('limit-exceeded', /4096.*4097/));
});
