import type { Display, Status } from 'web-vfd';
import type { Setup } from './settings.js';
import { createTransport, openHandle, type Handle } from './transports.js';
import { WireLog } from './wire-log.js';

const KEEP_TRYING = { keepTrying: true };

/** The display in use and its device. A display's options are fixed, so new ones replace it. */
export class Rig {
  display: Display;
  /** The latest failure, until the next attempt. */
  error: unknown;
  readonly log = new WireLog();

  readonly #onChange: () => void;
  #listening = new AbortController();
  #handovers = Promise.resolve();
  #handingOver = false;

  constructor(display: Display, onChange: () => void) {
    this.display = display;
    this.#onChange = onChange;
    this.#listen();
  }

  get status(): Status {
    return this.#handingOver ? 'connecting' : this.display.status;
  }

  /** Call it straight from a click, which the chooser needs. */
  connect(setup: Setup): Promise<void> {
    return this.#attempt(() => this.display.connect(createTransport(setup)));
  }

  /** Connects with no chooser: now, or when the device is plugged in or set free. */
  reconnect(setup: Setup, handle?: Handle): Promise<void> {
    const { display } = this;
    return this.#inTurn(() => display.reconnect(createTransport(setup, handle), KEEP_TRYING));
  }

  disconnect(forgets: boolean): Promise<void> {
    return this.#inTurn(() => (forgets ? this.display.forget() : this.display.disconnect()));
  }

  /** With a `setup`, the new display takes over the device. Without one, the device is let go. */
  replace(display: Display, setup?: Setup): Promise<void> {
    const old = this.display;
    this.display = display;
    this.#listen();
    return this.#inTurn(async () => {
      this.#handingOver = setup !== undefined && old.status !== 'disconnected';
      const transport =
        setup && this.#handingOver && createTransport(setup, await openHandle(setup));
      await old.disconnect();
      if (transport) await display.reconnect(transport, KEEP_TRYING);
    });
  }

  /** A device can be open only once, so each handover waits for the one before it. */
  #inTurn(action: () => Promise<unknown>): Promise<void> {
    return (this.#handovers = this.#handovers.then(() => this.#attempt(action)));
  }

  async #attempt(action: () => Promise<unknown>): Promise<void> {
    this.#report(undefined);
    try {
      await action();
    } catch (error) {
      this.error = error;
    }
    this.#handingOver = false;
    this.#onChange();
  }

  #report(error: unknown): void {
    this.error = error;
    this.#onChange();
  }

  #listen(): void {
    this.#listening.abort();
    this.#listening = new AbortController();
    const { display, log } = this;
    const { signal } = this.#listening;
    let losses = '';

    const onStatus = (): void =>
      this.#report(display.status === 'connected' ? undefined : this.error);
    const onFrame = (): void => {
      const before = losses;
      losses = JSON.stringify([display.degraded, display.clipped]);
      if (losses !== before) this.#onChange();
    };
    display.addEventListener('status', onStatus, { signal });
    display.addEventListener('change', onFrame, { signal });
    display.addEventListener('error', ({ detail }) => this.#report(detail), { signal });
    display.addEventListener('send', ({ detail }) => log.add(detail), { signal });
  }
}
