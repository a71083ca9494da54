import { emptyLayout, overlay, type Layout } from '../../text/layout/layout.js';
import { Overlays, type OverlayHost, type OverlayOptions } from './overlays.js';
import type { Programme, Stage, Wakes } from './programme.js';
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
    return this.#update(layout, 'if-new');
  }

  run(programme: Programme): Promise<void> {
    this.endProgramme();
    this.#programme = programme;
    return programme.start();
  }

  write(layout: Layout): Promise<void> {
    if (this.#programme) overlay(this.#written, layout);
    this.#programme?.onWrite?.();
    return this.#update(layout, 'if-new');
  }

  uncovered(layout: Layout): Layout {
    return stacked(layout, { ...this.#written, animations: [] });
  }

  /** Draws a picture of the programme. */
  draw(layout: Layout, wakes: Wakes): Promise<void> {
    return this.#update(stacked(layout, this.#written), wakes);
  }

  freeze(): Promise<void> {
    this.endProgramme();
    return this.#update({ ...emptyLayout(), stopsAnimations: true }, 'never');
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

  #update(layout: Layout, wakes: Wakes): Promise<void> {
    const isNew = this.#typesetter.keep(layout);
    const isActivity = wakes === 'always' || (wakes === 'if-new' && isNew);
    return isActivity ? this.overlays.change(layout) : this.#host.update(layout);
  }
}

/** One layout on top of another. It is a copy, because the scene draws into what it gets. */
function stacked(below: Layout, above: Layout): Layout {
  const picture = emptyLayout();
  overlay(picture, below);
  overlay(picture, above);
  return picture;
}
