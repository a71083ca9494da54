import { toGlyph, type Dots } from '../../screen/glyph.js';
import { range } from '../../screen/range.js';
import type { CursorStyle } from '../../screen/state.js';
import { UNKNOWN } from '../charset.js';
import { zeros } from '../encoding.js';
import { BLANK, type Memory } from '../memory.js';
import type { Dialect } from '../module.js';
import { match } from './command.js';
import { deriveMoves } from './moves.js';
import { GLYPH, hiddenPicture } from './roles.js';
import { senders } from './senders.js';
import type { Table } from './table.js';

export function deriveDialect(table: Table): Dialect {
  const { rows, columns, codePages, commands, registers: start = {} } = table;
  const sender = senders(table);
  const { find, send, values, modes } = sender;

  // What raw bytes have made is replayed with the commands that made it, safe or not.
  const { send: sendAny } = senders({ ...table, safe: undefined });
  const define = (slot: number, dots: Dots): number[] => [...dialect.define(slot, dots)];
  const release = (slot: number): number[] =>
    find('deleteGlyph')
      ? send('deleteGlyph', slot % GLYPH)
      : define(slot, hiddenPicture(table, slot));
  /** Gives back every character that a glyph may hide, even one that an earlier page has left. */
  const releaseAll = ({ glyphs }: Memory): number[] =>
    [...new Set([...dialect.slots, ...glyphs.keys()])]
      .filter((slot) => codePages[0]?.characters[slot - GLYPH] !== UNKNOWN)
      .flatMap(release);
  const sameEverywhere = (code: number): boolean =>
    codePages.every(({ characters }) => characters[code] === codePages[0]?.characters[code]);

  const percents = values('brightness') as number[];
  const [visible, otherVisible] = (values('cursor') as CursorStyle[]).filter(
    (style) => style !== 'off',
  );
  const lengths = Object.values(commands).map(({ definition }) => match(definition.pattern, []));
  const prepare = modes(start);
  const spaces = range(rows).flatMap((row) => [
    ...send('move', row * columns),
    ...range(columns).fill(BLANK.code),
  ]);
  const clearing = find('clear') ?? find('blank');

  const derived: Dialect = {
    slots: (values('defineGlyph') as number[])
      .filter((code) => code !== BLANK.code && sameEverywhere(code))
      .map((code) => GLYPH + code),
    hiding: { code: (slot) => slot - GLYPH, release },
    levels: [...new Set([...percents, 100])].sort((a, b) => a - b).map((percent) => percent / 100),
    onlyCursor: otherVisible ? undefined : visible,
    filler: zeros(Math.max(...lengths.map((found) => found?.length ?? 1)) - 1),
    reset: (memory) => [
      ...(find('reset')?.() ?? releaseAll(memory)),
      ...prepare,
      ...(clearing?.() ?? spaces),
    ],
    prepare,
    suspend: ({ registers }) => modes(start, registers),
    resume: ({ registers }) => modes(registers, start),
    put: ({ code }) => [code % GLYPH],
    rewrite(cell, { glyphs }) {
      const { code, dots, modes: own } = cell;
      // Whether glyphs are in use matters only at a code that has one.
      const matters = dots ?? glyphs.has(GLYPH + (code % GLYPH));
      const wanted = { ...start, ...own, ...(matters && { useGlyphs: code >= GLYPH }) };
      if (!dots && modes(wanted, start).length === 0) return;
      const bytes = [...modes(wanted, start), ...dialect.put(cell), ...modes(start, wanted)];
      if (!dots) return bytes;
      // Its glyph has been deleted since, and the code may hold another by now.
      const successor = glyphs.get(code);
      bytes.push(...sendAny('deleteGlyph', code % GLYPH));
      return [...define(code, dots), ...bytes, ...(successor ? define(code, successor) : [])];
    },
    define: (slot, dots) => sendAny('defineGlyph', slot % GLYPH, toGlyph(dots)),
    selectTable(index) {
      const number = codePages[index]?.number;
      return number === undefined ? [] : send('codePage', number);
    },
    set: {
      ...(find('brightness') && {
        brightness: (level) => send('brightness', Math.round(level * 100)),
      }),
      ...(find('cursor') && { cursor: (style) => send('cursor', style) }),
    },
    moves: deriveMoves(table, sender),
  };
  const dialect: Dialect = { ...derived, ...table.dialect?.(derived) };
  return dialect;
}
