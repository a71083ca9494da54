import type { Memory } from '../../modules/core/memory.js';
import type { Dialect } from '../../modules/core/module.js';
import type { Dots } from '../../screen/glyph.js';
import type { Occasion } from './occasion.js';

const MINUTE = 60_000;

/**
 * The wait before a glyph that may be stored is sent again. It doubles each time, up to the longest.
 * At one write an hour, a memory that takes 100,000 lasts for 11 years.
 */
const FIRST_WAIT = 2 * MINUTE;
const LONGEST_WAIT = 60 * MINUTE;

/**
 * Filling every slot is half the bytes of a repaint, and mends only a rare fault. So it is done at
 * most this often: after each scan of a sale, but not at each tick of a clock.
 */
const FILL_INTERVAL = 2000;

/** When a picture was last sent again, and how long to wait after that. */
interface Resent {
  readonly dots: Dots | undefined;
  readonly time: number;
  readonly wait: number;
}

/** Chooses which glyphs are defined again on each occasion, and remembers when they were. */
export class GlyphChoice {
  readonly #dialect: Dialect;
  readonly #now: () => number;
  /** By code. Only for a module that may store its glyphs. */
  readonly #resent = new Map<number, Resent>();
  #filledAt = -Infinity;

  constructor(dialect: Dialect, now: () => number) {
    this.#dialect = dialect;
    this.#now = now;
  }

  /** The codes to define, in order. The caller is taken to send them. */
  for(occasion: Occasion, { glyphs, cells }: Memory): readonly number[] {
    const { slots, evictsOldestGlyph, mayStoreGlyphs } = this.#dialect;
    const all = [...glyphs.keys()];
    const shown = all.filter((code) => cells.some((cell) => cell.code === code));
    switch (occasion) {
      case 'overwrite':
        // Such a module drops its oldest glyph to make room. While an earlier page's glyphs remain,
        // that may be one that was just defined. After a second round, all of ours are in place.
        return evictsOldestGlyph ? [...slots, ...slots] : all;
      case 'periodic-refresh':
        return mayStoreGlyphs ? this.#takeDue(shown, glyphs) : all;
      case 'repaint':
        if (mayStoreGlyphs) return [];
        // A glyph that no cell shows can wait: the update that shows it brings a repaint of its own.
        return evictsOldestGlyph && this.#takeFill() ? slots : shown;
      default:
        return all;
    }
  }

  #takeFill(): boolean {
    const isDue = this.#now() - this.#filledAt >= FILL_INTERVAL;
    if (isDue) this.#filledAt = this.#now();
    return isDue;
  }

  /** The codes whose wait is over. A picture that is new in its slot has none. */
  #takeDue(codes: readonly number[], glyphs: Memory['glyphs']): readonly number[] {
    const time = this.#now();
    const latest = (code: number): Resent | undefined => {
      const resent = this.#resent.get(code);
      return resent?.dots === glyphs.get(code) ? resent : undefined;
    };
    const due = codes.filter((code) => {
      const resent = latest(code);
      return !resent || time - resent.time >= resent.wait;
    });
    // Where one command defines them all, separate waits would add up their writes.
    const sent = this.#dialect.defineAll && due.length > 0 ? codes : due;
    for (const code of sent) {
      const earlier = latest(code);
      const wait = earlier ? Math.min(2 * earlier.wait, LONGEST_WAIT) : FIRST_WAIT;
      this.#resent.set(code, { dots: glyphs.get(code), time, wait });
    }
    return sent;
  }
}
