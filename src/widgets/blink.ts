import { between, fields } from '../screen/arguments.js';
import { toRuns, wordsOf, type Content } from '../text/content.js';
import { darkened } from '../text/layout/animation.js';
import { Widget } from '../text/widget.js';
import { LONGEST_INTERVAL } from './arguments.js';

export interface BlinkOptions {
  /** Milliseconds that it is lit, and then dark, from 200 to 3,600,000. The default is 500. */
  readonly interval?: number | undefined;
}

/** This keeps it under three flashes a second, the limit for people with photosensitive epilepsy. */
const SHORTEST_INTERVAL = 200;

/**
 * Makes text or other widgets blink, on any model. All that blink at one interval do so together.
 * It stops when `show`, `write` or `clear` replaces any of its cells. A disconnect or a receipt
 * leaves it lit.
 */
export function blink(content: Content, options: BlinkOptions = {}): Widget {
  const { interval = 500 } = fields('options', options, ['interval']);
  between('interval', interval, SHORTEST_INTERVAL, LONGEST_INTERVAL);
  return new Widget({
    runs: toRuns(content),
    text: wordsOf(content),
    animate: (range) => ({
      ...range,
      key: `blink,${interval}`,
      repeats: true,
      end: () => 0,
      durationOf: () => interval,
      draw: (step, beneath) => (step % 2 === 0 ? beneath : beneath.map(darkened)),
    }),
  });
}
