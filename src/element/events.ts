import type { Status } from '../link/state.js';

/** Fires `vfd-status` and `vfd-error`. It skips a status or attribute error that has not changed. */
export class ElementEvents {
  readonly #element: EventTarget;
  #status: Status = 'disconnected';
  #attributeMessage: string | undefined;

  constructor(element: EventTarget) {
    this.#element = element;
  }

  status(status: Status = 'disconnected'): void {
    if (status === this.#status) return;
    this.#status = status;
    this.#fire('vfd-status', status);
  }

  /** Call it at each update, with `undefined` when the attributes are right. */
  attributeError(error: Error | undefined): void {
    const isNew = error?.message !== this.#attributeMessage;
    this.#attributeMessage = error?.message;
    if (error && isNew) this.error(error);
  }

  error(error: Error): void {
    this.#fire('vfd-error', error);
  }

  #fire(type: keyof HTMLElementEventMap, detail: unknown): void {
    this.#element.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }
}
