// One writer at a time among the tabs of a site. Chromium lets them all open an HID device.
import { VfdError } from '../../../screen/error.js';
import { atMost, deadline } from '../../../timers.js';

/** A running tab answers in milliseconds. One that stays silent is assumed to have our device. */
const ANSWER_TIME = 1000;
/**
 * Tabs take turns to ask, for about `ANSWER_TIME` each. A tab whose turn takes this long is frozen.
 */
const TURN_TIME = 5000;

/** A handle's index among its look-alikes, and how many there are. */
export type Rank = readonly [index: number, count: number];
type Release = () => Promise<void>;

/** The other tabs' locks that this page is queued for, each with what to call at its release. */
const awaited = new Map<string, () => void>();

function usedByAnotherTab(): VfdError {
  return new VfdError('busy', 'Another tab uses the device. Disconnect it there, or close it.');
}

interface LockCallbacks {
  /** Where the device is in the browser's list just now. */
  readonly rank: () => Promise<Rank>;
  /** Called when another tab has the device. */
  readonly onRefused: () => void;
  /** Called when a tab that was asked releases its device. */
  readonly onFreed: () => void;
  /** Whether to leave the device alone although no tab has it. */
  readonly mustWait: (held: readonly LockInfo[]) => boolean | undefined;
}

/**
 * Two devices of one `kind` have no name that tabs could lock by. But every tab lists them in the
 * same order, which changes at each replug and grant. So a holder takes a lock with a random name,
 * and tells any tab that asks where its device is in the list just now.
 *
 * For example, tab A has the second of two identical displays, and answers `[1, 2]`. Tab B may then
 * open the first, whose rank is `[0, 2]`, but not the second.
 *
 * Returns nothing where a lock would not help. Rejects with `busy` if another tab comes first.
 */
export async function lock(
  kind: string,
  { rank, onRefused, onFreed, mustWait }: LockCallbacks,
): Promise<Release | undefined> {
  const [index, count] = await rank();
  // A handle that the browser does not list is the caller's mock, so no other tab has it.
  // Firefox lists only this tab's grants, so ranks cannot be compared. The system locks its ports.
  if (index < 0 || /Firefox/.test(navigator.userAgent)) return;

  const { locks } = navigator;
  return inTurn(kind, async () => {
    const { held = [] } = await locks.query();
    for (const { name = '', mode } of held) {
      // A shared hold belongs to a tab that was waiting for the release, and has no device.
      if (mode === 'shared' || !name.startsWith(`${kind} #`)) continue;
      const theirs = await ask(name, [index, count], onFreed);
      // If the lengths differ, a device came or went between the two lists. Assume the worst.
      if (theirs && (theirs[0] === index || theirs[1] !== count)) {
        onRefused();
        throw usedByAnotherTab();
      }
    }
    if (mustWait(held)) throw usedByAnotherTab();

    const name = `${kind} #${Math.random()}`;
    return new Promise<Release>((resolve, reject) => {
      const holding = locks.request(name, async () => {
        const channel = new BroadcastChannel(name);
        // By the time of the answer, the channel may be closed.
        channel.onmessage = () =>
          Promise.allSettled([rank().then((at) => channel.postMessage(at))]);
        await new Promise<void>((end) => {
          resolve(() => {
            end();
            return holding;
          });
        });
        channel.close();
      });
      holding.catch(reject);
    });
  });
}

/** One tab asks at a time, or two could both find the device free. */
async function inTurn<T>(kind: string, work: () => Promise<T>): Promise<T> {
  const turn = new AbortController();
  const cancel = deadline(TURN_TIME, () => turn.abort());
  try {
    return await navigator.locks.request(kind, { signal: turn.signal }, () => {
      cancel();
      return work();
    });
  } catch (error) {
    // The name of the error differs between versions of Chrome, so ask the signal.
    throw turn.signal.aborted ? usedByAnotherTab() : error;
  } finally {
    cancel();
  }
}

/**
 * Asks the holder of a lock for its device's rank. Returns nothing if it releases the lock
 * meanwhile.
 */
async function ask(name: string, ifSilent: Rank, onFreed: () => void): Promise<Rank | undefined> {
  const channel = new BroadcastChannel(name);
  let answer: Rank | undefined = ifSilent;
  const answered = new Promise((resolve) => {
    channel.onmessage = ({ data }: MessageEvent<Rank>) => resolve((answer = data));
    // Queueing for the lock shows its release with no timer, even if the holder's tab crashes.
    if (!awaited.has(name)) {
      void navigator.locks.request(name, { mode: 'shared' }, () => {
        awaited.get(name)?.();
        awaited.delete(name);
        onFreed();
      });
    }
    awaited.set(name, () => resolve((answer = undefined)));
  });
  channel.postMessage(0);
  await atMost(ANSWER_TIME, answered);
  channel.close();
  return answer;
}
