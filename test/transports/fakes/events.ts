/** An `EventTarget` that can say how many listeners it has. */
export class CountingTarget extends EventTarget {
  #listeners = new Map<string, Set<unknown>>();

  get listenerCount() {
    return [...this.#listeners.values()].reduce((sum, set) => sum + set.size, 0);
  }

  addEventListener(type, listener) {
    this.#listeners.set(type, (this.#listeners.get(type) ?? new Set()).add(listener));
    super.addEventListener(type, listener);
  }

  removeEventListener(type, listener) {
    this.#listeners.get(type)?.delete(listener);
    super.removeEventListener(type, listener);
  }
}

/** An event with extra properties, which may stand in for `target` too. */
export function eventWith(type: string, properties: object) {
  const event = new Event(type);
  for (const [key, value] of Object.entries(properties)) {
    Object.defineProperty(event, key, { value });
  }
  return event;
}
