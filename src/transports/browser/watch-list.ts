import type { ApiName } from './api.js';
import { onRelease } from './ownership/owner.js';
import { TabPriority } from './ownership/tab-priority.js';
import { onPlug } from './tracker.js';

/** The callers of one `watch` method. While there is one, a Display is trying to get the device. */
export class WatchList {
  readonly #priorities = new Set<TabPriority>();

  /** The oldest watcher's priority among the tabs, if there is a watcher. */
  get priority(): TabPriority | undefined {
    return [...this.#priorities][0];
  }

  /** Reports when a device is plugged in or released. Returns a function to stop. */
  add(api: ApiName, onChange: () => void): () => void {
    const report = (): void => onChange();
    const priority = new TabPriority(report);
    this.#priorities.add(priority);
    const stops = [onPlug(api, report), onRelease(report)];
    return () => {
      this.#priorities.delete(priority);
      priority.stop();
      for (const stop of stops) stop();
    };
  }
}
