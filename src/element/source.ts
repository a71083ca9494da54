import { Display } from '../display.js';
import type { Module } from '../modules/module.js';
import { readOptions, type DisplayOptions } from '../options.js';
import { brightness as nearestLevel } from '../scene/requests.js';
import type { VfdError } from '../screen/error.js';
import type { DisplayState } from '../screen/state.js';
import * as scripts from '../scripts/index.js';
import { alike } from './alike.js';
import { readAttributes, type Attributes, type Build, type Contents } from './attributes.js';
import { lettingGo } from './handover.js';
import { looksAlike } from './likeness.js';
import { sameTube, type Tube } from './paint/geometry.js';
import { Panel } from './panel.js';

/** What the element draws. A `Display` is one. */
export interface Source {
  readonly module: Tube;
  readonly state: DisplayState;
}

/** What a panel tells of itself. A `Display` has events for that. */
interface Listeners {
  readonly onChange: () => void;
  readonly onError: (error: VfdError) => void;
}

/** All that follows from a `Build`. */
interface Sign {
  readonly panel: Panel;
  /** For `new Display`, if the model comes in the panel's size. */
  readonly options: DisplayOptions | undefined;
  build: Build;
  display?: Display;
  shown?: Contents;
}

/**
 * What an element shows by itself. It starts as a panel, and becomes a `Display` once one is asked
 * for or would show something else: planning and decoding bytes is half the cost of an update.
 */
export class OwnSource {
  readonly #listeners: Listeners;
  #sign: Sign | undefined;

  constructor(listeners: Listeners) {
    this.#listeners = listeners;
  }

  get display(): Display | undefined {
    return this.#sign?.display;
  }

  get source(): Source | undefined {
    return this.display ?? this.#sign?.panel;
  }

  /** Applies only what has changed, so that it never undoes the page's own calls to `display`. */
  update(attributes: Attributes): void {
    const { build, contents } = readAttributes(attributes);
    if (!alike(build, this.#sign?.build)) this.#rebuild(build);
    this.#show(contents);
  }

  /** Stops its marquees until the next update. Their timers would run as long as the page does. */
  standStill(): void {
    const shown = this.#sign?.shown;
    if (shown?.layout.overflow !== 'scroll') return;
    this.#show({ ...shown, layout: { ...shown.layout, overflow: 'clip' } });
  }

  /** Puts a `Display` in the panel's place, if the model comes in that size. */
  makeDisplay(): void {
    const sign = this.#sign;
    if (!sign?.options || sign.display) return;
    sign.panel.stop();
    sign.display = new Display(sign.build.model, sign.options);
    if (sign.shown) tell(sign.display, sign.shown);
    // With nothing connected, this only does at once what is waiting, so that `state` has the text.
    void sign.display.disconnect();
  }

  release(): void {
    this.#replace(undefined);
  }

  #show(contents: Contents): void {
    const sign = this.#sign;
    if (!sign || alike(contents, sign.shown)) return;
    const { build, panel, display, options, shown } = sign;
    sign.shown = contents;
    if (display) {
      tell(display, contents, shown);
    } else if (options) {
      const { brightness = 1 } = nearestLevel(build.model, contents.brightness).settings ?? {};
      panel.show({ ...contents, brightness });
      if (!looksAlike(build, contents, panel)) this.makeDisplay();
    } else {
      panel.show(contents);
    }
  }

  /** Wrong options throw before anything is let go. */
  #rebuild(build: Build): void {
    const { onChange, onError } = this.#listeners;
    const options = { scripts: Object.values(scripts), ...build.options };
    const { module, rules } = readOptions(build.model, options, onError);
    const { rows = module.rows, columns = module.columns } = build;
    const tube = { glass: module.glass, rows, columns };

    // To spell out the size that it has anyway must not cost the connection.
    const old = this.#sign;
    const sameModule = build.model === old?.build.model && alike(build.options, old.build.options);
    if (sameModule && sameTube(tube, old.panel.module)) {
      old.build = build;
      return;
    }

    // A controller that serves glass of several widths takes the width as its option `digits`.
    const fitting = [options, { ...options, digits: columns }].find((each) =>
      comesIn(tube, build.model, each),
    );
    this.#replace({ build, options: fitting, panel: new Panel(tube, rules, onChange) });
  }

  #replace(sign: Sign | undefined): void {
    const old = this.#sign;
    this.standStill();
    this.#sign = sign;
    // Last, as those who hear of its status may ask for the new display at once.
    if (old?.display) lettingGo(old.display.disconnect());
  }
}

function tell(display: Display, { text, layout, brightness }: Contents, before?: Contents): void {
  if (text !== before?.text || !alike(layout, before.layout)) void display.show(text, layout);
  if (brightness !== before?.brightness) void display.setBrightness(brightness);
}

function comesIn({ rows, columns }: Tube, model: Module, options: DisplayOptions): boolean {
  try {
    const { module } = readOptions(model, options, () => undefined);
    return module.rows === rows && module.columns === columns;
  } catch {
    return false;
  }
}
