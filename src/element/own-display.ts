import { Display } from '../display/display.js';
import type { DisplayOptions } from '../display/options.js';
import { onlySettings } from '../display/requests.js';
import type { Module } from '../modules/core/module.js';
import type { Row } from '../text/content.js';
import type { Contents } from './attributes.js';
import { deepEqual } from './deep-equal.js';
import { toWords } from './markup/rows.js';

/**
 * The display that an element makes for itself. Both the element's attributes and the page, through
 * `element.display`, can write to it. The one that last set the text keeps the screen.
 *
 * Its timers run only while an element shows it or it has a device, so nobody has to dispose of it.
 */
export class OwnDisplay extends Display {
  /** What the element last asked for. */
  contents: Contents | undefined;
  /** The page has drawn since the element last did, so `align` and the like have no text to move. */
  #drawnByPage = false;
  #viewers = 0;

  constructor(module: Module, options: DisplayOptions) {
    super(module, options);
    this.addEventListener('status', () => this.#pauseUnlessSeen());
    this.#pauseUnlessSeen();
  }

  /** Whether replacing it would lose what the page drew, or a connection. */
  get isInUse(): boolean {
    return this.#drawnByPage || this.status !== 'disconnected';
  }

  /** The rows in words, while it shows markup that is more than plain text. */
  get words(): string[] | undefined {
    const markup = this.contents?.markup;
    const isOnGlass = !this.#drawnByPage && !this.hasOverlay;
    return typeof markup === 'object' && isOnGlass ? toWords(markup) : undefined;
  }

  /** Counts an element as showing it, until `signal` aborts. */
  addViewer(signal: AbortSignal): void {
    const count = (change: number): void => {
      this.#viewers += change;
      this.#pauseUnlessSeen();
    };
    count(1);
    signal.addEventListener('abort', () => count(-1));
  }

  override show(...args: Parameters<Display['show']>): Promise<void> {
    const shown = super.show(...args);
    this.#drawnByPage = true;
    return shown;
  }

  override write(...args: Parameters<Display['write']>): Promise<void> {
    const written = super.write(...args);
    this.#drawnByPage = true;
    return written;
  }

  override rotate(...args: Parameters<Display['rotate']>): ReturnType<Display['rotate']> {
    const rotation = super.rotate(...args);
    this.#drawnByPage = true;
    return rotation;
  }

  override send(bytes: Uint8Array): Promise<void> {
    const sent = super.send(bytes);
    this.#drawnByPage ||= !onlySettings(this.module, bytes);
    return sent;
  }

  /**
   * Applies only what has changed, so that it does not undo the page's own calls.
   *
   * @param screen - The markup of `contents`, as `show` takes it.
   */
  showContents(contents: Contents, screen: string | Row[]): void {
    const { markup, layout, brightness } = contents;
    const previous = this.contents;
    // An empty tag has not said what to show yet, which matters with `resetOnConnect: false`.
    const markupChanged = !deepEqual(markup, previous?.markup ?? '');
    const needsNewLayout =
      markup !== '' && !this.#drawnByPage && !deepEqual(layout, previous?.layout);
    if (markupChanged || needsNewLayout) {
      void super.show(screen, layout);
      this.#drawnByPage = false;
    }
    if (brightness !== previous?.brightness) void this.setBrightness(brightness);
    this.contents = contents;
  }

  #pauseUnlessSeen(): void {
    this.setPaused(this.#viewers === 0 && this.status === 'disconnected');
  }
}
