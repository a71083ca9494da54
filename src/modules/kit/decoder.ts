import { UNKNOWN } from '../charset.js';
import { UNASSIGNED } from '../instructions.js';
import { BLANK, type Memory } from '../memory.js';
import type { Decoder, Instruction } from '../module.js';
import { match, type Definition } from './command.js';
import { GLYPH, powerOn, ROLES } from './roles.js';
import type { Table } from './table.js';

const INVALID: Instruction = { name: 'Invalid command', accepts: () => false };

/** `moveTo` as `Move to`. */
export function toTitle(name: string): string {
  const words = name.replace(/[A-Z]/g, ' $&').toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export function deriveDecoder(table: Table): Decoder {
  const rows = Object.entries({ ...table.commands, ...table.withheld });
  const hears = (memory: Memory, name?: string): boolean => table.hears?.(memory, name) ?? true;
  const byFirstByte: (typeof rows)[] = [];

  const instruction = (
    name: string | undefined,
    { role, also, pause }: Omit<Definition, 'pattern'>,
    args: unknown[],
  ): Instruction => ({
    name: toTitle(name ?? 'character'),
    pause,
    sets: role === 'brightness' || role === 'cursor' ? role : undefined,
    run(memory) {
      if (table.admits?.(memory, name) === false) return;
      if (role === 'mode') Object.assign(memory.registers, { [String(name)]: args[0] });
      else if (role) (ROLES[role] as (...args: unknown[]) => void)(memory, table, ...args);
      also?.(memory, ...args);
    },
  });
  const characters: Instruction[] = [];

  return {
    powerOn: () => powerOn(table),
    decode(bytes, memory) {
      const [first = 0] = bytes;
      const candidates = (byFirstByte[first] ??= rows.filter(
        ([, { definition }]) => match(definition.pattern, [first])?.args,
      ));
      let waits = false;
      for (const [name, { definition }] of candidates) {
        const found = hears(memory, name) && match(definition.pattern, bytes);
        if (!found) continue;
        if (found.length > bytes.length) waits = true;
        else if (found.length === bytes.length && found.args) {
          return instruction(name, definition, found.args);
        }
      }
      if (waits) return { ...INVALID, length: bytes.length + 1 };
      if (!hears(memory)) return { name: 'Passed on', givesBack: true };
      // A byte that starts only withheld commands means nothing by itself.
      const ordinary = candidates.some(([name]) => name in table.commands);
      if (bytes.length === 2 && !ordinary) return { ...UNASSIGNED, givesBack: true };
      if (bytes.length > 1) return INVALID;

      const shows =
        first >= BLANK.code ||
        memory.glyphs.has(GLYPH + first) ||
        table.codePages[memory.table]?.characters[first] !== UNKNOWN;
      if (!shows) return UNASSIGNED;
      return (characters[first] ??= instruction(undefined, { role: 'character' }, [first]));
    },
  };
}
