import { emptyLayout, overlay, type Layout } from '../../text/layout/layout.js';
import { Overlays, type OverlayHost, type OverlayOptions } from './overlays.js';
import type { Programme, Stage } from './programme.js';
import type { SceneTimers } from './scene-timers.js';
import type { Typesetter } from './typesetter.js';

type Host = Omit<OverlayHost, 'onCover'>;

/** The screen beneath the overlays: what `show` or `rotate` has set, and `write` has added. */
export class MainScreen implements Stage {
  readonly overlays: Overlays;
  readonly timers: SceneTimers;
  readonly timeToGlass: () => number;

  readonly #host: Host;
  readonly #typesetter: Typesetter;
  #programme: Programme | undefined;
  /** What `write` has added since the programme began. It stays on top of each of its pictures. */
  #written = emptyLayout();

  constructor(host: Host, typesetter: Typesetter, options: OverlayOptions) {
    this.#host = host;
    this.#typesetter = typesetter;
    this.timers = host.timers;
    this.timeToGlass = () => host.timeToGlass();
    this.overlays = new Overlays({ ...host, onCover: () => this.#programme?.onCover() }, options);
  }

  show(layout: Layout): Promise<void> {
    this.endProgramme();
    return this.#update(layout, true);
  }

  run(programme: Programme): Promise<void> {
    this.endProgramme();
    this.#programme = programme;
    return programme.start();
  }

  write(layout: Layout): Promise<void> {
    if (this.#programme) overlay(this.#written, layout);
    return this.#update(layout, true);
  }

  /** Draws a picture of the programme. Its layout is copied, because the scene draws into it. */
  draw(layout: Layout, isActivity: boolean): Promise<void> {
    const picture = emptyLayout();
    overlay(picture, layout);
    overlay(picture, this.#written);
    return this.#update(picture, isActivity);
  }

  freeze(): Promise<void> {
    this.endProgramme();
    return this.#update({ ...emptyLayout(), stopsAnimations: true }, false);
  }

  /** Leaves the screen to raw bytes. */
  release(): void {
    this.endProgramme();
    this.overlays.dropAll();
    this.#typesetter.forget();
  }

  endProgramme(): void {
    this.#programme?.stop();
    this.#programme = undefined;
    this.#written = emptyLayout();
  }

  #update(layout: Layout, isActivity: boolean): Promise<void> {
    const changes = this.#typesetter.keep(layout);
    return changes && isActivity ? this.overlays.change(layout) : this.#host.update(layout);
  }
}
