import type { Display, Status, Transport } from 'web-vfd';
import type { Setup } from './settings.js';
import { createTransport, handleOfOpenDevice, type DeviceHandle } from './transports.js';
import { WireLog } from './wire-log.js';

const KEEP_TRYING = { keepTrying: true };

/** All pages on disk share one storage. With its own name, the workbench keeps its own device. */
const REMEMBER_AS = 'web-vfd.workbench';

/** With no click it opens only the device that the user chose, and so never a receipt printer. */
function transportFor(setup: Setup, handle?: DeviceHandle): Transport {
  return createTransport(setup, handle, REMEMBER_AS);
}

/** The display in use and its device. A display's options are fixed, so new ones replace it. */
export class DisplayConnection {
  display: Display;
  /** The latest failure, until the next attempt. */
  error: unknown;
  readonly log = new WireLog();

  readonly #onChange: () => void;
  #listening = new AbortController();
  #queue = Promise.resolve();
  #unfinished = 0;
  /** How many times the device is still to be closed and opened again. */
  #handOvers = 0;

  constructor(display: Display, onChange: () => void) {
    this.display = display;
    this.#onChange = onChange;
    this.#listen();
  }

  get status(): Status {
    return this.#handOvers > 0 ? 'connecting' : this.display.status;
  }

  /** Opens the browser's chooser, so call it straight from a click. */
  connect(setup: Setup): Promise<void> {
    return this.#attempt(() => this.display.connect(transportFor(setup)));
  }

  /** Connects with no chooser: now, or when the device is plugged in or another tab releases it. */
  reconnect(setup: Setup, handle?: DeviceHandle): Promise<void> {
    const { display } = this;
    return this.#enqueue(() => display.reconnect(transportFor(setup, handle), KEEP_TRYING));
  }

  disconnect(): Promise<void> {
    return this.#enqueue(() => this.display.disconnect());
  }

  /** Disconnects, and gives up the permission for the device. */
  forget(): Promise<void> {
    return this.#enqueue(() => this.display.forget());
  }

  /** With a `setup`, the new display takes over the device. Without one, the device is closed. */
  replace(display: Display, setup?: Setup): Promise<void> {
    const old = this.display;
    const wasInUse = this.status !== 'disconnected';
    this.display = display;
    this.#listen();
    return setup ? this.#handOver(old, setup, wasInUse) : this.#enqueue(() => old.disconnect());
  }

  /** Opens the same device again with new settings. The display and its screen stay. */
  reopen(setup: Setup): Promise<void> {
    return this.#handOver(this.display, setup, this.status !== 'disconnected');
  }

  /** Passes the device of `old`, if it has one or waits for one, to the current display. */
  #handOver(old: Display, setup: Setup, wasInUse: boolean): Promise<void> {
    const { display } = this;
    if (wasInUse) this.#handOvers++;
    return this.#enqueue(async () => {
      try {
        const transport =
          old.status !== 'disconnected' && transportFor(setup, await handleOfOpenDevice(setup));
        await old.disconnect();
        if (transport) await display.reconnect(transport, KEEP_TRYING);
      } finally {
        if (wasInUse) this.#handOvers--;
      }
    });
  }

  /**
   * A device can be open only once, so each action waits for the one before it. With none before
   * it, it starts at once, and so stays ahead of a `connect` from the same click.
   */
  #enqueue(action: () => Promise<unknown>): Promise<void> {
    const run = (): Promise<void> => this.#attempt(action).finally(() => this.#unfinished--);
    return (this.#queue = this.#unfinished++ > 0 ? this.#queue.then(run) : run());
  }

  async #attempt(action: () => Promise<unknown>): Promise<void> {
    this.#report(undefined);
    try {
      await action();
    } catch (error) {
      this.error = error;
    }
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
    let textProblems = '';

    const onStatus = (): void =>
      this.#report(display.status === 'connected' ? undefined : this.error);
    // The views list substituted characters and cut text. No other change of the glass affects them.
    const onFrame = (): void => {
      const before = textProblems;
      textProblems = JSON.stringify([display.degraded, display.clipped]);
      if (textProblems !== before) this.#onChange();
    };
    display.addEventListener('status', onStatus, { signal });
    display.addEventListener('change', onFrame, { signal });
    display.addEventListener('error', ({ detail }) => this.#report(detail), { signal });
    display.addEventListener('send', ({ detail }) => log.add(detail), { signal });
  }
}
