// While a tab is between two pages, it holds no lock and answers no message. So before it leaves, it
// writes the time to localStorage, where a tab that starts just then can read it. It writes the same
// to sessionStorage, which only its own next page sees, so that page does not wait for itself.
//
// A note matters for a few seconds, so no later release has to read its format.

/**
 * Removes the last note for this kind of device, and leaves a new one if the tab goes to another page
 * of the site. Returns a function to stop. A tab that is closed gets no `pageswap`, and leaves none.
 */
export function noteNavigation(kind: string): () => void {
  withStorage((storage) => storage.removeItem(kind));
  const onSwap = ({ activation }: PageSwapEvent): void => {
    const time = String(Date.now());
    // There is no `activation` if the next page is on another site.
    if (activation) withStorage((storage) => storage.setItem(kind, time));
  };
  // Node has no global events.
  const page: Partial<Pick<Window, 'addEventListener' | 'removeEventListener'>> = globalThis;
  page.addEventListener?.('pageswap', onSwap);
  return () => page.removeEventListener?.('pageswap', onSwap);
}

/** The milliseconds since another tab changed page with such a device open, or `Infinity`. */
export function timeSinceOtherTabLeft(kind: string): number {
  const [shared, own] = withStorage((storage) => storage.getItem(kind));
  return shared && shared !== own ? Date.now() - Number(shared) : Infinity;
}

/** Gives no results in a worker, which has neither storage, or where storage is blocked. */
function withStorage<T>(use: (storage: Storage) => T): T[] {
  try {
    return [localStorage, sessionStorage].map(use);
  } catch {
    return [];
  }
}
