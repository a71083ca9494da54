// Follows one physical device across replugs. The browser makes a new handle at each replug, and
// devices of one model can have the same identity. Such devices are called twins here.
//
// An example: the display D and a printer P both use an FT232R adapter. A number is a handle.
//
//   Event            Listed   Conclusion
//   D is opened      D1 P1    P1 is listed beside D1, so it is a twin. There is one twin.
//   D is unplugged   P1       P1 is a known twin, so D is absent.
//   D returns        P1 D2    The one twin is accounted for, so D2 is the display.
//   Both go, P back  P2       P2 could be either. Only `pick` or the chooser can tell.
//   D returns        P2 D3    Either could be the display, so again only they can tell.
import { VfdError } from '../../screen/error.js';
import { eventSource, listen, type ApiName } from './api.js';
import { hasNoOwner } from './ownership/owner.js';
import { lookAlikes, type Driver, type Handle } from './driver.js';
import { deviceLost } from './errors.js';
import { isOpenedByPage } from './ownership/opened-by-page.js';
import { pickAmong, type Picker } from './pick.js';

/** The handles whose `connect` event has been seen. */
const pluggedIn = new WeakSet<Handle>();

/** Reports each device that is plugged in. Returns a function to stop. */
export function onPlug(api: ApiName, report: () => void): () => void {
  return listen(eventSource(api), 'connect', (handle) => {
    // A mock's event may name no device.
    if (handle) pluggedIn.add(handle);
    report();
  });
}

export interface TrackerOptions<H> {
  readonly pick?: Picker<H> | undefined;
  /**
   * Whether the browser has listed the handle. Until it does, the handle counts as the caller's
   * mock, which cannot be looked up.
   */
  readonly wasListed?: boolean;
  /** How many twins an earlier page has seen. */
  readonly twinCount?: number;
}

export interface Tracker<H> {
  /** The handle that the device had when it was last seen. */
  readonly handle: H;
  /** How many twins the device is thought to have, plugged in or not. */
  readonly twinCount: number;
  /** Gives its handle now. Rejects if it is absent, or cannot be told from a twin. */
  locate(): Promise<H>;
  /** Looks for twins among the devices that are listed now. */
  noteTwins(): Promise<void>;
}

export function track<H extends Handle>(
  driver: Driver<H>,
  handle: H,
  { pick, wasListed = false, twinCount: knownCount = 0 }: TrackerOptions<H>,
): Tracker<H> {
  /** The handles that were listed together with ours. */
  const knownTwins = new WeakSet<H>();
  /**
   * The other handles that were listed just after ours went. A grant raises no event, so each may be
   * a twin that was granted while ours was open. Or it is ours, back already: Chromium can list a
   * device before its `connect` event. So it counts as a twin only until that event comes.
   */
  let possibleTwins: H[] = [];

  const isTwin = (other: H): boolean =>
    knownTwins.has(other) || (possibleTwins.includes(other) && !pluggedIn.has(other));
  const twinCount = (): number => Math.max(knownCount, possibleTwins.filter(isTwin).length);

  /** Lists the look-alikes, and learns what it can from the list. */
  async function listLookAlikes(): Promise<H[]> {
    const present = await lookAlikes(driver, handle);
    if (present.includes(handle)) {
      wasListed = true;
      for (const other of present) if (other !== handle) knownTwins.add(other);
    }
    // Only one of them can be ours.
    if (wasListed) knownCount = Math.max(knownCount, present.length - 1);
    return present;
  }

  return {
    get handle() {
      return handle;
    },

    get twinCount() {
      return twinCount();
    },

    async locate() {
      const present = await listLookAlikes();
      if (!wasListed || present.includes(handle)) return handle;

      const candidates = present.filter(
        (other) => !isTwin(other) && hasNoOwner(other) && !isOpenedByPage(other),
      );
      if (candidates.length === 0 && !driver.losesGrantOnUnplug(handle)) throw deviceLost();
      const found = (pick ?? present.length > twinCount()) && (await pickAmong(candidates, pick));
      if (!found) {
        throw new VfdError(
          'permission-needed',
          'The browser cannot recognise the device after an unplug. Call connect() from a click.',
        );
      }
      knownCount = twinCount();
      return (handle = found);
    },

    async noteTwins() {
      const present = await listLookAlikes();
      if (wasListed && !present.includes(handle)) possibleTwins = present;
    },
  };
}
