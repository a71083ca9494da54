import type { Status } from '../link/state.js';
import type { DisplayState } from '../screen/state.js';

/** All that a view of a display needs. It stays the same object until one of the two changes. */
export interface Snapshot {
  readonly status: Status;
  readonly state: DisplayState;
}

/** A display as a store, as React's `useSyncExternalStore` and Svelte expect one. */
export class Store {
  readonly #display: EventTarget & Snapshot;
  #snapshot: Snapshot | undefined;

  constructor(display: EventTarget & Snapshot) {
    this.#display = display;
  }

  readonly getSnapshot = (): Snapshot => {
    const { status, state } = this.#display;
    if (this.#snapshot?.status !== status || this.#snapshot.state !== state) {
      this.#snapshot = Object.freeze({ status, state });
    }
    return this.#snapshot;
  };

  readonly subscribe = (listener: (snapshot: Snapshot) => void): (() => void) => {
    const types = ['change', 'status'];
    const notify = (): void => listener(this.getSnapshot());
    notify();
    for (const type of types) this.#display.addEventListener(type, notify);
    return () => types.forEach((type) => this.#display.removeEventListener(type, notify));
  };
}
