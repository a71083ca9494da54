import { UNLIT } from '../../screen/picture.js';
import type { Cell, DisplayState, Scroll } from '../../screen/state.js';

/** Milliseconds that moving text stands still, for a user who asks for reduced motion. */
export const HOLD = 3000;
/** A pause that never ends in practice, and still fits a timer. */
const WEEKS = 2 ** 30;

/** The same state with its blinking held lit, and a hardware scroll turned into still pages. */
export function calmed(state: DisplayState): DisplayState {
  const { scroll, columns } = state;
  return { ...state, blinkPeriod: Infinity, scroll: scroll && paged(scroll, columns) };
}

function paged(scroll: Scroll, columns: number): Scroll {
  const message = scroll.steps.filter((step) => step !== 'clear' && 'show' in step);
  const pause = message.length > columns ? HOLD : WEEKS;
  const blank = { show: UNLIT };
  const steps: Scroll['steps'][number][] = [];
  for (let start = 0; start < message.length; start += columns) {
    const page = Array.from({ length: columns }, (_, at) => message[start + at] ?? blank);
    steps.push(...page, { pause });
  }
  return { ...scroll, interval: 0, steps };
}

/** Whether a change is mostly cells that moved one place sideways: all that tells a marquee apart. */
export function slides(before: readonly Cell[], after: readonly Cell[]): boolean {
  const changed = after.flatMap(({ dots }, at) => (dots === before[at]?.dots ? [] : at));
  // Right-to-left text runs the other way.
  return [1, -1].some((step) => {
    const moved = changed.filter((at) => after[at]?.dots === before[at + step]?.dots).length;
    return moved > 1 && moved > changed.length / 2;
  });
}
