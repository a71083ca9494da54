import { BLANK, type Repainting, StrictDecoder, type Written } from './decoder.js';

export interface FourRowReading extends Repainting {
  /** Whether a glyph's age, which decides who a 17th evicts, counts from its first definition. */
  ageFrom: 'first-definition' | 'last-definition';
  /** The table that a reset selects. */
  jumper: 'european' | 'katakana';
}

/** What the two 20x4 modules have in common. */
export abstract class FourRows<Reading extends FourRowReading> extends StrictDecoder<Reading> {
  constructor(reading: Reading) {
    super(reading, 4, 20);
  }

  protected get column(): number {
    return this.position % 20;
  }

  protected store(code: number, dots: string, safeCodes: number[]): void {
    if (!safeCodes.includes(code)) this.forbid('not a safe code for a glyph');
    if (this.reading.ageFrom === 'last-definition') this.glyphs.delete(code);
    this.glyphs.set(code, dots);
    if (this.glyphs.size > 16) this.glyphs.delete([...this.glyphs.keys()][0]);
  }

  protected scrollUp(): void {
    this.memory = [...this.memory.slice(20), ...Array<Written>(20).fill(BLANK)];
  }
}
