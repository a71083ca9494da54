// The library's clock. Each timer is an ordinary one, which a test can fake, and an alarm, which is
// on time in a hidden tab while a device is connected. Whichever comes first cancels the other.
import { setAlarm } from './alarms.js';
import { VfdError } from './screen/error.js';

type Timer = ReturnType<typeof setTimeout>;

/** No more than four, because a hidden tab runs the fifth timer of a chain only once a minute. */
const DEADLINE_STEPS = 4;

export function sleep(milliseconds: number): Promise<void> {
  return new Promise((resolve) => startTimer(milliseconds, resolve));
}

/** Calls back once, unless the returned function is called first. */
export function startTimer(milliseconds: number, callback: () => void): () => void {
  return once(milliseconds, callback).cancel;
}

/**
 * Calls `expire` after some time, unless the returned function is called first. It counts in
 * steps, so that a page that is blocked or frozen, for however long, uses up only one of them.
 */
export function deadline(milliseconds: number, expire: () => void): () => void {
  let cancel: () => void;
  const step = (left: number): void => {
    if (left === 0) expire();
    else cancel = startTimer(Math.ceil(milliseconds / DEADLINE_STEPS), () => step(left - 1));
  };
  step(DEADLINE_STEPS);
  return () => cancel();
}

/** Settles as `work` does, or rejects with a `timeout` error. It leaves no timer behind. */
export function within<T>(milliseconds: number, work: Promise<T>, message: string): Promise<T> {
  return new Promise((resolve, reject) => {
    const cancel = deadline(milliseconds, () => reject(new VfdError('timeout', message)));
    work.finally(cancel).then(resolve, reject);
  });
}

/** Waits for `work` to end either way, but no longer than `milliseconds`. */
export async function atMost(milliseconds: number, work: Promise<unknown>): Promise<void> {
  await Promise.allSettled([within(milliseconds, work, '')]);
}

/** As `startTimer`, but it does not keep Node running. */
export function startBackgroundTimer(milliseconds: number, callback: () => void): () => void {
  const { timer, cancel } = once(milliseconds, callback);
  (timer as { unref?: () => void }).unref?.();
  return cancel;
}

function once(milliseconds: number, callback: () => void): { timer: Timer; cancel: () => void } {
  const fire = (): void => {
    cancel();
    callback();
  };
  const timer = setTimeout(fire, milliseconds);
  const cancelAlarm = setAlarm(performance.now() + milliseconds, fire);
  const cancel = (): void => {
    clearTimeout(timer);
    cancelAlarm();
  };
  return { timer, cancel };
}
