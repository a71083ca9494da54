import { UNKNOWN } from '../core/charset.js';
import { UNASSIGNED } from '../core/instructions.js';
import { BLANK, type Memory } from '../core/memory.js';
import type { Decoder, Instruction } from '../core/module.js';
import { canStartWith, match, valuesOf, type Encoder } from './command.js';
import { ROLE_EFFECTS, GLYPH_OFFSET, startingMemory, writeCharacter } from './role-effects.js';
import type { Definition } from './definition.js';

const INVALID: Instruction = { name: 'Invalid command', accepts: () => false };

/** The roles that make the setting of their own name. */
const SETTINGS = ['brightness', 'cursor', 'bars', 'triangles'] as const;

/** A command, its name in the definition, and its name in a `send` event. */
interface Entry {
  readonly command: Encoder;
  readonly name: string;
  readonly title: string;
}

/** `moveTo` as `Move to`. */
export function toTitle(name: string): string {
  const words = name.replace(/[A-Z]/g, ' $&').toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** Works out how the emulator reads bytes. */
export function deriveDecoder(definition: Definition): Decoder {
  const entries = Object.entries({ ...definition.commands, ...definition.withheld }).map(
    ([name, command]): Entry => ({ command, name, title: toTitle(name) }),
  );
  const hears = (memory: Memory, name?: string): boolean =>
    definition.hears?.(memory, name) ?? true;

  const byFirstByte: Entry[][] = [];
  const startingWith = (byte: number): Entry[] =>
    (byFirstByte[byte] ??= entries.filter(({ command }) => canStartWith(command, byte)));

  const character: Instruction = {
    name: 'Character',
    run(memory, code) {
      if (definition.admits?.(memory) !== false) writeCharacter(memory, definition, code);
    },
  };

  /** Reads a stream, in which each command's own bytes say where it ends. */
  function decodeStream(bytes: readonly number[], memory: Memory): Instruction {
    const [first = 0] = bytes;
    const candidates = startingWith(first);
    let needsMore = false;
    for (const entry of candidates) {
      const { name, command } = entry;
      const found = hears(memory, name) && match(command.definition.pattern, bytes);
      if (!found) continue;
      if (found.length > bytes.length) needsMore = true;
      else if (found.length === bytes.length && found.args) {
        return toInstruction(definition, entry, found.args);
      }
    }
    if (needsMore) return { length: bytes.length + 1, ...INVALID };
    if (!hears(memory)) return { name: 'Passed on', givesBack: true };
    // No command fits. If the first byte starts only withheld commands, most units ignore it, so
    // the second byte is read afresh.
    if (bytes.length === 2 && !candidates.some(({ name }) => name in definition.commands)) {
      return { ...UNASSIGNED, givesBack: true };
    }
    if (bytes.length > 1) return INVALID;

    const isCharacter =
      first >= BLANK.code ||
      memory.glyphs.has(GLYPH_OFFSET + first) ||
      definition.glyphCodes.includes(first) ||
      definition.codePages[memory.table]?.characters[first] !== UNKNOWN;
    return isCharacter ? character : UNASSIGNED;
  }

  /** Reads one chip-select pulse as the longest command that fits in it. */
  function decodeFrame(bytes: readonly number[], memory: Memory): Instruction {
    let [best, longest] = [INVALID, 0];
    for (const entry of startingWith(bytes[0] ?? 0)) {
      const { name, command } = entry;
      const found = hears(memory, name) && match(command.definition.pattern, bytes);
      if (!found || !found.args || found.length > bytes.length || found.length <= longest) continue;
      const instruction = toInstruction(definition, entry, found.args);
      longest = found.length;
      if (!definition.textFollowsMove) {
        // Even a character is a command here, so what follows can only be the next one.
        best = { ...instruction, length: found.length, givesBack: true };
        continue;
      }
      // The bytes that follow a move are characters. After any other command they are ignored.
      const text = command.definition.role === 'move' ? bytes.slice(found.length) : [];
      best = {
        ...instruction,
        run(memory) {
          instruction.run?.(memory);
          for (const code of text) character.run?.(memory, code);
        },
      };
    }
    return best;
  }

  const framed = definition.spiFormat?.selectPerCommand;
  return {
    powerOn: () => startingMemory(definition),
    decode: framed ? decodeFrame : decodeStream,
    framed,
  };
}

function toInstruction(
  definition: Definition,
  { command, name, title }: Entry,
  args: unknown[],
): Instruction {
  const { role, also, instead, pause, stored } = command.definition;
  return {
    name: title,
    pause,
    stored,
    // A command that changes one column's mark does not replace the whole setting.
    sets: SETTINGS.find((setting) => setting === role && args.length === 1),
    run(memory) {
      if (definition.admits?.(memory, name) === false) return;
      if (instead) instead(memory, ...args);
      else if (role === 'mode') Object.assign(memory.registers, { [name]: args[0] });
      else if (role && !turnsOffOtherCursor(memory, command, args[0])) {
        (ROLE_EFFECTS[role] as (...args: unknown[]) => void)(memory, definition, ...args);
      }
      also?.(memory, ...args);
    },
  };
}

/** Turning the underline off leaves a blinking block as it is, if that has a command of its own. */
function turnsOffOtherCursor({ cursor }: Memory, command: Encoder, style: unknown): boolean {
  if (command.definition.role !== 'cursor' || style !== 'off') return false;
  const styles = valuesOf(command);
  return styles.length > 1 && !styles.includes(cursor);
}
