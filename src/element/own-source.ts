import { panel } from '../modules/panel.js';
import type { Configuration, Contents } from './attributes.js';
import { builtIns, type BuiltIns } from './built-ins.js';
import { trackClosing } from './closing-devices.js';
import { deepEqual } from './deep-equal.js';
import { toScreen } from './markup/rows.js';
import { OwnDisplay } from './own-display.js';
import { chooseModule, type Choice } from './own-module.js';

/** A display, and what it was made from. */
interface Current {
  readonly display: OwnDisplay;
  readonly configuration?: Configuration;
  readonly builtIns?: BuiltIns;
}

/** Keeps the display of an element that mirrors none, and replaces it when the attributes need that. */
export class OwnSource {
  #current: Current | undefined;

  /** Until the attributes have once been right, it is a blank panel, which no device can get. */
  get display(): OwnDisplay {
    return (this.#current ??= { display: new OwnDisplay(panel, {}) }).display;
  }

  /** Whether this is the display that `display` gives. It does not make one to find out. */
  has(display: unknown): boolean {
    return display === this.#current?.display;
  }

  /** Applies what has changed. If that is wrong, it throws and changes nothing. */
  update(configuration: Configuration, contents: Contents): void {
    const old = this.#current;
    const choice = this.#choiceIfNew(configuration);
    const screen = toScreen(
      contents.markup,
      contents.layout.align ?? 'left',
      choice ?? this.display.module,
    );
    const display = choice ? new OwnDisplay(choice.model, choice.options) : this.display;
    display.showContents(contents, screen);
    this.#current = { display, configuration, builtIns: choice ? builtIns() : old?.builtIns };
    if (!choice) return;
    // `element.display.state` must have the text when the page first reads it.
    display.flush();
    // This comes last, because a `status` listener may read `element.display` at once.
    if (old) trackClosing(old.display.disconnect());
  }

  /** Resolves when the display has let go of its device, if it had one. */
  disconnect(): Promise<void> | undefined {
    return this.#current?.display.disconnect();
  }

  /** Disconnects and drops the display. The next update makes a new one. */
  release(): void {
    const old = this.#current;
    this.#current = undefined;
    if (old) trackClosing(old.display.disconnect());
  }

  /** What to make a new display from, or nothing if the present one will do. */
  #choiceIfNew(wanted: Configuration): Choice | undefined {
    const { display, configuration, builtIns: madeWith } = this.#current ?? {};
    if (!display || !configuration) return chooseModule(wanted, builtIns());
    // The full entry may load after the lean one. That is no reason to wipe what the page has drawn.
    const isOutdated = madeWith !== builtIns() && !display.isInUse;
    if (!isOutdated && deepEqual(wanted, configuration)) return;

    // Naming the model or the size that it has already must not end the connection.
    const choice = chooseModule(wanted, builtIns());
    const isSame =
      (wanted.model ?? builtIns().defaultModel) ===
        (configuration.model ?? madeWith?.defaultModel) &&
      deepEqual(wanted.options, configuration.options) &&
      choice.rows === display.module.rows &&
      choice.columns === display.module.columns;
    return isSame && !isOutdated ? undefined : choice;
  }
}
