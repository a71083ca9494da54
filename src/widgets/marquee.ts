import { between, fields, flag, inRange } from '../screen/arguments.js';
import { VfdError } from '../screen/error.js';
import {
  MARQUEE_DEFAULTS,
  MAX_MARQUEE,
  placeMarquee,
  type Marquee,
} from '../text/layout/marquee.js';
import { Widget } from '../text/widget.js';
import {
  LONGEST_INTERVAL,
  MAX_WIDTH,
  optionalWidth,
  SHORTEST_INTERVAL,
  textArgument,
} from './arguments.js';

export interface MarqueeOptions {
  /** In cells, from 1 to 1000. Without it the marquee takes the room left in its row. */
  readonly width?: number;
  /** Milliseconds for each step, from 20 to 3,600,000. The default is 250. */
  readonly interval?: number;
  /** Blank cells between the text's end and its next start, from 0 to 1000. The default is 3. */
  readonly gap?: number;
  /** Milliseconds to hold still at the start of each lap, up to 3,600,000. The default is 0. */
  readonly pause?: number;
  /** Moves the text even if it fits. */
  readonly always?: boolean | undefined;
}

/**
 * Text that moves through its cells, or stands still if it fits. It stops when `show`, `write` or
 * `clear` replaces it. Shown again at the same place, it carries on undisturbed. Before its first
 * step, in a pause and once stopped, it marks a number that its edge cuts.
 *
 * @param text - At most 4096 UTF-16 units.
 */
export function marquee(text: string | number, options: MarqueeOptions = {}): Widget {
  text = textArgument(text);
  if (text.length > MAX_MARQUEE) {
    throw new VfdError(
      'limit-exceeded',
      `A marquee takes text up to a length of ${MAX_MARQUEE}, and this has ${text.length}. Shorten it.`,
    );
  }
  const {
    width,
    interval = MARQUEE_DEFAULTS.interval,
    gap = MARQUEE_DEFAULTS.gap,
    pause = MARQUEE_DEFAULTS.pause,
    always = MARQUEE_DEFAULTS.always,
  } = fields('options', options, ['width', 'interval', 'gap', 'pause', 'always']);
  const moving: Marquee = {
    text,
    interval: between('interval', interval, SHORTEST_INTERVAL, LONGEST_INTERVAL),
    gap: inRange('gap', gap, 0, MAX_WIDTH),
    pause: between('pause', pause, 0, LONGEST_INTERVAL),
    always: flag('always', always),
  };
  return new Widget({
    text,
    width: optionalWidth(width),
    place: (field, draft) => placeMarquee(moving, field, draft),
  });
}
