// The questions that several modules share.

import type { Glyph, Module } from 'web-vfd';
import { toHex } from '../formats/hex.js';
import { joinBytes } from '../workbench/bytes.js';
import { certaintyOf, romCodes } from '../workbench/rom.js';
import { CHECKER, CHECKER_CELL, NOT_RELIED_ON, SOLID, SOLID_CELL } from './question.js';
import type { Interview, Question } from './question.js';

function define({ dialect }: Module, slot: number, glyph: Glyph): Uint8Array {
  return joinBytes(dialect.define(slot, glyph.join('')));
}

function repeated(bytes: Iterable<number>, count = 4): Uint8Array {
  return joinBytes(...Array<number[]>(count).fill([...bytes]));
}

function tableIndex({ tables }: Module, name: string): number {
  return tables.findIndex((table) => table.name === name);
}

/** What one code shows in the European table and in the katakana table. */
export function lettersAt(module: Module, code: number): { european: string; katakana: string } {
  const letters = (name: string): string =>
    module.tables[tableIndex(module, name)]?.characters.charAt(code).repeat(4) ?? '';
  return { european: letters('european'), katakana: letters('katakana') };
}

export function tableChange(module: Module, code: number): Question {
  const { european, katakana } = lettersAt(module, code);
  const write = (name: string): Uint8Array =>
    joinBytes(module.dialect.selectTable(tableIndex(module, name)), repeated([code]));
  return {
    topic: 'Changing the table',
    about: 'One code was written in the European table, and again in the katakana table.',
    probe: joinBytes(write('european'), write('katakana')),
    choices: [
      { caption: 'The halves differ', picture: [european + katakana], finding: 'cells stay' },
      { caption: 'All are the same', picture: [katakana + katakana], finding: 'cells repaint' },
    ],
  };
}

/** @param arrange - Turns a row as it was written into the row as this glass shows it. */
export function redefinition(module: Module, arrange = (row: string) => row): Question {
  const [slot = 0] = module.dialect.slots;
  const show = repeated(module.dialect.put({ code: slot }));
  const [checkers, solids] = [CHECKER_CELL.repeat(4), SOLID_CELL.repeat(4)];
  return {
    topic: 'Redefining a glyph',
    about: 'A chequered glyph was written, redefined as a solid block, and written again.',
    probe: joinBytes(define(module, slot, CHECKER), show, define(module, slot, SOLID), show),
    choices: [
      { caption: 'All are solid', picture: [arrange(solids + solids)], finding: 'cells repaint' },
      {
        caption: 'The halves differ',
        picture: [arrange(checkers + solids)],
        finding: 'cells stay',
      },
    ],
  };
}

export function glyphCodes(module: Module): Question {
  const { slots } = module.dialect;
  const glyphs = slots.map((slot, index) => define(module, slot, index % 2 ? SOLID : CHECKER));
  const all = (CHECKER_CELL + SOLID_CELL).repeat(slots.length / 2);
  return {
    topic: 'Glyph codes',
    about: `A glyph was stored at each of the codes ${toHex(slots)}, and written between brackets.`,
    probe: joinBytes(...glyphs, '[', slots, ']'),
    choices: [
      { caption: 'All 16, alternating', picture: [`[${all}]`], finding: 'all 16 work' },
      { caption: 'Only the brackets', picture: ['[]'], finding: 'none works', isUnexpected: true },
    ],
  };
}

export function glyphsAfterReset(module: Module<{ reset(): Uint8Array }>): Question {
  const [slot = 0] = module.dialect.slots;
  return {
    topic: 'Glyphs after a reset',
    about: 'A glyph was stored, the module reset, and the glyph’s code written between brackets.',
    probe: joinBytes(define(module, slot, CHECKER), module.commands.reset(), '[', slot, ']'),
    choices: [
      { caption: 'Only the brackets', picture: ['[]'], finding: 'forgotten' },
      { caption: 'The glyph is there', picture: [`[${CHECKER_CELL}]`], finding: 'kept' },
    ],
  };
}

export function tableAfterReset(module: Module<{ reset(): Uint8Array }>, code: number): Question {
  const { european, katakana } = lettersAt(module, code);
  return {
    topic: 'Table after a reset',
    about: `The module was reset and sent code ${toHex([code])}. A jumper decides what that shows.`,
    probe: joinBytes(module.commands.reset(), repeated([code])),
    choices: [
      { caption: 'European', picture: [european], finding: 'european' },
      { caption: 'Katakana table', picture: [katakana], finding: 'katakana' },
    ],
  };
}

/** Shows each table's less sure cells, then its unknown ones, for the owner to describe. */
export function* doubtfulCells(module: Module, arrange = (row: string) => row): Interview {
  const { tables, dialect, columns } = module;
  for (const [index, table] of tables.entries()) {
    if (table.guessed) continue;
    const codesThatAre = (certainty: string): number[] =>
      romCodes(module).filter((code) => certaintyOf(table, code) === certainty);
    // Some of these codes are glyph slots too, and would show what an earlier step stored.
    const unknown = codesThatAre('unknown').filter((code) => !dialect.slots.includes(code));
    const unsure = codesThatAre('unsure');
    const write = (codes: number[]): Uint8Array =>
      joinBytes(
        dialect.selectTable(index),
        ...codes.map((code, cell) =>
          cell % columns ? code : joinBytes(dialect.moves.to(cell), code),
        ),
      );

    if (unsure.length > 0) {
      const guess = unsure.map((code) => table.characters[code]).join('');
      yield {
        topic: `Less sure cells, ${table.name} table`,
        about: `These are codes ${toHex(unsure)}. If a character differs, say in the note what it is.`,
        probe: write(unsure),
        choices: [{ caption: 'The same', picture: [arrange(guess)], finding: 'as guessed' }],
        otherwise: NOT_RELIED_ON,
      };
    }
    if (unknown.length > 0) {
      yield {
        topic: `Unknown cells, ${table.name} table`,
        about: `These are codes ${toHex(unknown)}. If any is lit, say in the note what you see.`,
        probe: write(unknown),
        choices: [{ caption: 'All are blank', picture: [], finding: 'blank' }],
        otherwise: NOT_RELIED_ON,
      };
    }
  }
}
