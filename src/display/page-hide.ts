/**
 * Calls back when the page closes or navigates, after the page's own `pagehide` listeners. On some
 * transports only the first write then arrives, and that should be the page's goodbye if it has one.
 *
 * @returns A function to stop listening.
 */
export function afterPageHide(callback: () => void): () => void {
  if (typeof addEventListener !== 'function') return () => undefined;
  // Chromium calls the window's listeners in the order in which they were added, capturing or not,
  // and skips one that is added meanwhile. So ours moves to the end at the event before.
  const goLast = (): void => {
    removeEventListener('pagehide', callback);
    addEventListener('pagehide', callback);
  };
  goLast();
  addEventListener('beforeunload', goLast);
  return () => {
    removeEventListener('beforeunload', goLast);
    removeEventListener('pagehide', callback);
  };
}
