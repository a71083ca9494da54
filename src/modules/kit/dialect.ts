import { toGlyph, type Dots } from '../../screen/glyph.js';
import { range } from '../../screen/range.js';
import type { CursorStyle } from '../../screen/state.js';
import { UNKNOWN } from '../core/charset.js';
import { zeros } from '../core/encoding.js';
import { BLANK, type Memory, type Stored } from '../core/memory.js';
import type { Dialect } from '../core/module.js';
import { match, valuesOf } from './command.js';
import { CommandsByRole } from './commands-by-role.js';
import { deriveMarks, MARKS } from './marks.js';
import { GLYPH_OFFSET, hiddenPicture, showsGlyphs } from './role-effects.js';
import { safeMoves } from './safe-moves.js';
import type { Definition } from './definition.js';

/** Works out what the library may send by itself. */
export function deriveDialect(definition: Definition): Dialect {
  const { rows, columns, codePages, needs } = definition;
  const safe = new CommandsByRole(definition);
  // To restore what raw bytes have set, the library may use unsafe commands too.
  const all = new CommandsByRole({ ...definition, safe: undefined });

  const define = (slot: number, dots: Dots): number[] => [...dialect.define(slot, dots)];
  function release(slot: number): number[] {
    const code = slot % GLYPH_OFFSET;
    const remove = safe.taking('deleteGlyph', code);
    return remove ? safe.bytesOf(remove, code) : define(slot, hiddenPicture(definition, slot));
  }

  /**
   * Removes every glyph that could hide a character, where there is no reset command. An earlier
   * web page may have left glyphs in the slots, so those are released even if the mirror has none.
   */
  const releaseAll = ({ glyphs }: Memory): number[] =>
    [
      ...[...glyphs.keys()].filter((code) => !dialect.slots.includes(code)),
      ...dialect.slots.filter((slot) => codePages[0]?.characters[slot - GLYPH_OFFSET] !== UNKNOWN),
    ].flatMap(release);

  /** The bytes for a cell that raw bytes wrote in other modes, or with a glyph since deleted. */
  function rewrite(cell: Stored, { glyphs, cells }: Memory): number[] | undefined {
    const { code, dots, modes } = cell;
    // Whether glyphs are in use matters only at a code that has one.
    const matters = dots ?? glyphs.has(GLYPH_OFFSET + (code % GLYPH_OFFSET));
    const isGlyph = code >= GLYPH_OFFSET;
    const useGlyphs = all.modeValues('useGlyphs').find((value) => showsGlyphs(value) === isGlyph);
    const wanted = { ...needs, ...modes, ...(matters && useGlyphs !== undefined && { useGlyphs }) };
    const before = safe.setModes(wanted, needs);
    if (!dots && before.length === 0) return;
    // The commands before the character have ended the pulse of the caller's move.
    const move = definition.textFollowsMove ? dialect.moves.to(cells.indexOf(cell)) : [];
    const bytes = [...before, ...move, ...dialect.put(cell), ...safe.setModes(needs, wanted)];
    if (!dots) return bytes;

    // The cell's glyph has been deleted since, and its code may hold another by now.
    const successor = glyphs.get(code);
    return [
      ...define(code, dots),
      ...bytes,
      ...all.encode('deleteGlyph', code % GLYPH_OFFSET),
      ...(dialect.defineAll?.(glyphs) ?? (successor ? define(code, successor) : [])),
    ];
  }

  const percents = valuesOf(safe.find('brightness')) as number[];
  const [bars, triangles] = MARKS.map((kind) => deriveMarks(safe, kind, columns));
  const cursor = deriveCursor(safe);
  const prepare = safe.setModes(needs);
  const clear = safe.find('clear') ?? safe.find('blank');
  const moves = safeMoves(definition, safe);
  const spaces = (): number[] =>
    range(rows * columns).flatMap((cell) => [
      ...(cell % columns > 0 && moves.after(cell - 1) === cell ? [] : moves.to(cell)),
      ...safe.write(BLANK.code),
    ]);

  const derived: Dialect = {
    slots: definition.glyphCodes.map((code) => GLYPH_OFFSET + code),
    hiding: { code: (slot) => slot - GLYPH_OFFSET, release },
    levels: [...new Set([...percents, 100])].sort((a, b) => a - b).map((percent) => percent / 100),
    onlyCursor: cursor?.only,
    filler: deriveFiller(definition),
    reset: (memory) => [
      ...(safe.find('reset') ? safe.encode('reset') : releaseAll(memory)),
      ...prepare,
      ...(clear ? safe.bytesOf(clear) : spaces()),
      // Only raw bytes make the screen dark, so an unsafe command may undo that.
      ...(safe.find('displayOn') || memory.lamps !== 'all-off' ? safe : all).encode('displayOn'),
    ],
    prepare,
    suspend: ({ registers }) => safe.setModes(needs, registers),
    // Lighting the screen is no part of `prepare`, or a repaint would flash one that is meant to be
    // dark.
    resume: ({ registers, lamps }) => [
      ...safe.setModes(registers, needs),
      ...(lamps === 'all-off' ? all.encode('displayOff') : safe.encode('displayOn')),
    ],
    put: ({ code }) => safe.write(code % GLYPH_OFFSET),
    rewrite,
    define: (slot, dots) => all.encode('defineGlyph', slot % GLYPH_OFFSET, toGlyph(dots)),
    selectTable(index) {
      const number = codePages[index]?.number;
      return number === undefined ? [] : safe.encode('codePage', number);
    },
    set: {
      ...(safe.find('brightness') && {
        brightness: (level) => encodeBrightness(safe, level),
      }),
      ...(cursor && { cursor: cursor.encode }),
      ...(bars && { bars }),
      ...(triangles && { triangles }),
    },
    moves,
  };
  const dialect: Dialect = { ...derived, ...definition.dialect?.(derived) };
  return dialect;
}

/**
 * Enough zeros to finish the longest command. Where chip select ends each command, none is needed.
 */
function deriveFiller({ commands, spiFormat }: Definition): Uint8Array {
  const lengths = Object.values(commands).map(
    ({ definition }) => match(definition.pattern, [])?.length ?? 1,
  );
  return zeros(spiFormat?.selectPerCommand ? 0 : Math.max(...lengths) - 1);
}

/** Raw bytes may have set a level that no safe command has. The nearest stands in for it. */
function encodeBrightness(safe: CommandsByRole, level: number): number[] {
  // 0.07 × 100 is a little more than 7.
  const percent = Number((level * 100).toPrecision(12));
  const exact = safe.taking('brightness', percent);
  if (exact) return safe.bytesOf(exact, percent);
  const listed = valuesOf(safe.find('brightness')) as number[];
  const distance = (each: number): number => Math.abs(each - percent);
  return safe.encode('brightness', [...listed].sort((a, b) => distance(a) - distance(b))[0]);
}

interface Cursor {
  /** The visible style, if there is just one. */
  readonly only: Dialect['onlyCursor'];
  readonly encode: (style: CursorStyle) => number[];
}

/** A display may have one command for its underline, and another for its blinking block. */
function deriveCursor(safe: CommandsByRole): Cursor | undefined {
  const all = safe.withRole('cursor');
  const firstWith = (style: unknown) => all.find((command) => valuesOf(command).includes(style));
  // A command that adds no style is only another way to do the same.
  const used = all.filter((command) => valuesOf(command).some((s) => firstWith(s) === command));
  const visible = (['on', 'blink'] as const).filter(firstWith);
  if (used.length === 0) return;
  return {
    only: visible.length === 1 ? visible[0] : undefined,
    encode(style) {
      const chosen = firstWith(style);
      const others = used.filter((each) => each !== chosen && valuesOf(each).includes('off'));
      return [
        ...others.flatMap((each) => safe.bytesOf(each, 'off')),
        ...safe.bytesOf(chosen, style),
      ];
    },
  };
}
