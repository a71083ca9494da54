import type { VfdError } from '../screen/error.js';
import type { Wiring } from '../screen/wiring.js';
import { after } from '../timers.js';
import { sameTransport } from '../transports/same.js';
import type { Transport } from '../transports/transport.js';
import { Backoff } from './backoff.js';
import { guard, toOpenError } from './errors.js';

/** What a lookout needs of the link that it serves. */
interface Post {
  readonly wiring: Wiring;
  /** Resolves when the link has no device, which may be never. */
  vacant(): Promise<void>;
  /** Finds a device and opens it. Resolves with the error if it would not open. */
  attempt(transport: Transport): Promise<VfdError | undefined>;
  onError(error: VfdError): void;
}

/** Tries its transports in turn whenever the link has no device, until it is stopped. */
export class Lookout {
  readonly #post: Post;
  /** A server that renders the page's module finds no device, and must still be able to exit. */
  readonly #backoff = new Backoff(after);
  /** Each with the function that stops its reports. None is left once this is stopped. */
  readonly #transports = new Map<Transport, (() => void) | undefined>();
  readonly #reported = new Set<VfdError['code']>();

  constructor(post: Post) {
    this.#post = post;
  }

  add(transport: Transport): void {
    const running = this.#transports.size > 0;
    this.#drop((other) => sameTransport(other, transport));
    this.#transports.set(
      transport,
      guard(this.#post, () => transport.watch?.(this.#backoff.hurry, this.#post.wiring)),
    );
    this.#backoff.reset();
    if (!running) void this.#run();
  }

  stop(): void {
    this.#drop(() => true);
    this.#backoff.hurry();
  }

  /** Takes note of an error that the page has been told of, so that it is not told again. */
  note(error: VfdError): void {
    this.#reported.add(error.code);
  }

  #drop(unwanted: (transport: Transport) => boolean): void {
    for (const [transport, unwatch] of this.#transports) {
      if (unwanted(transport) && this.#transports.delete(transport)) {
        guard(this.#post, () => unwatch?.());
      }
    }
  }

  async #run(): Promise<void> {
    while (this.#transports.size > 0) {
      await this.#backoff.wait();
      for (const transport of this.#transports.keys()) {
        await this.#post.vacant();
        if (!this.#transports.has(transport)) continue;
        const error = await this.#post.attempt(transport).catch(toOpenError);
        if (!error || this.#reported.has(error.code) || !this.#transports.has(transport)) continue;
        this.note(error);
        this.#post.onError(error);
      }
    }
  }
}
