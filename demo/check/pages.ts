// Finds the code pages of a unit whose maker has numbered them in its own way.

import type { Module } from 'web-vfd';
import { toHex } from '../formats/hex.js';
import { wire, type Interview, type Question } from './question.js';

/** Letters of each page that no other has at the same codes. */
const SAMPLES = {
  cp437: 'Ç£¥ßµ',
  cp850: 'ÁÊıÕ',
  cp852: 'ŁŘŐčšž',
  cp858: 'ÁÊ€Õ',
  cp860: 'ãÃõÕ',
  cp863: 'ÂÈÊ§',
  cp865: 'øØ¤å',
  cp866: 'БДЖЯбдя',
  cp1250: 'ŁŘŐčšž',
  cp1251: 'БДЖЯбдя',
  cp1252: '€ÆØßñ',
  katakana: 'ｱｲｳｴｵ',
};

export type PageName = keyof typeof SAMPLES;

/** The number that selects each page. */
export type Pages = Partial<Record<PageName, number>>;

/** @param codePages - The option to pass if the unit has this page, and if it has not. */
export function pageQuestion(
  module: Module,
  [name, number]: readonly [PageName, number],
  codePages: { readonly with: unknown; readonly without: unknown },
): Question {
  const { tables, dialect } = module.configure?.({ codePages: { [name]: number } }) ?? module;
  const index = tables.findIndex((table) => table.name === name && !table.guessed);
  const codes = Array.from(SAMPLES[name], (each) => tables[index]?.characters.indexOf(each) ?? 0);
  return {
    topic: `Page ${number} as ${name}`,
    about: `That page was selected, and the codes ${toHex(codes)} written. Every letter must match.`,
    probe: wire(dialect.selectTable(index), codes),
    choices: [
      {
        caption: 'These letters',
        picture: [SAMPLES[name]],
        finding: 'yes',
        options: { codePages: codePages.with },
      },
    ],
    otherwise: { finding: 'no', options: { codePages: codePages.without } },
  };
}

/**
 * Tries each page at each of its numbers, and returns those that the unit has.
 *
 * @param optionFor - The `codePages` that says so: a preset's name, where one fits.
 */
export function* findPages(
  module: Module,
  candidates: readonly (readonly [PageName, number])[],
  optionFor: (pages: Pages) => unknown,
  known: Pages = {},
): Interview<Pages> {
  const option = (pages: Pages): unknown =>
    Object.keys(pages).length > 0 ? optionFor(pages) : undefined;
  let pages = known;
  for (const [name, number] of candidates) {
    if (name in pages || Object.values(pages).includes(number)) continue;
    const more = { ...pages, [name]: number };
    const question = pageQuestion(module, [name, number], {
      with: option(more),
      without: option(pages),
    });
    if ((yield question) === question.choices[0]) pages = more;
  }
  return pages;
}

export function hasAll(pages: Pages, wanted: readonly (readonly [PageName, number])[]): boolean {
  return wanted.every(([name, number]) => pages[name] === number);
}
