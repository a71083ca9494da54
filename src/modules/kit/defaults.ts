import { charset, UNKNOWN } from '../core/charset.js';
import { BLANK, type Memory } from '../core/memory.js';
import { canStartWith, valuesOf } from './command.js';
import { CommandsByRole } from './commands-by-role.js';
import type { CodePage, Definition, ModuleTable } from './definition.js';
import { showsGlyphs } from './role-effects.js';

/** Fills in what a definition leaves out, and what follows from it. */
export function withDefaults(given: ModuleTable): Definition {
  const commands = new CommandsByRole(given);
  const codePages = given.codePages ?? [{ name: 'ascii', characters: charset({}) }];
  const needs = neededRegisters(given, commands);
  const glyphCodes = showsGlyphs(needs.useGlyphs)
    ? chooseGlyphCodes(given, commands, codePages)
    : [];
  const textFollowsMove = !!given.spiFormat?.selectPerCommand && !commands.find('character');
  return { ...given, codePages, needs, glyphCodes, textFollowsMove };
}

/**
 * The power-on registers, but with glyphs on and scrolling off where a safe command can do that.
 */
function neededRegisters(given: ModuleTable, commands: CommandsByRole): Memory['registers'] {
  const registers = { ...given.registers };
  const glyphsOn = commands.modeValues('useGlyphs').find(showsGlyphs);
  if (commands.find('defineGlyph') && !showsGlyphs(registers.useGlyphs) && glyphsOn !== undefined) {
    registers.useGlyphs = glyphsOn;
  }
  const scrolls = (mode: unknown): boolean => mode === 'vertical' || mode === 'horizontal';
  const still = commands.modeValues('writeMode').find((mode) => !scrolls(mode));
  if (scrolls(registers.writeMode) && still !== undefined) registers.writeMode = still;
  return { ...registers, ...given.needs };
}

/** The codes in which the library keeps its glyphs, out of those that the command takes. */
function chooseGlyphCodes(
  { commands, withheld, glyphCapacity }: ModuleTable,
  safe: CommandsByRole,
  pages: readonly CodePage[],
): number[] {
  const codes = valuesOf(safe.find('defineGlyph')) as number[];
  const characterAt = (code: number): string | undefined => pages[0]?.characters[code];
  // A hidden character must be the same on every page, or it could not be given back.
  const usable = codes.filter(
    (code) =>
      code !== BLANK.code &&
      pages.every(({ characters }) => characters[code] === characterAt(code)),
  );
  if (glyphCapacity === undefined || glyphCapacity >= usable.length) return usable;

  // First come the codes that hide no character, then the high ones, which text needs least.
  const all = Object.values({ ...commands, ...withheld });
  const hides = (code: number): number => Number(characterAt(code) !== UNKNOWN);
  return usable
    .filter((code) => safe.writerOf(code) ?? !all.some((command) => canStartWith(command, code)))
    .sort((a, b) => hides(a) - hides(b) || b - a)
    .slice(0, glyphCapacity);
}
