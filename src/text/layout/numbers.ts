// Finds the numbers in a line, so that none is split without a mark. A number includes its sign,
// unit, currency and scale: "2l" is as wrong for "2lb" as "125" is for "125 000".

import { canonical } from '../substitute/look-alikes.js';
import type { TextCell } from '../rules.js';

/** The cells from `start` up to, but not including, `end`. */
export interface NumberSpan {
  readonly start: number;
  readonly end: number;
}

/** How many cells after a cut tell whether a number goes on: a space, and the start of a word. */
export const NUMBER_LOOK_AHEAD = 8;

const NUMBER = /* @__PURE__ */ numberPattern();

function numberPattern(): RegExp {
  const { raw } = String;
  // 09:30 is right without its seconds.
  const timeOfDay = raw`\d\d:\d\d(?=:)`;
  // -5, US$5, € 5, $-5 and .5. An accountant writes (5) for -5.
  const start = raw`\(?-?(?:\p{Lu}{0,2}\p{Sc}[ \xa0]?-?)?\.?\p{N}+`;
  // 1'234, 12$50, 9h30, 2x500, 1e-5, 1 234 and 1 1/2
  const separator = raw`[-.,:'/_·×\p{Sc}\xa0]|\p{L}{1,2}|[eE^][-+]?| (?=\d{3}(?!\d)|\p{No}|\d/)`;
  // ml, %, °C, m², m2 and €/kg
  const word = raw`[\p{L}\p{Sc}%‰°℃℉\u3300-\u33ff](?:[\p{L}\p{Sc}\p{No}]|/\p{L}|[23](?!\d))*`;
  // How "million", "thousand" and the like start, in languages that write them in ASCII.
  const scale = raw`[MmBb]h?il|[Tt](?:h?ril|hous|aus|[iu]s|uh)|[Dd]ui[sz]|[Hh](?:undr|ilj)|[Cc]rore`;
  // After a plain space, only such a word is surely no unit: "125 coins". A wrong guess the other
  // way costs just a needless mark.
  const ordinaryWord = raw`(?!${scale})[A-Za-z]{5,}(?!\p{L})`;
  const unit = raw`(?:\xa0| (?!${ordinaryWord}|\p{Sc}\d))?${word}`;
  // €, US$, CHF and FCFA. A sign that is spelled out reads here as €UR.
  const currency = raw`(?:\p{Lu}{0,3}\p{Sc}\p{L}*|\p{Lu}{1,4})(?![\p{L}\p{Sc}\d])`;
  // The currency in "1.5 Mio. €" and "5 mln zł", or the rest of "12 fl oz".
  const secondUnit = raw`\.?(?: (?:${currency}|\p{L}{1,3}(?!\p{L}))|\xa0${word})`;
  // A scale or a currency may have two words: "5 mil M €" and "555 k F CFA".
  const laterUnit = raw`\.?(?: ${currency}|\xa0${word})`;
  const units = raw`${unit}(?:${secondUnit}(?:${laterUnit}){0,2})?`;
  // "12,- Kč" has a dash for its cents. The other endings are a trailing minus, feet and inches.
  const end = raw`(?:(?:[.,]-)?${units}|[.,]?-|['"])?(?:\.?\))?`;
  // The first letters of an ordinary word could pass for a unit: "500 m" for "500 metres".
  const wordAfterNumber = raw`(?<=\p{N} )\p{L}{5}`;
  const number = raw`${start}(?:(?:${separator})\p{N}+)*${end}`;
  return new RegExp(`${timeOfDay}|${number}|${wordAfterNumber}`, 'gu');
}

/** The runs of cells that must not be split without a mark. `cells` are in reading order. */
export function findNumbers(cells: readonly TextCell[]): NumberSpan[] {
  return Array.from(cells.map(toCodeUnit).join('').matchAll(NUMBER), ({ 0: number, index }) => ({
    start: index,
    end: index + number.length,
  }));
}

/** Where the number starts that a break after `count` cells would split, if there is one. */
export function splitNumber(cells: readonly TextCell[], count: number): number | undefined {
  return findNumbers(cells).find(({ start, end }) => start < count && end > count)?.start;
}

/** One UTF-16 unit for each cell, so that an index in the text is the index of a cell. */
function toCodeUnit({ character, noBreak, standIn }: TextCell): string {
  if (noBreak) return '\xa0';
  // A word that was spelled in Latin letters is judged by what it was.
  const meant = standIn && /\p{L}/u.test(character) ? standIn.character : canonical(character);
  return meant.charAt(0);
}
