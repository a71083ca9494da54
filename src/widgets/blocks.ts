import { SPACE, type FrameCell } from '../screen/frame.js';
import { dotsOf } from '../text/font.js';

/** A cell with the font's exact picture of `character`, ahead of any text for a glyph slot. */
export function block(character: string, fallback: string): FrameCell {
  return character === ' ' ? SPACE : { character, dots: dotsOf(character), fallback };
}

/** The cells of a gauge from dark to full, one for each step, and the ASCII that stands in. */
export interface Ramp {
  readonly blocks: string;
  readonly fallbacks: string;
}

/** The cell that holds as many as it can of a gauge's `steps`, which may be less than none. */
export function filled({ blocks, fallbacks }: Ramp, steps: number): FrameCell {
  const step = Math.max(0, Math.min(steps, blocks.length - 1));
  return block(blocks.charAt(step), fallbacks.charAt(step));
}
