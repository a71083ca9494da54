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

  /** Whether a flash or a sleep hides the screen. */
  get covers(): boolean {
    return this.asleep || !!this.#flash;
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
    if (flash !== this.#flash) return;
    flash.stop = after(duration, () => {
      this.#stopFlash();
      void this.#update({ covers: { flash: undefined } });
    });
  }

  /** Ends a flash and a sleep with no update of its own, for raw bytes that bring one. */
  standDown(): void {
    this.asleep = false;
    this.#stopFlash();
  }

  #stopFlash(): void {
    this.#flash?.stop?.();
    this.#flash = undefined;
    this.#startIdling();
  }

  #startIdling(): void {
    this.#stopIdling?.();
    if (this.#sleepAfter === 0 || this.#flash || this.asleep) return;
    this.#stopIdling = after(this.#sleepAfter, () => void this.sleep());
  }
}
