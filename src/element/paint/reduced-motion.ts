import { UNLIT } from '../../screen/picture.js';
import type { Cell, DisplayState, Scroll } from '../../screen/state.js';

/** With reduced motion, scrolling text stands still this many milliseconds: time to read one row. */
export const STILL_TIME = 3000;
/** About 12 days, in milliseconds. `Infinity` would make a timer fire at once. */
const FOREVER = 2 ** 30;

/** The same state with its blinking and typed text lit, and a hardware scroll turned into still pages. */
export function withoutMotion(state: DisplayState): DisplayState {
  const { scroll, columns } = state;
  return { ...steady(state), blinkPeriod: Infinity, scroll: scroll && paged(scroll, columns) };
}

/** Whether all that has changed is a step of a marquee, of blinking or of typing. */
export function isOnlyMotion(before: DisplayState, after: DisplayState): boolean {
  const [from, to] = [steady(before), steady(after)];
  const isBlinkStep = (from !== before || to !== after) && lookOf(from) === lookOf(to);
  return isBlinkStep || isScrollStep(from.cells, to.cells);
}

function steady(state: DisplayState): DisplayState {
  return state.steady ?? state;
}

/** What can be seen of a state. The cursor's place counts only while it shows. */
function lookOf(state: DisplayState): string {
  const { cells, brightness, cursor, bars, triangles, lamps, scroll } = state;
  const shownCursor = cursor.style !== 'off' && cursor;
  return JSON.stringify([cells, brightness, shownCursor, bars, triangles, lamps, scroll]);
}

function paged(scroll: Scroll, columns: number): Scroll {
  const message = scroll.steps.filter((step) => step !== 'clear' && 'show' in step);
  const pause = message.length > columns ? STILL_TIME : FOREVER;
  const blank = { show: UNLIT };
  const steps: Scroll['steps'][number][] = [];
  for (let start = 0; start < message.length; start += columns) {
    const page = Array.from({ length: columns }, (_, at) => message[start + at] ?? blank);
    steps.push(...page, { pause });
  }
  return { ...scroll, interval: 0, steps };
}

/**
 * Whether most changed cells have moved one place sideways, as from `ABCD` to `BCDE`. A state does
 * not say that it holds a marquee, so this is the only way to recognise one.
 */
function isScrollStep(before: readonly Cell[], after: readonly Cell[]): boolean {
  const changed = after.flatMap(({ dots }, at) => (dots === before[at]?.dots ? [] : at));
  // Right-to-left text runs the other way.
  return [1, -1].some((step) => {
    const moved = changed.filter((at) => after[at]?.dots === before[at + step]?.dots).length;
    return moved > 1 && moved > changed.length / 2;
  });
}
