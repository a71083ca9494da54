// Finds what is wrong with a definition, before any bytes are made from it.

import { between, fields, flag, inRange, invalid, list, oneOf } from '../../screen/arguments.js';
import { VfdError } from '../../screen/error.js';
import { DARK, drawDots, GLYPH_WIDTH, toDots, toGlyph, type Glyph } from '../../screen/glyph.js';
import { range } from '../../screen/range.js';
import { UNKNOWN } from '../core/charset.js';
import { BLANK, type Memory } from '../core/memory.js';
import type { Bytes } from '../core/module.js';
import { argumentCount, canStartWith, match, takes, valuesOf, type Encoder } from './command.js';
import { CommandsByRole } from './commands-by-role.js';
import { withDefaults } from './defaults.js';
import { markArguments } from './marks.js';
import type { Parameter } from './parameters.js';
import type { Role } from './role.js';
import { ROLE_EFFECTS, startingMemory } from './role-effects.js';
import type { ModuleTable } from './definition.js';

const KEYS = [
  ...['id', 'name', 'rows', 'columns', 'serial', 'hid', 'spi', 'spiFormat', 'glass', 'rowEnd'],
  ...['stepsWrap', 'screenEdge', 'glyphCapacity', 'codePages', 'commands', 'withheld', 'safe'],
  ...['addresses', 'registers', 'needs', 'look', 'hears', 'admits', 'dialect'],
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

// These are far beyond any character display's, and catch a value in the wrong unit.
const MOST_ROWS = 16;
const MOST_COLUMNS = 80;
const LONGEST_PAUSE = 60_000;

const LINE_KEYS = ['baudRate', 'dataBits', 'parity', 'stopBits', 'flowControl'];

type Entry = [name: string, encode: Encoder<unknown[]>];

export const hex = (bytes: Bytes): string =>
  Array.from(bytes, (byte) => byte.toString(16).toUpperCase().padStart(2, '0')).join(' ');

const string = (name: string, value: unknown): string =>
  typeof value === 'string' ? value : invalid(name, 'a string', value);

export function contradiction({ id }: ModuleTable, problem: string): never {
  throw new VfdError('invalid-argument', `The definition of ${id} contradicts itself: ${problem}.`);
}

const entriesOf = ({ commands, withheld }: ModuleTable): Entry[] =>
  Object.entries({ ...commands, ...withheld }) as Entry[];

/** The commands that the display listens for. One named `character` stands for the characters. */
export const commandsHeard = (given: ModuleTable, memory: Memory): Entry[] =>
  entriesOf(given).filter(
    ([name]) => name !== 'character' && (given.hears?.(memory, name) ?? true),
  );

/** The name of the first of these commands that can start with this byte. */
export const startedBy = (entries: readonly Entry[], byte: number): string | undefined =>
  entries.find(([, command]) => canStartWith(command, byte))?.[0];

/** Checks each part by itself, and that each role has what it needs. */
export function checkDefinition(given: ModuleTable): void {
  fields('A module definition', given, KEYS);
  string('id', given.id);
  string('name', given.name);
  inRange('rows', given.rows, 1, MOST_ROWS);
  inRange('columns', given.columns, 1, MOST_COLUMNS);
  oneOf('rowEnd', given.rowEnd ?? 'unknown', ['wraps', 'continues', 'stays', 'unknown']);
  oneOf('screenEdge', given.screenEdge ?? 'unknown', ['wraps', 'scrolls', 'stays', 'unknown']);
  const size = given.rows * given.columns;
  inRange('addresses', given.addresses ?? size, size, MOST_ROWS * MOST_COLUMNS);
  flag('stepsWrap', given.stepsWrap ?? false);
  // A glyph's code is one byte.
  inRange('glyphCapacity', given.glyphCapacity ?? 1, 1, 256);
  const registers = Object.keys(given.registers ?? {});
  fields('needs', given.needs ?? {}, registers);
  fields('serial', given.serial ?? {}, LINE_KEYS);
  if (Object(given.commands) !== given.commands) invalid('commands', 'an object', given.commands);
  for (const entry of entriesOf(given)) checkCommand(given, entry);
  for (const name of list('safe', given.safe ?? [])) {
    oneOf('A name in safe', name, Object.keys(given.commands));
  }
  checkCodePages(given);
  if (!safeWithRole(given, 'move')) {
    contradiction(given, "it needs a safe command with the role 'move'");
  }
}

function safeWithRole({ commands, safe }: ModuleTable, role: Role): Entry | undefined {
  return (Object.entries(commands) as Entry[]).find(
    ([name, { definition }]) => definition.role === role && (safe?.includes(name) ?? true),
  );
}

/** Throws if a command refuses a value that the library will pass to it. */
function mustTake(given: ModuleTable, [name, encode]: Entry, value: unknown, what: string): void {
  if (takes(encode, value)) return;
  contradiction(given, `${name} does not take ${JSON.stringify(value)}, which is ${what}`);
}

function checkCommand(given: ModuleTable, entry: Entry): void {
  const [name, encode] = entry;
  if (!(encode as Partial<Encoder> | undefined)?.definition) {
    invalid(`The command ${name}`, 'made by command()', encode);
  }
  const { pattern, role, pause = 0 } = encode.definition;
  if (list(`The bytes of ${name}`, pattern).length === 0)
    contradiction(given, `${name} has no bytes`);
  for (const part of pattern) {
    if (typeof part !== 'object') inRange(`A byte of ${name}`, part, 0, 0xff);
  }
  const parameters = pattern.filter((part) => typeof part === 'object');
  for (const parameter of parameters) checkParameter(given, name, parameter);
  inRange(`The pause of ${name}`, pause, 0, LONGEST_PAUSE);
  if (role === undefined) return;

  oneOf(`The role of ${name}`, role, [...Object.keys(ROLE_EFFECTS), 'mode']);
  if (role === 'bars' || role === 'triangles') {
    checkMarks(given, entry);
    return;
  }
  const count = argumentCount(encode);
  const needs = ARGUMENTS[role] ?? 0;
  // A command that does more than its role may take more, but then the library cannot send it.
  if (count < needs || (count > needs && safeWithRole(given, role)?.[0] === name)) {
    const noun = needs === 1 ? 'argument' : 'arguments';
    const remedy = role === 'move' ? '. Make a column and row from the cell with toBytes' : '';
    contradiction(
      given,
      `the role '${role}' has ${needs} ${noun}, and ${name} takes ${count}${remedy}`,
    );
  }
  checkValues(given, entry, parameters[0]?.values);
}

/** Checks that each value gets bytes of its own, and as many as the parameter says. */
function checkParameter(given: ModuleTable, name: string, parameter: Parameter): void {
  const seen = new Set<string>();
  for (const value of parameter.values ?? []) {
    const bytes = [...parameter.encode(value)];
    for (const byte of bytes) inRange(`A byte of ${name}(${String(value)})`, byte, 0, 0xff);
    if (seen.has(hex(bytes))) contradiction(given, `two values of ${name} are both ${hex(bytes)}`);
    seen.add(hex(bytes));
    if (typeof parameter.length === 'number' && bytes.length !== parameter.length) {
      contradiction(given, `the values of ${name} differ in length. Write a Parameter for it`);
    }
  }
}

/** Checks that a command takes the values that its role needs. */
function checkValues(
  given: ModuleTable,
  entry: Entry,
  values: readonly unknown[] | undefined,
): void {
  const [name, { definition }] = entry;
  const size = given.rows * given.columns;
  switch (definition.role) {
    case 'move':
      for (const cell of range(size)) mustTake(given, entry, cell, `one of the ${size} cells`);
      for (const cell of values ?? []) inRange(`A cell of ${name}`, cell, 0, size - 1);
      checkMoveReadsBack(given, entry);
      break;
    case 'defineGlyph':
      if (values) checkGlyphReadsBack(given, entry, values[0]);
      break;
    case 'brightness':
      for (const percent of values ?? [undefined])
        between(`A percentage of ${name}`, percent, 0, 100);
      mustTake(
        given,
        entry,
        100,
        "the brightness at the start. Give percentages, as in choice('percent', [50, 1], [100, 2])",
      );
      break;
    case 'cursor':
      for (const style of values ?? [undefined])
        oneOf(`A style of ${name}`, style, ['off', 'on', 'blink']);
      if (!entriesOf(given).some(([, each]) => turnsCursorOff(each))) {
        mustTake(given, entry, 'off', 'the style at the start');
      }
      break;
    case 'mode': {
      const start = given.registers?.[name];
      if (start === undefined) contradiction(given, `the mode ${name} needs a value in registers`);
      mustTake(given, entry, start, 'its value in registers');
      mustTake(given, entry, given.needs?.[name] ?? start, 'its value in needs');
      break;
    }
    case 'codePage':
      for (const { name, number, guessed } of given.codePages ?? []) {
        if (!guessed) mustTake(given, entry, number, `the number of the page ${name}`);
      }
  }
}

function checkMarks(given: ModuleTable, [name, encode]: Entry): void {
  const works = (column: number): boolean =>
    [true, false].every((on) => takes(encode, ...markArguments(encode, column, on)));
  const count = argumentCount(encode);
  if ((count === 1 || count === 2) && range(given.columns).every(works)) return;
  const shapes = 'a list of columns, or one column and true or false';
  contradiction(given, `${name} must take ${shapes}, for the columns 0 to ${given.columns - 1}`);
}

const turnsCursorOff = (command: Encoder): boolean =>
  command.definition.role === 'cursor' && valuesOf(command).includes('off');

/** Decodes a command's own bytes. It gives nothing if the decoder would stop early or want more. */
function readBack({ definition }: Entry[1], bytes: Bytes): unknown[] | undefined {
  const sent = [...bytes];
  const found = match(definition.pattern, sent);
  return found?.length === sent.length ? found.args : undefined;
}

function checkMoveReadsBack(given: ModuleTable, [name, encode]: Entry): void {
  for (const cell of range(given.rows * given.columns)) {
    const bytes = encode(cell);
    if (readBack(encode, bytes)?.[0] === cell) continue;
    contradiction(given, `${name}(${cell}) sends ${hex(bytes)}, and does not read that back`);
  }
}

function checkGlyphReadsBack(given: ModuleTable, [name, encode]: Entry, code: unknown): void {
  for (const dot of range(DARK.length)) {
    const dots = drawDots((column, row) => row * GLYPH_WIDTH + column === dot);
    const picture = readBack(encode, encode(code, toGlyph(dots)))?.[1];
    if (picture && toDots(picture as Glyph) === dots) continue;
    const remedy =
      'Each dot needs a bit of its own. glyph() has only five bytes: for one byte a row, use glyphRows()';
    contradiction(given, `${name} does not read back the picture that it sends. ${remedy}`);
  }
}

function checkCodePages(given: ModuleTable): void {
  const definition = withDefaults(given);
  const pages = list('codePages', definition.codePages);
  if (pages.length === 0) invalid('codePages', 'one page or more', pages);
  const memory = startingMemory(definition);
  const safe = new CommandsByRole(given);
  // Where chip select marks each command, no character can be taken for one.
  const heard = given.spiFormat?.selectPerCommand ? [] : commandsHeard(given, memory);
  for (const page of pages) {
    const characters = string(`The characters of ${page.name}`, page.characters);
    if (characters.length !== 256) invalid(`The length of ${page.name}`, '256', characters.length);
    if (characters[0x20] !== ' ' || !characters.includes('?')) {
      contradiction(given, `the page ${page.name} needs a space at 20, and a question mark`);
    }
    for (const code of range(256).filter((each) => characters[each] !== UNKNOWN)) {
      // The mirror takes a code below 20 for a character only if it starts no command.
      const name = !(code >= BLANK.code && safe.writerOf(code)) && startedBy(heard, code);
      if (name) {
        contradiction(
          given,
          `${hex([code])} starts ${name}, and is "${characters.charAt(code)}" in the page ${page.name}`,
        );
      }
    }
  }
  const usable = pages.filter(({ guessed }) => !guessed);
  if (usable.length > 1 && !safeWithRole(given, 'codePage')) {
    contradiction(given, "it has several pages, and no safe command with the role 'codePage'");
  }
  if (new Set(usable.map(({ number }) => number)).size < usable.length) {
    contradiction(given, 'two pages have the same number');
  }
}
