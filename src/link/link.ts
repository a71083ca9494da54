import { invalid } from '../screen/arguments.js';
import type { Wiring } from '../screen/wiring.js';
import { atMost } from '../timers.js';
import type { Device, Transport } from '../transports/transport.js';
import { Session, toOpenError, type Host, type Status } from './session.js';

/** How long `disconnect` waits for a device that is still opening, to close it again. */
const OPENING_GRACE = 1000;
/** How long a search waits for an earlier `forget`, whose device it must not find. */
const FORGET_TIMEOUT = 10_000;

/** Sorts out calls to connect and disconnect, in any order, into one session at a time. */
export class Link {
  readonly #wiring: Wiring;
  readonly #host: Host;
  #session: Session | undefined;
  #device: Device | undefined;
  /** Resolves when the latest `forget` is over, whether it worked or not. */
  #forgotten: Promise<unknown> = Promise.resolve();
  /** The searches for a device that no `disconnect` has called off, and which have a chooser. */
  readonly #searches = new Map<symbol, boolean>();

  constructor(wiring: Wiring, host: Host) {
    this.#wiring = wiring;
    this.#host = host;
  }

  get status(): Status {
    const status = this.#session?.status ?? 'disconnected';
    const choosing = [...this.#searches.values()].includes(true);
    return status === 'disconnected' && choosing ? 'connecting' : status;
  }

  async connect(transport: Transport): Promise<void> {
    const session = await this.#search(transport, true);
    const error = await session?.started;
    if (error) throw error;
    // If a later call took over, this one is done when that is.
    await this.#session?.started;
  }

  async reconnect(transport: Transport): Promise<boolean> {
    const error = await (await this.#search(transport, false))?.started;
    if (error) this.#host.onError(error);
    await this.#session?.started;
    return this.status === 'connected';
  }

  async disconnect(): Promise<void> {
    const session = this.#session;
    this.#searches.clear();
    const stopping = session?.stop();
    this.#host.onStatus();
    await stopping;
    if (session) await atMost(OPENING_GRACE, session.finished);
  }

  async forget(): Promise<void> {
    const device = this.#device;
    this.#device = undefined;
    const forgetting = this.disconnect().then(() => device?.forget?.());
    this.#forgotten = atMost(FORGET_TIMEOUT, forgetting);
    try {
      await forgetting;
    } catch (cause) {
      throw toOpenError(cause);
    }
  }

  /** Looks for a device, and starts a session with it unless that is no longer wanted. */
  async #search(transport: Transport, prompts: boolean): Promise<Session | undefined> {
    if (typeof (transport as Partial<Transport> | undefined)?.request !== 'function') {
      invalid('The transport', 'one such as webSerial()', transport);
    }
    const search = Symbol();
    this.#searches.set(search, prompts);
    try {
      // Nothing may be awaited before this, or the browser no longer counts the user's click.
      const finding = prompts
        ? transport.request(this.#wiring)
        : this.#forgotten.then(() => transport.find?.(this.#wiring));
      this.#host.onStatus();
      const device = await finding;
      const status = this.#session?.status;
      const needless = !prompts && (status === 'connected' || status === 'connecting');
      if (!device || needless || !this.#searches.has(search)) return;
      this.#device = device;
      return (this.#session = new Session(device, this.#host, this.#session));
    } catch (cause) {
      throw toOpenError(cause);
    } finally {
      this.#searches.delete(search);
      this.#host.onStatus();
    }
  }
}
