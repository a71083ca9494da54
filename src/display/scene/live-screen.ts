import type { Programme, Stage } from './programme.js';
import type { ScreenSource } from './screen-source.js';

/** Shows what the page's function returns, now and as each second changes. */
export class LiveScreen implements Programme {
  readonly #source: ScreenSource;
  readonly #stage: Stage;
  /** Missing once it is stopped, and while it sleeps because its own function asked for that. */
  #stopTicking: (() => void) | undefined;

  constructor(source: ScreenSource, stage: Stage) {
    this.#source = source;
    this.#stage = stage;
  }

  start(): Promise<void> {
    this.#stopTicking = this.#stage.timers.everySecond(() => void this.#draw());
    return this.#draw();
  }

  onCover(): void {
    const { cover } = this.#stage.overlays;
    // It stays stopped under a flash, which the function would hide by asking for sleep again.
    if (!this.#stopTicking && cover !== 'sleep' && cover !== 'flash') void this.start();
  }

  stop(): void {
    this.#stopTicking?.();
    this.#stopTicking = undefined;
  }

  async #draw(): Promise<void> {
    const { overlays } = this.#stage;
    const { sleepCount } = overlays;
    const layout = this.#source.read();
    // The function has shown another screen.
    if (!this.#stopTicking) return;
    const fellAsleep = overlays.sleepCount !== sleepCount && overlays.cover === 'sleep';
    // Its next picture would end the sleep that it has just asked for.
    if (fellAsleep) this.stop();
    if (layout) await this.#stage.draw(layout, fellAsleep ? 'never' : 'if-new');
  }
}
