import { fields, flag, invalid } from '../screen/arguments.js';
import type { VfdError } from '../screen/error.js';
import type { Wiring } from '../screen/wiring.js';
import { atMost } from '../timers.js';
import { sameTransport } from '../transports/same-transport.js';
import type { Device, Transport } from '../transports/transport.js';
import { ConnectionLoop, type LinkHost } from './connection-loop.js';
import { toOpenError } from './errors.js';
import { isAttempt, statusOf, type Found, type Status } from './state.js';

export interface ReconnectOptions {
  /**
   * Goes on looking until `disconnect`, with the status `'waiting'`, and connects when the device
   * is plugged in or released. Each error code is reported once. Call `reconnect` again with another
   * transport to watch both. A device that `connect` chose while it was in use is tried too.
   *
   * The promise still resolves after the first attempt. If the transport or its `pick` throws, that
   * is an `error` event, and the search goes on. Only `incompatible-transport` rejects.
   *
   * If another tab of the site closes or changes page while it has the device, this tab waits 3 s
   * for it to come back. After a `disconnect` there, this tab takes over at once.
   */
  readonly keepTrying?: boolean | undefined;
}

/** Which call asks for a device: `connect`, `reconnect`, or `reconnect` with `keepTrying`. */
type CallKind = 'connect' | 'reconnect' | 'keepTrying';

/**
 * A search waits for an earlier `forget`, so as not to find its device. A `forget` takes
 * milliseconds, so after this long it counts as hung.
 */
const FORGET_TIMEOUT = 10_000;

/** Takes calls to connect and disconnect in any order, and hands their devices to the loop. */
export class Link {
  readonly #wiring: Wiring;
  readonly #host: LinkHost;
  readonly #loop: ConnectionLoop;
  /** The device that `forget` acts on: the last one that was chosen or opened. */
  #device: Device | undefined;
  /** The transports that have been used and that store the chosen device, for `forget` to clear. */
  readonly #rememberingTransports: Transport[] = [];
  /** Resolves when the latest `forget` is over, whether it worked or not. */
  #forgotten: Promise<unknown> = Promise.resolve();
  /** The calls that wait for a transport's answer, and that no `disconnect` has called off. */
  readonly #calls = new Set<{ readonly kind: CallKind }>();
  /** The checks of `#until`, oldest first. */
  readonly #checks = new Set<() => void>();

  constructor(wiring: Wiring, host: LinkHost) {
    this.#wiring = wiring;
    this.#host = host;
    this.#loop = new ConnectionLoop({
      ...host,
      onOpen: (line, device) => {
        this.#device = device;
        return host.onOpen(line);
      },
      onStatus: () => this.#onChange(),
    });
  }

  get status(): Status {
    const status = statusOf(this.#loop.state);
    const hasDevice = status !== 'disconnected' && status !== 'waiting';
    const isChoosing = [...this.#calls].some(({ kind }) => kind === 'connect');
    return isChoosing && !hasDevice ? 'connecting' : status;
  }

  async connect(transport: Transport): Promise<void> {
    const error = await this.#call(transport, 'connect');
    if (error) throw error;
    await this.#whenOpeningEnds();
  }

  async reconnect(transport: Transport, options: ReconnectOptions = {}): Promise<boolean> {
    const { keepTrying = false } = fields('options', options, ['keepTrying']);
    const kind = flag('keepTrying', keepTrying) ? 'keepTrying' : 'reconnect';
    const error = await this.#call(transport, kind);
    if (error) {
      this.#loop.markReported(error);
      this.#host.onError(error);
    }
    await this.#whenOpeningEnds();
    return this.status === 'connected';
  }

  /**
   * Resolves once no chooser, search or opening is under way, whatever came of it. It does not
   * wait for a later retry. Those who wait go on in the order in which they called.
   */
  whenAttemptsEnd(): Promise<void> {
    return this.#until(() => this.#calls.size === 0 && !isAttempt(this.#loop.state));
  }

  async disconnect(): Promise<void> {
    this.#calls.clear();
    const stopping = this.#loop.stop();
    this.#onChange();
    await stopping;
  }

  async forget(): Promise<void> {
    const device = this.#device;
    this.#device = undefined;
    const forgetting = this.disconnect().then(() =>
      Promise.all(
        this.#rememberingTransports.map(async (transport) => transport.forgetChoice?.()),
      ).finally(() => device?.forget?.()),
    );
    this.#forgotten = atMost(FORGET_TIMEOUT, forgetting);
    try {
      await forgetting;
    } catch (cause) {
      this.#device ??= device;
      throw toOpenError(cause);
    }
  }

  /**
   * Asks a transport for a device and opens it, unless that is no longer wanted. Rejects if the
   * transport does. Resolves with an error if the device did not open, or with why there is none.
   */
  async #call(transport: Transport, kind: CallKind): Promise<VfdError | undefined> {
    if (typeof (transport as Partial<Transport> | undefined)?.request !== 'function') {
      invalid('The transport', 'one such as webSerial()', transport);
    }
    const isKnown = this.#rememberingTransports.some((other) => sameTransport(other, transport));
    if (transport.forgetChoice && !isKnown) this.#rememberingTransports.push(transport);
    const call = { kind };
    let opening: Promise<VfdError | undefined>;
    this.#calls.add(call);
    try {
      // Nothing may be awaited before this, or the browser no longer counts the user's click.
      const asking = this.#ask(transport, kind);
      this.#onChange();
      const { device, error } = await asking;
      if (!this.#calls.has(call)) return;
      if (kind === 'keepTrying' && transport.find) this.#keepTrying(transport);
      // `connect` replaces any device, and `reconnect` only one that is lost.
      const { name } = this.#loop.state;
      if (kind !== 'connect' && (name === 'opening' || name === 'open')) return;
      if (!device) return error;
      // A device that was only found, and has never opened, may well be some other equipment.
      if (kind === 'connect') this.#device = device;
      opening = this.#loop.open(device, kind === 'connect');
    } catch (cause) {
      throw toOpenError(cause);
    } finally {
      this.#calls.delete(call);
      this.#onChange();
    }
    return opening;
  }

  #ask(transport: Transport, kind: CallKind): Promise<Found> {
    if (kind === 'connect') {
      return Promise.resolve(transport.request(this.#wiring)).then((device) => ({ device }));
    }
    return this.#find(transport).catch((cause: unknown) => {
      const error = toOpenError(cause);
      if (kind === 'reconnect' || error.code === 'incompatible-transport') throw error;
      return { error };
    });
  }

  async #find(transport: Transport): Promise<Found> {
    let error: VfdError | undefined;
    await this.#forgotten;
    const device = await transport.find?.(this.#wiring, (why) => (error = why));
    return { device, error };
  }

  #keepTrying(transport: Transport): void {
    this.#loop.keepTrying({
      transport,
      search: () =>
        this.#find(transport).catch((cause: unknown) => ({ error: toOpenError(cause) })),
      watch: (onChange) => transport.watch?.(onChange, this.#wiring),
    });
  }

  /** A later call may have replaced this call's device. Then its outcome is the one that counts. */
  #whenOpeningEnds(): Promise<void> {
    return this.#until(() => this.#loop.state.name !== 'opening');
  }

  #until(isMet: () => boolean): Promise<void> {
    return new Promise((resolve) => {
      const check = (): void => {
        if (isMet() && this.#checks.delete(check)) resolve();
      };
      this.#checks.add(check);
      check();
    });
  }

  #onChange(): void {
    for (const check of this.#checks) check();
    this.#host.onStatus();
  }
}
