import { invalid } from '../../screen/arguments.js';

/**
 * Names the device that is meant among the granted ones that match, or none. Their order means
 * nothing: Chromium shuffles it at each replug and restart. Define it once: transports with different
 * functions are not equal.
 */
export type Picker<H> = (matches: H[]) => H | undefined | Promise<H | undefined>;

/** What the caller picks, or else the only match. */
export async function pickAmong<H>(matches: H[], pick?: Picker<H>): Promise<H | undefined> {
  if (!pick || matches.length === 0) return matches.length === 1 ? matches[0] : undefined;
  const picked = (await pick([...matches])) ?? undefined;
  return picked === undefined || matches.includes(picked)
    ? picked
    : invalid('What pick returns', 'one of the matches or undefined', picked);
}
