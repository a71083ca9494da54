// Which granted device `reconnect` may take.
import { VfdError } from '../../screen/error.js';
import { blockedByPolicy, whyUnavailable } from './api.js';
import { hasNoOwner } from './ownership/owner.js';
import type { Driver, Handle } from './driver.js';
import { nameOf } from './errors.js';
import { isOpenedByPage, openedByPage } from './ownership/opened-by-page.js';
import { pickAmong, type Picker } from './pick.js';

/** Receives the reason why nothing was found. It is not called if waiting may help. */
export type Report = (problem: VfdError) => void;

/** The granted devices that the driver can use. */
export async function grantedMatches<H extends Handle>(
  driver: Driver<H>,
  report: Report,
): Promise<H[]> {
  try {
    return (await driver.granted()).filter((handle) => driver.suits(handle));
  } catch (cause) {
    const problem =
      nameOf(cause) === 'SecurityError'
        ? blockedByPolicy(driver.api, { cause })
        : whyUnavailable(driver.api);
    // A missing API is normal: a page may try several transports, or be rendered on a server.
    if (problem && problem.code !== 'api-missing') report(problem);
    return [];
  }
}

/**
 * The display among `matches`, or nothing if that is not certain.
 *
 * @param twinCount - For a remembered device: how many other devices are known to match it.
 */
export async function selectMatch<H extends Handle>(
  matches: H[],
  pick: Picker<H> | undefined,
  report: Report,
  twinCount?: number,
): Promise<H | undefined> {
  const unopened = matches.filter((handle) => !isOpenedByPage(handle));
  const free = unopened.filter(hasNoOwner);
  if (matches.length > 0 && unopened.length === 0) report(openedByPage());
  if (pick || free.length === 0) return pickAmong(free, pick);

  const isRemembered = twinCount !== undefined;
  // A remembered device is certain only if all its twins are plugged in, and the page has them open.
  if (isRemembered ? unopened.length === 1 && matches.length > twinCount : free.length === 1) {
    return free[0];
  }
  const message = isRemembered
    ? 'The remembered device looks the same as another granted one. Call connect() from a click, or use the pick option.'
    : 'Several granted devices match. Call connect() from a click, and use the remember, filters or pick option.';
  report(new VfdError('permission-needed', message));
}
