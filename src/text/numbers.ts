import { canonical } from './look-alikes.js';
import type { TextCell } from './rules.js';

const NUMBER = /* @__PURE__ */ new RegExp(
  [
    // A time of day, which is right without its seconds.
    String.raw`\d\d:\d\d(?=:)|`,
    // A sign, and a point with no 0 before it.
    String.raw`-?\p{Sc}?\.?\p{N}+`,
    // A separator, as in 1'234, 12$50 and 9h30; a power; or a space before three digits or a fraction.
    String.raw`(?:(?:[-.,:'/_·h\p{Sc}\xa0]|[eE^][-+]?| (?=\d{3}(?!\d)|\p{No}|\d/))\p{N}+)*`,
    // A trailing minus, or a scale, as in 15% and 1.5M.
    String.raw`(?:[-%‰万千]|[kKMB](?!\p{L}))?`,
  ].join(''),
  'gu',
);

/** Where the number starts that a break after `count` cells would split, if there is one. */
export function splitNumber(cells: readonly TextCell[], count: number): number | undefined {
  const text = cells
    .map(({ character, noBreak }) => (noBreak ? '\xa0' : canonical(character).charAt(0)))
    .join('');
  return [...text.matchAll(NUMBER)].find(
    ({ 0: number, index }) => index < count && index + number.length > count,
  )?.index;
}
