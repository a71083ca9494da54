// Finds what is wrong with a table, before a display is sent anything on its word.

import { fields, inRange, invalid, list, oneOf } from '../../screen/arguments.js';
import { VfdError } from '../../screen/error.js';
import { drawDots, GLYPH_WIDTH, toDots, toGlyph, type Glyph } from '../../screen/glyph.js';
import { range } from '../../screen/range.js';
import { UNKNOWN } from '../charset.js';
import { Emulator } from '../emulator.js';
import type { Bytes, Module } from '../module.js';
import { withDefaults } from './assemble.js';
import { match, type Encoder } from './command.js';
import { toTitle } from './decoder.js';
import { GLYPH, powerOn, ROLES, type Role } from './roles.js';
import type { ModuleTable } from './table.js';

const KEYS = [
  ...['id', 'name', 'rows', 'columns', 'serial', 'hid', 'glass', 'rowEnd', 'codePages', 'commands'],
  ...['withheld', 'safe', 'registers', 'look', 'hears', 'admits', 'dialect'],
];

/** How many arguments each role takes. Those that are not here take none. */
const ARGUMENTS: Partial<Record<Role, number>> = {
  move: 1,
  character: 1,
  brightness: 1,
  cursor: 1,
  codePage: 1,
  defineGlyph: 2,
  deleteGlyph: 1,
  mode: 1,
};

type Entry = [name: string, encode: Encoder<unknown[]>];

const hex = (bytes: Bytes): string =>
  Array.from(bytes, (byte) => byte.toString(16).toUpperCase().padStart(2, '0')).join(' ');

const string = (name: string, value: unknown): string =>
  typeof value === 'string' ? value : invalid(name, 'a string', value);

function contradiction({ id }: ModuleTable, problem: string): never {
  throw new VfdError('invalid-argument', `The table of ${id} contradicts itself: ${problem}.`);
}

const rowsOf = ({ commands, withheld }: ModuleTable): Entry[] =>
  Object.entries({ ...commands, ...withheld }) as Entry[];

/** Checks each part by itself, and that each role has what it needs. */
export function checkTable(table: ModuleTable): void {
  fields('A module table', table, KEYS);
  string('id', table.id);
  string('name', table.name);
  inRange('rows', table.rows, 1, 16);
  inRange('columns', table.columns, 1, 80);
  oneOf('rowEnd', table.rowEnd ?? 'unknown', ['wraps', 'continues', 'stays', 'unknown']);
  fields('serial', table.serial ?? {}, [
    'baudRate',
    'dataBits',
    'parity',
    'stopBits',
    'flowControl',
  ]);
  if (Object(table.commands) !== table.commands) invalid('commands', 'an object', table.commands);
  for (const row of rowsOf(table)) checkCommand(table, row);
  for (const name of list('safe', table.safe ?? [])) {
    oneOf('A name in safe', name, Object.keys(table.commands));
  }
  checkCodePages(table);
  if (!safeWithRole(table, 'move')) {
    contradiction(table, "it needs a safe command with the role 'move'");
  }
}

function safeWithRole({ commands, safe }: ModuleTable, role: Role): Entry | undefined {
  return (Object.entries(commands) as Entry[]).find(
    ([name, { definition }]) => definition.role === role && (safe?.includes(name) ?? true),
  );
}

/** Has a command encode something that its role will be asked for. */
function mustTake(table: ModuleTable, [name, encode]: Entry, value: unknown, what: string): void {
  try {
    encode(value);
  } catch {
    contradiction(table, `${name} does not take ${JSON.stringify(value)}, which is ${what}`);
  }
}

function checkCommand(table: ModuleTable, row: Entry): void {
  const [name, encode] = row;
  if (!(encode as Partial<Encoder> | undefined)?.definition) {
    invalid(`The command ${name}`, 'made by command()', encode);
  }
  const { pattern, role, pause = 0 } = encode.definition;
  if (list(`The bytes of ${name}`, pattern).length === 0)
    contradiction(table, `${name} has no bytes`);
  const parameters = pattern.filter((part) => typeof part === 'object');
  for (const part of pattern)
    if (typeof part !== 'object') inRange(`A byte of ${name}`, part, 0, 0xff);
  for (const parameter of parameters) {
    const seen = new Set<string>();
    for (const value of parameter.values ?? []) {
      const bytes = [...parameter.encode(value)];
      for (const byte of bytes) inRange(`A byte of ${name}(${String(value)})`, byte, 0, 0xff);
      if (seen.has(hex(bytes)))
        contradiction(table, `two values of ${name} are both ${hex(bytes)}`);
      seen.add(hex(bytes));
      if (typeof parameter.length === 'number' && bytes.length !== parameter.length) {
        contradiction(table, `the values of ${name} differ in length. Write a Parameter for it`);
      }
    }
  }
  inRange(`The pause of ${name}`, pause, 0, 60_000);
  if (role === undefined) return;

  oneOf(`The role of ${name}`, role, [...Object.keys(ROLES), 'mode']);
  const takes = parameters.reduce((sum, parameter) => sum + parameter.encode.length, 0);
  const needs = ARGUMENTS[role] ?? 0;
  // A command that does more than its role may take more, but then the library cannot send it.
  if (takes < needs || (takes > needs && safeWithRole(table, role)?.[0] === name)) {
    contradiction(table, `the role '${role}' has ${needs} arguments, and ${name} takes ${takes}`);
  }
  checkValues(table, row, parameters[0]?.values);
}

function checkValues(table: ModuleTable, row: Entry, values: readonly unknown[] | undefined): void {
  const [name, { definition }] = row;
  const size = table.rows * table.columns;
  switch (definition.role) {
    case 'move':
      for (const cell of range(size)) mustTake(table, row, cell, `one of the ${size} cells`);
      for (const cell of values ?? []) inRange(`A cell of ${name}`, cell, 0, size - 1);
      checkMoveReadsBack(table, row);
      break;
    case 'defineGlyph':
      if (values) checkGlyphReadsBack(table, row, values[0]);
      break;
    case 'brightness':
      for (const percent of values ?? [undefined])
        inRange(`A percentage of ${name}`, percent, 0, 100);
      mustTake(table, row, 100, 'the brightness at the start');
      break;
    case 'cursor':
      for (const style of values ?? [undefined])
        oneOf(`A style of ${name}`, style, ['off', 'on', 'blink']);
      mustTake(table, row, 'off', 'the style at the start');
      break;
    case 'mode': {
      const start = table.registers?.[name];
      if (start === undefined) contradiction(table, `the mode ${name} needs a value in registers`);
      mustTake(table, row, start, 'its value in registers');
      break;
    }
    case 'codePage':
      for (const { name, number, guessed } of table.codePages ?? []) {
        if (!guessed) mustTake(table, row, number, `the number of the page ${name}`);
      }
  }
}

/** The arguments that a command reads in its own bytes, if it takes them all and no more. */
function readBack({ definition }: Entry[1], bytes: Bytes): unknown[] | undefined {
  const sent = [...bytes];
  const found = match(definition.pattern, sent);
  return found?.length === sent.length ? found.args : undefined;
}

function checkMoveReadsBack(table: ModuleTable, [name, encode]: Entry): void {
  for (const cell of range(table.rows * table.columns)) {
    const bytes = encode(cell);
    if (readBack(encode, bytes)?.[0] === cell) continue;
    contradiction(table, `${name}(${cell}) sends ${hex(bytes)}, and does not read that back`);
  }
}

function checkGlyphReadsBack(table: ModuleTable, [name, encode]: Entry, code: unknown): void {
  for (const dot of range(drawDots(() => false).length)) {
    const dots = drawDots((column, row) => row * GLYPH_WIDTH + column === dot);
    const picture = readBack(encode, encode(code, toGlyph(dots)))?.[1];
    if (picture && toDots(picture as Glyph) === dots) continue;
    const remedy = 'Each dot needs a bit of its own, and glyph() has only five bytes';
    contradiction(table, `${name} does not read back the picture that it sends. ${remedy}`);
  }
}

function checkCodePages(table: ModuleTable): void {
  const pages = list('codePages', withDefaults(table).codePages);
  if (pages.length === 0) invalid('codePages', 'one page or more', pages);
  const memory = powerOn(withDefaults(table));
  const heard = rowsOf(table).filter(([name]) => table.hears?.(memory, name) ?? true);
  for (const page of pages) {
    const characters = string(`The characters of ${page.name}`, page.characters);
    if (characters.length !== 256) invalid(`The length of ${page.name}`, '256', characters.length);
    if (characters[0x20] !== ' ' || !characters.includes('?')) {
      contradiction(table, `the page ${page.name} needs a space at 20, and a question mark`);
    }
    for (const code of range(256).filter((each) => characters[each] !== UNKNOWN)) {
      const [name] =
        heard.find(([, { definition }]) => match(definition.pattern, [code])?.args) ?? [];
      if (name) {
        contradiction(
          table,
          `${hex([code])} starts ${name}, and is "${characters.charAt(code)}" in the page ${page.name}`,
        );
      }
    }
  }
  const usable = pages.filter(({ guessed }) => !guessed);
  if (usable.length > 1 && !safeWithRole(table, 'codePage')) {
    contradiction(table, "it has several pages, and no safe command with the role 'codePage'");
  }
  if (new Set(usable.map(({ number }) => number)).size < usable.length) {
    contradiction(table, 'two pages have the same number');
  }
}

/** Checks that the module which follows from a table reads each command back as itself. */
export function checkModule(table: ModuleTable, { decoder, dialect }: Module): void {
  const read = (bytes: Bytes) => [...new Emulator(decoder).feed(bytes, 0)];
  const rows = rowsOf(table).filter(([name]) => table.hears?.(decoder.powerOn(), name) ?? true);
  for (const [name, { definition }] of rows) {
    for (const bytes of samples(definition.pattern)) {
      const [first] = read(bytes);
      if (first && first.outcome === 'done' && first.name !== toTitle(name)) {
        const [other] = rows.find(([each]) => toTitle(each) === first.name) ?? [first.name];
        contradiction(table, `${hex(first.bytes)} is ${other}, and also starts ${name}`);
      }
    }
  }

  const startedBy = (code: number): string | undefined =>
    rows.find(([, { definition }]) => match(definition.pattern, [code])?.args)?.[0];
  for (const code of dialect.slots.map((slot) => slot % GLYPH)) {
    const name = startedBy(code);
    if (name)
      contradiction(table, `${hex([code])} starts ${name}, and is also the code of a glyph`);
  }
  if (read(dialect.filler).some(({ outcome }) => outcome !== 'done')) {
    const remedy = 'Give the dialect a filler that starts no command';
    contradiction(
      table,
      `the filler ${hex(dialect.filler)} may leave a command half sent. ${remedy}`,
    );
  }
}

/** A pattern's bytes, with each value of its first parameter, as far as they can be listed. */
function samples(pattern: Encoder['definition']['pattern']): number[][] {
  let found: number[][] = [[]];
  for (const part of pattern) {
    if (typeof part !== 'number' && !part.values) break;
    const endings =
      typeof part === 'number'
        ? [[part]]
        : (part.values ?? []).map((value) => [...part.encode(value)]);
    const some = found.length > 1 ? endings.slice(0, 1) : endings;
    found = found.flatMap((start) => some.map((ending) => [...start, ...ending]));
  }
  return found;
}
