import { between, fields, inRange, string } from '../screen/arguments.js';
import { VfdError } from '../screen/error.js';
import { Widget } from '../screen/widget.js';
import { MAX_WIDTH, optionalWidth } from './width.js';

export interface MarqueeOptions {
  /** In cells, from 1 to 1000. Without it the marquee takes the room left in its row. */
  readonly width?: number;
  /** Milliseconds for each step, from 20 to 3,600,000. The default is 250. */
  readonly interval?: number;
  /** Blank cells between the text's end and its next start, from 0 to 1000. The default is 3. */
  readonly gap?: number;
}

const MAX_LENGTH = 4096;
const HOUR = 3_600_000;

/**
 * Text that moves left through its cells, or stands still if it fits. It stops when `show`,
 * `write` or `clear` replaces it. Shown again at the same place, it carries on undisturbed.
 *
 * @param text - At most 4096 UTF-16 units.
 */
export function marquee(text: string, options: MarqueeOptions = {}): Widget {
  if (string('text', text).length > MAX_LENGTH) {
    throw new VfdError(
      'limit-exceeded',
      `A marquee holds ${MAX_LENGTH} UTF-16 units, not ${text.length}. Shorten the text.`,
    );
  }
  const {
    width,
    interval = 250,
    gap = 3,
  } = fields('options', options, ['width', 'interval', 'gap']);
  return new Widget({
    text,
    width: optionalWidth(width),
    interval: between('interval', interval, 20, HOUR),
    gap: inRange('gap', gap, 0, MAX_WIDTH),
  });
}
