import type { Status } from '../link/session.js';

/** Fires an element's events. Each piece of news goes out once, however often it is told. */
export class Herald {
  readonly #element: EventTarget;
  #status: Status = 'disconnected';
  #mistake: string | undefined;

  constructor(element: EventTarget) {
    this.#element = element;
  }

  status(status: Status = 'disconnected'): void {
    if (status === this.#status) return;
    this.#status = status;
    this.#fire('vfd-status', status);
  }

  /** What is wrong with the attributes now, if anything. */
  mistake(error: Error | undefined): void {
    const isNew = error?.message !== this.#mistake;
    this.#mistake = error?.message;
    if (error && isNew) this.error(error);
  }

  error(error: Error): void {
    this.#fire('vfd-error', error);
  }

  #fire(type: keyof HTMLElementEventMap, detail: unknown): void {
    this.#element.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }
}
