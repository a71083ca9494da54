import { VfdError } from './screen/error.js';

export function sleep(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** Settles as `work` does, or rejects with a `timeout` error. It leaves no timer behind. */
export function within<T>(milliseconds: number, work: Promise<T>, message: string): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new VfdError('timeout', message)), milliseconds);
    work.finally(() => clearTimeout(timer)).then(resolve, reject);
  });
}

/** Waits for `work` to end either way, but no longer than `milliseconds`. */
export async function atMost(milliseconds: number, work: Promise<unknown>): Promise<void> {
  await Promise.allSettled([within(milliseconds, work, '')]);
}

/** Calls `tick` until the returned function is called. It does not keep Node running. */
export function repeat(milliseconds: number, tick: () => void): () => void {
  const timer = setInterval(tick, milliseconds);
  (timer as { unref?: () => void }).unref?.();
  return () => clearInterval(timer);
}
