// Finds the code pages of a unit. Makers number them differently, and change some of their cells.

import type { Module } from 'web-vfd';
import { joinBytes } from '../workbench/bytes.js';
import { configured } from './configured.js';
import type { Interview, Outcome, Question } from './question.js';

/**
 * Characters that no other page has at the same codes. They include the cells that some maker has
 * changed, so that its page cannot pass for the standard one.
 */
const SAMPLES = {
  cp437: 'Çé£¥ßµ',
  cp737: 'ΔΩλωάΈΏ',
  cp775: 'ĆāģĶŲž',
  cp850: 'ÁÊıÕ',
  // Partner Tech has small letters in place of Č, Ž and Á.
  cp852: 'łřšČŽÁ',
  cp855: 'ђЂљЖя№',
  cp857: 'ĞğİıŞş',
  cp858: 'ÁÊ€Õ',
  cp860: 'ãÃõÕ',
  cp862: 'אבשת£',
  // Partner Tech has ó and ú one code later.
  cp863: 'ÂÈÊ§óú',
  cp864: '°β٣٧؟',
  cp865: 'øØ¤æå',
  // Partner Tech has Kazakh letters in place of ё, ° and №.
  cp866: 'БЯбяё°№',
  cp1250: 'ŁŘŐčšž',
  cp1251: 'БЯбяёЄ№',
  cp1252: '€ÆØßñÐþ',
  cp1253: 'ΔΩλωάΈΏ',
  cp1254: 'ĞğİıŞş',
  cp1255: 'אבשת£',
  cp1256: 'بشعé؟',
  cp1257: 'ĆāģĶŲž',
  cp1258: 'ĂĐƠơƯư',
  katakana: 'ｱｲｳｴｵ',
};

type StandardPage = keyof typeof SAMPLES;

/** A maker's version of a standard page. It is sampled at the same codes as that page. */
type MakersPage = 'partnerRussian' | 'partnerSlavonic';

/** The number that selects each page. */
export type Pages = Partial<Record<StandardPage | MakersPage, number>>;

/** A page to look for at one number, and a maker's version that may be there in its place. */
export type PageGuess = readonly [name: StandardPage, number: number, version?: MakersPage];

/** The names that a model's `codePages` option takes, and the pages that each one adds. */
export type Presets = Readonly<Record<string, Pages>>;

/** The pages of a unit on which each guess is right. A maker's version wins, if there is one. */
export function pagesOf(...guesses: readonly PageGuess[]): Pages {
  return Object.fromEntries(guesses.map(([name, number, version]) => [version ?? name, number]));
}

/** The `codePages` option for these pages. It names a preset only if that has exactly these. */
function optionFor(pages: Pages, presets: Presets): unknown {
  const describe = (each: Pages): string => Object.entries(each).map(String).sort().join();
  const preset = Object.entries(presets).find(([, each]) => describe(each) === describe(pages));
  return preset?.[0] ?? pages;
}

/** The bytes that select a page, and its characters by code. */
function pageAt(
  module: Module,
  name: string,
  number: number,
): { select: Uint8Array; characters: string } {
  const { tables, dialect } = configured(module, { codePages: { [name]: number } });
  const index = tables.findIndex((table) => table.name === name && !table.guessed);
  return {
    select: joinBytes(dialect.selectTable(index)),
    characters: tables[index]?.characters ?? '',
  };
}

/** Each ROM draws a letter in its own way, so the caption spells the sample out. */
function spell(characters: string, codes: readonly number[]): string {
  // The left-to-right marks keep Hebrew and Arabic letters in the order of the cells.
  return codes.map((code) => characters[code]).join('\u200E ');
}

const STEP = 'Code pages';

const COMPARE = 'Every character must be the same, though its shape may differ.';

/** The codes of a page's sample. */
function sampleCodes(name: StandardPage, characters: string): number[] {
  return Array.from(SAMPLES[name], (character) => characters.indexOf(character));
}

/** Has one choice for each name of the guess. Each recommends that page and the `known` ones. */
function pageQuestion(module: Module, guess: PageGuess, presets: Presets, known: Pages): Question {
  const [name, number, version] = guess;
  const { select, characters } = pageAt(module, name, number);
  const codes = sampleCodes(name, characters);
  const probe = joinBytes(select, codes);
  return {
    topic: `Page ${number} as ${name}`,
    step: STEP,
    about: `This finds out whether code page ${number} of your unit is ${name}. ${COMPARE}`,
    probe,
    choices: namesOf(guess).map((each) => ({
      caption: spell(pageAt(module, each, number).characters, codes),
      picture: probe,
      finding: each === version ? `no, it is ${version}` : 'yes',
      options: { codePages: optionFor({ ...known, [each]: number }, presets) },
    })),
    otherwise: {
      finding: 'no',
      options: Object.keys(known).length > 0 ? {} : { codePages: undefined },
    },
  };
}

function namesOf([name, , version]: PageGuess): (keyof Pages)[] {
  return version ? [name, version] : [name];
}

/** Asks a guess's question, and returns the page that the owner has confirmed, if any. */
function* confirmPage(guess: PageGuess, question: Question): Interview<Pages | undefined> {
  const outcome = yield question;
  const name = namesOf(guess)[question.choices.findIndex((choice) => choice === outcome)];
  return name && { [name]: guess[1] };
}

/**
 * Asks about each guess in turn, and returns the pages that the owner has confirmed.
 *
 * @param known - The pages that earlier questions have confirmed.
 */
export function* findPages(
  module: Module,
  guesses: readonly PageGuess[],
  presets: Presets,
  known: Pages = {},
): Interview<Pages> {
  let pages = known;
  for (const guess of guesses) {
    const [, number] = guess;
    const isKnown = namesOf(guess).some((name) => name in pages);
    if (isKnown || Object.values(pages).includes(number)) continue;
    pages = {
      ...pages,
      ...(yield* confirmPage(guess, pageQuestion(module, guess, presets, pages))),
    };
  }
  return pages;
}

const DEFAULT_PAGE = 'Default code page';

const NOT_CP437: Outcome = {
  finding: 'is not cp437, so letters such as é will be wrong',
  isUnexpected: true,
};

/** For a model whose text uses CP437 with no option. A switch may fix a unit to another page. */
export function cp437Question({ tables, dialect }: Module): Question {
  const index = tables.findIndex(({ name }) => name === 'cp437');
  const characters = tables[index]?.characters ?? '';
  const codes = sampleCodes('cp437', characters);
  return {
    topic: DEFAULT_PAGE,
    step: STEP,
    about: `The library takes accented letters from the code page cp437. ${COMPARE}`,
    probe: joinBytes(dialect.selectTable(index), codes),
    choices: [{ caption: spell(characters, codes), picture: [SAMPLES.cp437], finding: 'cp437' }],
    otherwise: NOT_CP437,
  };
}

/**
 * Asks about CP437. If the unit has another page in its place, this returns that page.
 *
 * @param guesses - The pages that may be there, each with the number of CP437.
 */
export function* findDefaultPage(module: Module, guesses: readonly PageGuess[]): Interview<Pages> {
  if ((yield cp437Question(module)) !== NOT_CP437) return {};
  for (const guess of guesses) {
    const question = pageQuestion(module, guess, {}, {});
    const names = namesOf(guess);
    const found = yield* confirmPage(guess, {
      ...question,
      topic: DEFAULT_PAGE,
      choices: question.choices.map((choice, index) => ({ ...choice, finding: `${names[index]}` })),
      otherwise: NOT_CP437,
    });
    if (found) return found;
  }
  return {};
}

export function hasAll(pages: Pages, wanted: readonly PageGuess[]): boolean {
  return wanted.every(([name, number]) => pages[name] === number);
}
