import { VfdError } from '../../screen/error.js';
import { eventSource, listen } from './api.js';
import { isFree } from './claim.js';
import { lookAlikes, type Driver, type Handle } from './driver.js';
import { deviceLost } from './errors.js';
import { pickAmong, type Picker } from './pick.js';

export interface Tracker<H> {
  /** The handle that the device had when it was last seen. */
  readonly handle: H;
  /** Its handle now. Rejects if it is absent, or cannot be told from a twin. */
  locate(): Promise<H>;
  /** Takes note of twins while the device is open. Returns a function to stop. */
  observe(): () => Promise<void>;
}

/**
 * Follows one physical device. The browser makes a new handle at each replug, and two devices of
 * one model may look the same, so a new handle is ours only if every twin is accounted for,
 * or if the caller picks it.
 *
 * @param wasListed - Whether the browser has listed the handle. Until it does, that is taken for
 *   the caller's own make, which cannot be looked up.
 */
export function track<H extends Handle>(
  driver: Driver<H>,
  handle: H,
  pick?: Picker<H>,
  wasListed = false,
): Tracker<H> {
  const twins = new WeakSet<H>();
  let twinCount = 0;

  function noteTwins(found: H[]): void {
    for (const twin of found) twins.add(twin);
    twinCount = Math.max(twinCount, found.length);
  }

  return {
    get handle() {
      return handle;
    },

    async locate() {
      const present = await lookAlikes(driver, handle);
      if (present.includes(handle)) {
        wasListed = true;
        noteTwins(present.filter((other) => other !== handle));
        return handle;
      }
      if (!wasListed) return handle;

      twinCount = Math.max(twinCount, present.length - 1);
      const unknown = present.filter((other) => !twins.has(other) && isFree(other));
      if (unknown.length === 0 && !driver.isForgotten(handle)) throw deviceLost();
      const found = (pick ?? present.length > twinCount) && (await pickAmong(unknown, pick));
      if (!found) {
        throw new VfdError(
          'permission-needed',
          'The browser cannot recognise the device after an unplug. Call connect() from a click.',
        );
      }
      return (handle = found);
    },

    observe() {
      const arrivals = new WeakSet<Handle>();
      async function census(): Promise<void> {
        const present = await lookAlikes(driver, handle);
        // What arrived may be ours come back already, unless ours is still here.
        const stayed = present.includes(handle);
        noteTwins(present.filter((other) => other !== handle && (stayed || !arrivals.has(other))));
      }
      const stop = listen(eventSource(driver.api), 'connect', (arrival) => {
        arrivals.add(arrival as Handle);
        void census();
      });
      // A twin granted meanwhile raised no event, hence the last look.
      return () => census().finally(stop);
    },
  };
}
