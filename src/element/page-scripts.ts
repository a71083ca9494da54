// A later script of the page may still give an element its `display`, `transport` or `model`.

/** Whether the page has scripts that are still to run, modules and deferred ones included. */
export function arePageScriptsDue(): boolean {
  const { readyState } = document;
  if (readyState !== 'interactive') return readyState === 'loading';
  // The state is `interactive` both before and after the module scripts. Only the timing tells which.
  const [load] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return load?.domContentLoadedEventStart === 0;
}

export async function whenPageScriptsHaveRun(): Promise<void> {
  if (!arePageScriptsDue()) return;
  await new Promise((resolve) => {
    document.addEventListener('DOMContentLoaded', resolve, { once: true });
  });
}
