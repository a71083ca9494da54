import { BLANK, hex, type Repainting, StrictDecoder, type Written } from './decoder.js';
import { DARK, LIT, question } from './sheet.js';

export interface FourRowReading extends Repainting {
  /** Whether a glyph's age, which decides who a 17th evicts, counts from its first definition. */
  ageFrom: 'first-definition' | 'last-definition';
  /** The table that a reset selects. */
  jumper: 'european' | 'katakana';
}

/** @param define - The bytes that start a glyph's definition. */
export function glyphSwitches(define: string) {
  // Defines 80, then 81 to 8F, then 80 again, and shows 80 after a 17th glyph.
  const codes = [...Array(16).keys(), 0, 16].map((index) => hex([0x80 + index]));
  const evicting = `${codes.map((code) => `${define} ${code} ${LIT}`).join(' ')} 80`;
  return {
    glyphRepaints: question([true, false], `${define} 00 ${LIT} 00 ${define} 00 ${DARK}`),
    ageFrom: question(['first-definition', 'last-definition'], evicting),
  };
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
