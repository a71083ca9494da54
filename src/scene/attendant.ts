import type { Layout } from '../text/layout.js';
import { after } from '../timers.js';
import type { Patch } from './patch.js';

/** Says when a passing message ends, and when the display sleeps and wakes. */
export class Attendant {
  asleep = false;

  readonly #update: (parts: Partial<Patch>) => Promise<void>;
  readonly #sleepAfter: number;
  #stopIdling: (() => void) | undefined;
  #flash: { stop?: () => void } | undefined;

  /** @param sleepAfter - Milliseconds with no change before it sleeps, or 0 for never. */
  constructor(update: (parts: Partial<Patch>) => Promise<void>, sleepAfter: number) {
    this.#update = update;
    this.#sleepAfter = sleepAfter;
    this.#startIdling();
  }

  sleep(): Promise<void> {
    this.#stopIdling?.();
    this.asleep = true;
    return this.#update({ covers: { asleep: true } });
  }

  /** Wakes the display along with this change, and starts the idle time anew. */
  wake(parts: Partial<Patch> = {}): Promise<void> {
    this.asleep = false;
    this.#startIdling();
    return this.#update({ ...parts, covers: { ...parts.covers, asleep: false } });
  }

  /** The time counts from when the message is with the transport, so a busy line takes none. */
  async flash(layout: Layout, duration: number): Promise<void> {
    this.#flash?.stop?.();
    const flash: { stop?: () => void } = (this.#flash = {});
    await this.wake({ covers: { flash: layout } });
    if (flash === this.#flash) flash.stop = after(duration, () => this.#endFlash());
  }

  /** Brings back the screen itself, for raw bytes to work on. */
  uncover(): void {
    if (this.#flash) this.#endFlash();
    if (this.asleep) void this.wake();
    else this.#startIdling();
  }

  #endFlash(): void {
    this.#flash?.stop?.();
    this.#flash = undefined;
    this.#startIdling();
    void this.#update({ covers: { flash: undefined } });
  }

  #startIdling(): void {
    this.#stopIdling?.();
    if (this.#sleepAfter === 0 || this.#flash || this.asleep) return;
    this.#stopIdling = after(this.#sleepAfter, () => void this.sleep());
  }
}
