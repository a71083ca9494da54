/**
 * Calls back when the page closes or navigates, after the page's own `pagehide` listeners. Only the
 * first write then is likely to arrive, and that should be the page's goodbye if it has one.
 *
 * @returns A function to stop listening.
 */
export function afterPageHide(callback: () => void): () => void {
  if (typeof addEventListener !== 'function') return () => undefined;
  // A listener that is added while the event is captured comes last when it bubbles.
  const goLast = (): void => addEventListener('pagehide', callback, { once: true });
  addEventListener('pagehide', goLast, { capture: true });
  return () => removeEventListener('pagehide', goLast, { capture: true });
}
