// Tries the module that a definition gives on its own emulator.

import { range } from '../../screen/range.js';
import { UNKNOWN } from '../core/charset.js';
import { Emulator, NEW_COMMAND } from '../core/emulator.js';
import type { Bytes, Module } from '../core/module.js';
import { commandsHeard, contradiction, hex, startedBy } from './check-definition.js';
import type { Pattern } from './command.js';
import { CommandsByRole } from './commands-by-role.js';
import { toTitle } from './decoder.js';
import type { ModuleTable } from './definition.js';
import { GLYPH_OFFSET } from './role-effects.js';

export function checkModule(given: ModuleTable, module: Module): void {
  checkNeeds(given, module);
  // Where chip select marks each command, none can be taken for another.
  if (module.decoder.framed) checkCharacterPulses(given, module);
  else checkCommandsAreDistinct(given, module);
}

/** Where characters have pulses of their own, a code that is sent by itself would be lost. */
function checkCharacterPulses(given: ModuleTable, { tables, dialect }: Module): void {
  const [name] =
    Object.entries(given.commands).find(([, each]) => each.definition.role === 'character') ?? [];
  if (name === undefined) return;
  const inRom = range(256).filter((code) =>
    tables.some(({ characters }) => characters[code] !== UNKNOWN),
  );
  for (const code of [...inRom, ...dialect.slots]) {
    const [first] = dialect.put({ code });
    if (first === NEW_COMMAND) continue;
    const problem = `characters need a command such as ${name}, and no safe one takes`;
    contradiction(given, `${problem} ${hex([code % GLYPH_OFFSET])}`);
  }
}

/**
 * Checks that connecting takes a display that has just been switched on to the modes in `needs`.
 */
function checkNeeds(given: ModuleTable, { decoder, dialect }: Module): void {
  const emulator = new Emulator(decoder);
  emulator.memory.registers = { ...given.registers };
  Array.from(emulator.feed([...dialect.reset(emulator.memory), ...dialect.prepare], 0));
  for (const [name, value] of Object.entries(given.needs ?? {})) {
    if (emulator.memory.registers[name] === value) continue;
    const remedy = `Give it a safe command ${name} with the role 'mode'`;
    contradiction(
      given,
      `it needs ${name} to be ${String(value)}, and nothing selects that. ${remedy}`,
    );
  }
}

/** Checks that no command, glyph code or filler is read as the start of another command. */
function checkCommandsAreDistinct(given: ModuleTable, { decoder, dialect }: Module): void {
  const read = (bytes: Bytes) => [...new Emulator(decoder).feed(bytes, 0)];
  const entries = commandsHeard(given, decoder.powerOn());
  for (const [name, { definition }] of entries) {
    for (const bytes of samples(definition.pattern)) {
      const [first] = read(bytes);
      if (first && first.outcome === 'done' && first.name !== toTitle(name)) {
        const [other] = entries.find(([each]) => toTitle(each) === first.name) ?? [first.name];
        contradiction(given, `${hex(first.bytes)} is ${other}, and also starts ${name}`);
      }
    }
  }

  const safe = new CommandsByRole(given);
  for (const code of dialect.slots.map((slot) => slot % GLYPH_OFFSET)) {
    const name = !safe.writerOf(code) && startedBy(entries, code);
    if (name)
      contradiction(given, `${hex([code])} starts ${name}, and is also the code of a glyph`);
  }
  if (read(dialect.filler).some(({ outcome }) => outcome !== 'done')) {
    const remedy = 'Give the dialect a filler that starts no command';
    contradiction(
      given,
      `the filler ${hex(dialect.filler)} may leave a command half sent. ${remedy}`,
    );
  }
}

/**
 * Examples of a pattern's bytes: one for each value of its first parameter, with the first value of
 * each later one. They stop before a parameter that has no list of values.
 */
function samples(pattern: Pattern): number[][] {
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
