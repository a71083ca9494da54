import { VfdError } from '../../screen/error.js';
import { lookAlikes, type Driver, type Handle } from './driver.js';
import { nameOf } from './errors.js';
import { anotherTab, lock, type Rank } from './lock.js';

/** The handles that a Display in this page has open, and those of them that another waits for. */
const held = new WeakSet<Handle>();
const wanted = new WeakSet<Handle>();
const listeners = new Set<() => void>();

/** Reports when a device that was refused is set free. Returns a function to stop. */
export function onRelease(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function announceRelease(): void {
  for (const listener of listeners) listener();
}

/** Whether no Display in this page has it. If one has, its release will be reported. */
export function isFree(handle: Handle): boolean {
  return !(held.has(handle) && wanted.add(handle));
}

/**
 * Takes the right to write to a device, or rejects with `busy`. The returned function gives it up.
 * That is news only if the device was in use: else two Displays would wake each other for ever.
 */
export async function claim<H extends Handle>(
  driver: Driver<H>,
  handle: H,
): Promise<(wasInUse: boolean) => Promise<void>> {
  if (!isFree(handle)) {
    throw new VfdError(
      'busy',
      'Another Display in this page uses the device, perhaps from before a hot reload. Disconnect that one first.',
    );
  }
  const rank = async (): Promise<Rank> => {
    const all = await lookAlikes(driver, handle);
    return [all.indexOf(handle), all.length];
  };
  const kind = `web-vfd ${driver.api} ${driver.identity(handle)}`;
  held.add(handle);
  const unlock = await lock(kind, rank, announceRelease).catch((error: unknown) => {
    // Anything else means that there are no Web Locks here, which must not stop the only tab.
    if (nameOf(error) !== 'TimeoutError' && !(error instanceof VfdError)) return;
    held.delete(handle);
    throw anotherTab();
  });
  return async (wasInUse) => {
    await unlock?.();
    held.delete(handle);
    if (wasInUse && wanted.delete(handle)) announceRelease();
  };
}
