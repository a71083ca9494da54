import { VfdError } from '../../screen/error.js';
import type { Row } from '../../text/content.js';
import type { Layout } from '../../text/layout/layout.js';

/** Text with line breaks, one row, or an array of rows. */
export type Screen = Row | readonly Row[];

/** Lays a screen out. It returns nothing for a screen that means "not now". */
export type LayOutScreen = (screen: Screen) => Layout | undefined;

/** A screen, or the page's function that returns one. It is laid out anew each time it is read. */
export class ScreenSource {
  /** Whether it should be read again each second. */
  readonly isLive: boolean;
  /** Whether the latest `read` failed. Failures in a row are reported once. */
  hasFailed = false;

  readonly #layOut: () => Layout | undefined;
  readonly #onFailure: (cause: unknown) => void;
  #isReading = false;

  /**
   * Throws at once for a wrong fixed screen. A function's error goes to `onError`.
   *
   * @param name - What an error calls the function.
   */
  constructor(
    name: string,
    screen: Screen | (() => Screen),
    layOut: LayOutScreen,
    onError: (error: VfdError) => void,
  ) {
    this.isLive = typeof screen === 'function';
    this.#layOut = () => layOut(typeof screen === 'function' ? screen() : screen);
    this.#onFailure = (cause) => {
      const message = `${name} threw, or returned what show does not take. See the cause of this error.`;
      onError(new VfdError('invalid-argument', message, { cause }));
    };
    if (!this.isLive) this.#layOut();
  }

  /** The function and the error's listeners may call the display, so check afterwards what holds. */
  read(): Layout | undefined {
    if (this.#isReading) return;
    const hadFailed = this.hasFailed;
    try {
      this.#isReading = true;
      this.hasFailed = false;
      return this.#layOut();
    } catch (cause) {
      this.hasFailed = true;
      if (!hadFailed) this.#onFailure(cause);
    } finally {
      this.#isReading = false;
    }
  }
}
