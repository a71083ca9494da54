// The questions that several pole displays share.

import type { Module } from 'web-vfd';
import { joinBytes } from '../workbench/bytes.js';
import { atRight, type Choice, type Question } from './question.js';

/** The rates of an Epson's switches, the likeliest first. */
export const POLE_RATES = [9600, 19200, 2400, 4800, 38400, 115200, 57600];

/** @param isReliedOn - The library sends no move from one row to the next. */
export function rowEnd({ dialect }: Module, { isReliedOn }: { isReliedOn: boolean }): Question {
  const other = { isUnexpected: isReliedOn };
  return {
    topic: 'After a row’s end',
    about: 'ABCD was written across the end of the first row.',
    probe: joinBytes(dialect.moves.to(18), 'ABCD'),
    choices: [
      { caption: 'CD on the next row', picture: [atRight('AB'), 'CD'], finding: 'next row' },
      {
        caption: 'CD on the same row',
        picture: [`CD${'AB'.padStart(18)}`],
        finding: 'same row',
        ...other,
      },
      { caption: 'D replaced B', picture: [atRight('AD')], finding: 'stays', ...other },
    ],
  };
}

/** @param isReliedOn - The library sends no move from the last cell to the first. */
export function lastCellEnd(
  { dialect }: Module,
  { isReliedOn }: { isReliedOn: boolean },
): Question {
  const others: Choice[] = [
    { caption: 'C replaced B', picture: ['', atRight('AC')], finding: 'stays' },
    { caption: 'AB moved up', picture: [atRight('AB'), 'C'], finding: 'scrolls' },
  ];
  return {
    topic: 'After the last cell',
    about: 'ABC was written across the last cell.',
    probe: joinBytes(dialect.moves.to(38), 'ABC'),
    choices: [
      { caption: 'C at the top', picture: ['C', atRight('AB')], finding: 'home' },
      ...others.map((choice) => ({
        ...choice,
        isUnexpected: isReliedOn || choice.finding === 'scrolls',
      })),
    ],
  };
}

export function afterClear({ commands }: Module<{ clear(): Uint8Array }>): Question {
  return {
    topic: 'Position after a clear',
    about: 'OLD, a clear and NEW were sent.',
    probe: joinBytes('OLD', commands.clear(), 'NEW'),
    choices: [
      { caption: 'NEW at the left', picture: ['NEW'], finding: 'home' },
      { caption: 'NEW further on', picture: ['   NEW'], finding: 'stays' },
    ],
  };
}

/** A stored switch or the power-on state may select a country that has other letters for these. */
export const nationalSet: Question = {
  topic: 'National set',
  about: 'These ten characters differ by country. The display was set to plain ASCII.',
  probe: joinBytes('#$@[\\]^{|}'),
  choices: [
    { caption: 'Brackets and bars', picture: ['#$@[\\]^{|}'], finding: 'USA' },
    { caption: 'Umlauts', picture: ['#$§ÄÖÜ^äöü'], finding: 'stays German', isUnexpected: true },
  ],
};
