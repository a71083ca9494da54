import type { Memory } from '../../modules/core/memory.js';
import type { Bytes, Module } from '../../modules/core/module.js';
import { DARK, type Dots } from '../../screen/glyph.js';
import { range } from '../../screen/range.js';
import { changesMoreThanPosition, dryRun } from '../dry-run.js';
import type { LeftoverGlyphs } from '../glyphs/leftover-glyphs.js';
import { glyphCommands } from '../glyphs/slots.js';
import { replay, selectModes } from '../replay.js';
import { GlyphChoice } from './glyph-choice.js';
import type { Occasion } from './occasion.js';

/**
 * One part of what is sent again. It is encoded when its turn comes. In a refresh or a repaint it
 * leaves the module as the mirror has it, so an update may go out between any two.
 */
export type Piece = (memory: Memory) => Bytes;

/**
 * What can be seen of a repaint on a sound unit. `'glimpse'`: writing has a side effect, such as
 * showing the cursor, until it is undone. `'flicker'`: a steady cursor goes out meanwhile.
 */
export type Trace = 'none' | 'glimpse' | 'flicker';

interface Entry {
  readonly occasions: readonly Occasion[];
  readonly pieces: (occasion: Occasion, memory: Memory) => Piece[];
}

const single = (piece: Piece) => (): Piece[] => [piece];

/** All that the library sends again from the mirror, as one list. Each occasion takes a part. */
export class Pieces {
  readonly #module: Module;
  /** The module, with the bytes of `dialect.repaint` in place of those that would show. */
  readonly #quiet: Module;
  readonly #glyphs: GlyphChoice;
  readonly #list: readonly Entry[];

  constructor(module: Module, leftovers: LeftoverGlyphs, now: () => number) {
    const { dialect, decoder, rows, columns } = module;
    const { setUp = [] } = dialect;
    const quiet = { ...module, dialect: { ...dialect, ...dialect.repaint } };
    this.#module = module;
    this.#quiet = quiet;
    this.#glyphs = new GlyphChoice(dialect, now);
    const row =
      (index: number): Piece =>
      (memory) =>
        replay(quiet, memory, { addresses: range(columns, index * columns), cellsOnly: true });
    this.#list = [
      { occasions: ['repaint'], pieces: single((memory) => this.#endHalfCommandInPlace(memory)) },
      { occasions: ['restore'], pieces: single(() => dialect.reset(decoder.powerOn())) },
      {
        occasions: ['overwrite'],
        pieces: single((memory) => [...setUp, ...leftovers.releaseShown(memory)]),
      },
      {
        occasions: ['set-up'],
        // `setUp` may hold a byte of padding, which shows until its cell is written again.
        pieces: single((memory) => [
          ...setUp,
          ...replay(module, memory, { addresses: [memory.position] }),
        ]),
      },
      {
        occasions: ['restore', 'overwrite', 'refresh', 'periodic-refresh', 'repaint'],
        pieces: (occasion, memory) => this.#glyphPieces(occasion, memory),
      },
      {
        occasions: ['restore'],
        pieces: single((memory) => replay(module, memory, { afterReset: true })),
      },
      {
        // In one piece, which can end the modes of raw bytes and select them again.
        occasions: ['overwrite', 'refresh', 'periodic-refresh'],
        pieces: single((memory) => replay(module, memory)),
      },
      {
        occasions: ['repaint'],
        pieces: () => [
          (memory) => replay(quiet, memory, { addresses: [] }),
          ...range(rows).map(row),
        ],
      },
    ];
  }

  /** The pieces for an occasion, in order. */
  for(occasion: Occasion, memory: Memory): Piece[] {
    const pieces = this.#list
      .filter(({ occasions }) => occasions.includes(occasion))
      .flatMap((entry) => entry.pieces(occasion, memory));
    if (occasion !== 'repaint') return pieces;
    return pieces.map((piece) => (now) => (this.#hasRawModes(now) ? [] : piece(now)));
  }

  traceOfRepaint(memory: Memory): Trace {
    if (memory.cursor === 'on') return 'flicker';
    const [undo] = this.#module.dialect.afterWriting?.(memory) ?? [];
    return undo === undefined ? 'none' : 'glimpse';
  }

  /** Ends any half-sent command and takes the line from a printer, and changes no cell. */
  endHalfCommand(memory: Memory): number[] {
    const { filler, attention = [] } = this.#quiet.dialect;
    // A filler that would show is left out. It is tried on a screen full of ?, where spaces show too.
    const full = { ...memory, cells: memory.cells.map(() => ({ code: 0x3f, table: 0 })) };
    return [...(changesMoreThanPosition(this.#module, full, filler) ? [] : filler), ...attention];
  }

  #endHalfCommandInPlace(memory: Memory): number[] {
    const bytes = this.endHalfCommand(memory);
    const moves = dryRun(this.#module, memory, bytes).memory.position !== memory.position;
    return moves ? this.#andMoveBack(bytes, memory) : bytes;
  }

  /** Follows bytes that move the write position with a move back. The cursor is hidden meanwhile. */
  #andMoveBack(bytes: readonly number[], { position, cursor }: Memory): number[] {
    const { moves, set } = this.#module.dialect;
    const andBack = [...bytes, ...moves.to(position)];
    if (cursor === 'off' || !set.cursor) return andBack;
    return [...set.cursor('off', cursor), ...andBack, ...set.cursor(cursor, 'off')];
  }

  /**
   * Whether raw bytes have selected a mode of their own, such as a blinking screen. A repaint would
   * have to end that mode and start it again, which could show.
   */
  #hasRawModes(memory: Memory): boolean {
    return changesMoreThanPosition(this.#module, memory, selectModes(this.#quiet, memory));
  }

  /** A piece for each glyph, or one for all on a module that can only define them together. */
  #glyphPieces(occasion: Occasion, memory: Memory): Piece[] {
    const { decoder, dialect } = this.#module;
    const codes = this.#glyphs.for(occasion, memory);
    const groups = dialect.defineAll && codes.length > 0 ? [codes] : codes.map((code) => [code]);
    // On the other occasions, an earlier piece has taken the line from a printer.
    const isFirst = occasion === 'refresh' || occasion === 'periodic-refresh';
    const opening = (isFirst && dialect.attention) || [];
    return groups.map((group) => (now) => {
      const changes = new Map<number, Dots>();
      for (const code of group) {
        // An unused slot is filled, to push out a stray glyph.
        const fills = dialect.evictsOldestGlyph && dialect.slots.includes(code);
        const dots = now.glyphs.get(code) ?? (fills ? DARK : undefined);
        if (dots) changes.set(code, dots);
      }
      const definitions = glyphCommands(dialect, now.glyphs, changes);
      const bytes = [...opening, ...definitions, ...(dialect.afterWriting?.(now) ?? [])];
      // On a framed module, a definition may lose the write position.
      return decoder.framed ? this.#andMoveBack(bytes, now) : bytes;
    });
  }
}
