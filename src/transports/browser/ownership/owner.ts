// A device has one owner at a time: the only Display that may write to it. A Display gives way to:
//
//   the page's own code, which has the device open          opened-by-page.ts
//   another Display in this page                            this file
//   a Display in another tab                                lock.ts
//   a tab that had the device, and is expected back soon    tab-priority.ts, navigation-note.ts
import { VfdError } from '../../../screen/error.js';
import { lookAlikes, type Driver, type Handle } from '../driver.js';
import { lock, type Rank } from './lock.js';
import { noteNavigation } from './navigation-note.js';
import { tellWaitingTabs, type TabPriority } from './tab-priority.js';

/** The handles that a Display in this page owns. */
const owned = new WeakSet<Handle>();
/** The owned handles that another Display in this page has asked for. */
const wanted = new WeakSet<Handle>();
const releaseListeners = new Set<() => void>();

/** Reports when a device that was refused is released. Returns a function to stop. */
export function onRelease(listener: () => void): () => void {
  releaseListeners.add(listener);
  return () => releaseListeners.delete(listener);
}

function announceRelease(): void {
  for (const listener of releaseListeners) listener();
}

/** Whether no Display in this page has the handle. If one has, `onRelease` reports its release. */
export function hasNoOwner(handle: Handle): boolean {
  if (owned.has(handle)) wanted.add(handle);
  return !owned.has(handle);
}

export interface Ownership {
  /** Call this when the device has opened. */
  confirm(): void;
  /** @param retrying - Pass it for a Display that has lost the device and will try again. */
  release(retrying: TabPriority | undefined): Promise<void>;
}

/** Takes the right to write to a device, or rejects with `busy`. */
export async function takeOwnership<H extends Handle>(
  driver: Driver<H>,
  handle: H,
  priority: TabPriority | undefined,
): Promise<Ownership> {
  if (!hasNoOwner(handle)) {
    throw new VfdError(
      'busy',
      'Another Display in this page uses the device, perhaps from before a hot reload. Disconnect that one first.',
    );
  }
  const rank = async (): Promise<Rank> => {
    const all = await lookAlikes(driver, handle);
    return [all.indexOf(handle), all.length];
  };
  // Twins share this name, which the tabs use for their locks, channels and notes.
  const kind = `web-vfd ${driver.api} ${driver.identity(handle)}`;
  owned.add(handle);
  const unlock = await lock(kind, {
    rank,
    onFreed: announceRelease,
    onRefused: () => priority?.noteRefusal(kind),
    mustWait: (locks) => priority?.mustWait(kind, handle, locks),
  }).catch((error: unknown) => {
    // Any other error means that Web Locks do not work here. A single tab must still connect.
    if (!(error instanceof VfdError)) return;
    owned.delete(handle);
    throw error;
  });

  let wasOpened = false;
  let stopNoting: (() => void) | undefined;
  return {
    confirm() {
      wasOpened = true;
      priority?.noteOpened();
      if (!unlock) return;
      tellWaitingTabs(kind, 'taken');
      stopNoting = noteNavigation(kind);
    },
    async release(retrying) {
      stopNoting?.();
      if (unlock && wasOpened) await retrying?.reserve(kind);
      await unlock?.();
      owned.delete(handle);
      // A failed try is not announced, or two Displays that both fail would wake each other for ever.
      if (!wasOpened) return;
      if (unlock && !retrying) tellWaitingTabs(kind, 'left');
      if (wanted.delete(handle)) announceRelease();
    },
  };
}
