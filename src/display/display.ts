import { TypedEventTarget, type DisplayEventMap } from './events.js';
import { Link, type ReconnectOptions } from '../link/link.js';
import type { Status } from '../link/state.js';
import type { Module } from '../modules/core/module.js';
import { readOptions, type DisplayOptions } from './options.js';
import type { Degraded } from '../planner/planner.js';
import { featuresOf, type Features } from './features.js';
import { afterPageHide } from './page-hide.js';
import { checkPages, isSkipped, type RotationPage, type RotateOptions } from './pages.js';
import { LiveScreen } from './scene/live-screen.js';
import { MainScreen } from './scene/main-screen.js';
import type { Patch } from './scene/patch.js';
import { Rotator, type Rotation } from './scene/rotator.js';
import { SceneTimers } from './scene/scene-timers.js';
import { ScreenSource, type LayOutScreen, type Screen } from './scene/screen-source.js';
import { Pipeline } from './pipeline/pipeline.js';
import { checkReceipt, Receipts } from './receipts.js';
import * as request from './requests.js';
import type { CursorOptions, FlashOptions, SleepOptions, Span } from './requests.js';
import { Typesetter } from './scene/typesetter.js';
import { flag } from '../screen/arguments.js';
import type { VfdError } from '../screen/error.js';
import { readGlyph, type Glyph } from '../screen/glyph.js';
import type { DisplayState } from '../screen/state.js';
import { Store, type Snapshot } from './store.js';
import type { Content, Row } from '../text/content.js';
import type { Clipped, Layout } from '../text/layout/layout.js';
import { layOut, layOutAt, type ShowOptions, type WriteOptions } from '../text/layout/arrange.js';
import { joined } from '../transports/bytes.js';
import type { Transport } from '../transports/transport.js';

/**
 * Drives one display, and keeps a mirror of its glass. It works the same with no hardware, and in Node.
 *
 * Call the methods that change the screen as often as you like. Calls in one tick become one update,
 * and while the line is busy a newer screen replaces an older one. A wrong argument throws at the
 * call and changes nothing. Their promises never reject, so you need not await them. They resolve
 * when that change, or a newer one, has been handed to the transport. `state` is then up to date.
 *
 * So the glass is behind by at most the screen on the wire and the next one. A refresh can add one.
 */
export class Display<
  Commands = unknown,
  Options extends object = object,
> extends TypedEventTarget<DisplayEventMap> {
  /** The module, with this display's options applied. */
  readonly module: Module<Commands>;
  /** What this model can do with these options. */
  readonly features: Required<Features>;
  /** Calls `listener` now and at each change of status or state. Returns a function to stop. */
  readonly subscribe: (listener: (snapshot: Snapshot) => void) => () => void;
  /** For React: `useSyncExternalStore(display.subscribe, display.getSnapshot)`. */
  readonly getSnapshot: () => Snapshot;

  readonly #pipeline: Pipeline;
  readonly #link: Link;
  readonly #typesetter: Typesetter;
  readonly #timers = new SceneTimers();
  readonly #main: MainScreen;
  readonly #receipts: Receipts;
  #status: Status = 'disconnected';
  /** Set by `dispose`. */
  #disposal: Promise<void> | undefined;
  #refreshing: Promise<void> | undefined;
  #stopWatchingPage: (() => void) | undefined;
  /** The event that is being dispatched, and those that its listeners have caused. */
  readonly #events: Event[] = [];

  constructor(module: Module<Commands, Options>, options?: DisplayOptions & NoInfer<Options>) {
    super();
    const onError = (error: VfdError): void => this.#emit('error', error);
    const setup = readOptions<Commands>(module, options ?? {}, onError);
    this.module = setup.module;
    this.features = featuresOf(this.module);
    const pipeline = new Pipeline(
      this.module,
      { ...setup, timers: this.#timers },
      {
        onSend: (commands, isRepaint) =>
          this.#emit('send', {
            bytes: joined(commands.map(({ bytes }) => bytes)),
            commands: commands.map(({ name, bytes }) => ({ name, bytes })),
            ...(isRepaint && { repaint: true }),
          }),
        onChange: () => this.#emit('change', this.state),
        onError,
      },
    );
    const rules = { ...setup.rules, defined: pipeline.defined };
    this.#pipeline = pipeline;
    this.#typesetter = new Typesetter(this.module, rules, (cells) => pipeline.preview(cells));
    const { sleepAfter, idle } = setup;
    this.#main = new MainScreen(
      {
        timers: this.#timers,
        timeToGlass: () => pipeline.timeToGlass,
        update: (parts) => this.#unlessDisposed(() => pipeline.update(parts)),
      },
      this.#typesetter,
      {
        sleepAfter,
        idle: idle && {
          after: idle.after,
          source: this.#sourceOf('idle.screen', idle.screen, (screen) =>
            screen === undefined ? undefined : this.#layOut(screen, {}),
          ),
        },
      },
    );
    this.#link = new Link(this.module.wiring, {
      onOpen: (line) => pipeline.attach(line),
      onClosing: () => pipeline.detach(),
      onStatus: () => this.#updateStatus(),
      onError,
    });
    this.#receipts = new Receipts(this.#link, pipeline);
    ({ subscribe: this.subscribe, getSnapshot: this.getSnapshot } = new Store(this));
  }

  /** What the module shows, decoded from the bytes that it was sent. */
  get state(): DisplayState {
    return this.#pipeline.state;
  }

  /** Offer a Connect button in every status but `'connecting'` and `'connected'`. */
  get status(): Status {
    return this.#status;
  }

  /** The characters on the screen that have a stand-in. */
  get degraded(): readonly Degraded[] {
    return this.#pipeline.degraded;
  }

  /** The texts and numbers on the screen that did not fit. */
  get clipped(): readonly Clipped[] {
    return this.#pipeline.clipped;
  }

  /** Whether the glass is dark because of `sleep` or `sleepAfter`. */
  get asleep(): boolean {
    return this.#main.overlays.asleep;
  }

  /**
   * Sets the whole screen: text with line breaks, or an array of rows.
   *
   * A function is called now and as each second changes, until `show`, `rotate`, `clear` or raw text
   * replaces it. Each new picture counts as a change. If it throws, there is an `error` event and the
   * last picture stays. A function that calls `sleep()` is not called again until the display wakes.
   */
  show(
    screen: Row | readonly Row[] | (() => Row | readonly Row[]),
    options: ShowOptions = {},
  ): Promise<void> {
    return this.#unlessDisposed(() => {
      const checked = { ...request.checkShowOptions(options) };
      if (typeof screen !== 'function') return this.#main.show(this.#layOut(screen, checked));
      const source = this.#sourceOf("show's function", screen, (rows) =>
        this.#layOut(rows, checked),
      );
      return this.#main.run(new LiveScreen(source, this.#main));
    });
  }

  /**
   * Shows each page in turn, until `show`, `rotate`, `clear` or raw text ends that. A page stays for
   * its duration, and until text that scrolls or is typed has been shown once to its end.
   *
   * Nothing that a rotation does by itself counts as a change for `idle` and `sleepAfter`. It waits
   * during a flash, the idle screen and sleep, and then starts its page again. If a page's function
   * throws, there is an `error` event: the page keeps its last picture, and is skipped in later rounds.
   */
  rotate(pages: readonly RotationPage[], options: RotateOptions = {}): Rotation {
    const timed = checkPages(pages, options).map(({ screen, duration, options }, index) => ({
      duration,
      source: this.#sourceOf(`The function of page ${index}`, screen, (rows) =>
        isSkipped(rows) ? undefined : this.#layOut(rows, options),
      ),
    }));
    const rotator = new Rotator(timed, this.#layOut('', {}), this.#main);
    if (this.#disposal) rotator.stop();
    else void this.#main.run(rotator);
    return rotator.rotation;
  }

  /**
   * Sets part of the screen and leaves the rest. With a `width`, it blanks that field first.
   * Without `width` or `align`, it changes only the cells that the new text covers: writing 99 over
   * 100 leaves 990. So give a `width` for any value that can get shorter.
   *
   * A function given to `show` and a rotation go on, and what you write stays on top of them.
   */
  write(content: Content, options: WriteOptions = {}): Promise<void> {
    return this.#unlessDisposed(() => {
      request.checkWriteOptions(this.module, options);
      return this.#main.write(this.#typesetter.set((rules) => layOutAt(content, rules, options)));
    });
  }

  /**
   * Shows a passing message, and then the newest screen again. Updates and marquees go on beneath
   * it, and a second flash replaces the first. The time counts from when it is on the glass, so a
   * receipt that is still on the line does not shorten it.
   */
  flash(screen: Row | readonly Row[], options: FlashOptions = {}): Promise<void> {
    return this.#unlessDisposed(() => {
      request.checkShowOptions(options, 'duration', 'finishScrolling');
      const { duration = 2000, finishScrolling = false } = options;
      return this.#main.overlays.flash(
        this.#layOut(screen, options),
        request.checkDuration(duration, 0),
        flag('finishScrolling', finishScrolling),
      );
    });
  }

  /** Ends a flash now, and brings back the screen. With no flash, it does nothing. */
  endFlash(): Promise<void> {
    return this.#main.overlays.endFlash();
  }

  /**
   * Stops the screen where it is, as for a Pause button: marquees, blinking, typing, a function given
   * to `show` and a rotation. Text is left lit. A flash and the idle screen go on.
   */
  freeze(): Promise<void> {
    return this.#main.freeze();
  }

  /**
   * Blanks every cell, the cursor and the annunciators, to spare the phosphor. The filament stays on.
   * Sleep lasts through replugs, until `wake`, a changed screen, a flash or raw text. The same screen
   * again, a setting and a marquee's step do not end it. While it sleeps, `state` is blank.
   * For a night under a clock that goes on, use `untilWake`.
   */
  sleep(options: SleepOptions = {}): Promise<void> {
    return this.#unlessDisposed(() => this.#main.overlays.sleep(request.sleepsUntilWake(options)));
  }

  /** Ends sleep and the idle screen, and starts their times again. */
  wake(): Promise<void> {
    return this.#unlessDisposed(() => this.#main.overlays.wake());
  }

  /** Blanks every cell. The settings stay. */
  clear(): Promise<void> {
    return this.show('');
  }

  /** Sets the brightness to the module's nearest level, from 0 to 1. On most, 0 is not dark. */
  setBrightness(level: number): Promise<void> {
    return this.#adjust(request.brightness(this.module, level));
  }

  /** Moves the cursor, sets its style, or both. A later `show` or `write` does not move it. */
  setCursor(cursor: CursorOptions): Promise<void> {
    return this.#adjust(request.cursor(this.module, cursor));
  }

  /** Lights the bars under these columns, and no others (M202MD20CY). */
  setBars(columns: readonly number[]): Promise<void> {
    return this.#adjust(request.annunciators(this.module, 'bars', columns));
  }

  /** Lights the triangles under these columns, and no others (M202MD20CY). */
  setTriangles(columns: readonly number[]): Promise<void> {
    return this.#adjust(request.annunciators(this.module, 'triangles', columns));
  }

  /** Makes these cells blink, and no others, whatever they show (M202MD20CY). */
  setBlinking(spans: readonly Span[]): Promise<void> {
    return this.#adjust(request.blinking(this.module, spans));
  }

  /**
   * Shows `character` with your own picture from now on, also where it is on the screen already. Text
   * that was spelled, such as ⅐ as 1/7, takes the picture at the next `show`.
   *
   * Any one visible character will do, such as an emoji or a private-use one. Define as many as you
   * like. Those on the screen that get no glyph slot are listed in `degraded`.
   *
   * `glyph` is a picture, or 7 or 8 row bytes with bit 4 as the left dot. An eighth row is dropped.
   */
  defineGlyph(character: string, glyph: Glyph | readonly number[] | Uint8Array): void {
    this.#pipeline.defined.set(request.checkCharacter(character), readGlyph(glyph));
    void this.#adjust({});
  }

  /** Undoes `defineGlyph`, so that `character` is shown as it would be without your picture. */
  deleteGlyph(character: string): void {
    this.#pipeline.defined.delete(request.checkCharacter(character));
    void this.#adjust({});
  }

  /**
   * Sends your own bytes, such as those from `module.commands` or another program's stream. They are
   * never merged, dropped or reordered. A command may be split over calls, except on the Futaba
   * boards, where each call is one command. With no device they reach the mirror, and the module gets
   * their result when it connects. More than 65,536 waiting bytes throw `limit-exceeded`, so await
   * each call when you stream.
   *
   * - A command that only makes a setting does the same as the method for that setting.
   * - Other bytes take over the screen. They end a flash, the idle screen, sleep and all that moves. What
   *   they draw stays through refreshes and replugs, until the next `show` or `write`.
   * - While a command is half sent, settings, marquees and refreshes wait. A `show` or `write` ends it.
   * - There are no repaints while the bytes have left a mode of their own, or a glyph outside the
   *   model's slots. A glyph over a command's code stops refreshes too, and a replug then draws the
   *   picture with the library's own codes.
   * - The next `show` is right whatever was sent, and resets the module first if it must. The one
   *   exception is a glyph over the command that defines glyphs: see `module-locked`.
   * - `write` draws over what the bytes left, and turns unknown ROM characters into `?`. It leaves a
   *   hardware scroll running unless it touches that row. A flash, the idle screen or sleep ends one.
   */
  send(bytes: Uint8Array): Promise<void> {
    return this.#unlessDisposed(() => {
      const copy = request.copyBytes(bytes);
      const takesScreen = !request.onlySettings(this.module, copy);
      const sent = this.#pipeline.send(copy, takesScreen);
      if (takesScreen) this.#main.release();
      return sent;
    });
  }

  /**
   * Sends a receipt to a printer that is plugged into the display's own pass-through port, and then
   * takes the line back. The screen, a flash and a marquee stay, and updates wait until it has gone.
   *
   * It waits for a connection attempt that is under way. It resolves when the last byte has left the
   * line, and rejects with `device-lost` if there is no connection or the connection ends first.
   * Nothing comes back from the printer, so it cannot know about paper.
   *
   * The display holds only 80 to 200 bytes for a printer that is busy, so a longer receipt needs
   * `flowControl: 'hardware'` and a cable that carries it. The bytes must not select the display.
   * If the printer then holds up the line for 3 s longer than the receipt needs, as when it is out of
   * paper, the call rejects, and part of the receipt may have been printed.
   */
  sendToPrinter(bytes: Uint8Array): Promise<void> {
    const copy = request.copyBytes(bytes);
    checkReceipt(this.module, copy);
    return this.#receipts.send(copy);
  }

  /** Sends settings, glyphs and cells again with no flicker, in case the module has lost them. */
  refresh(): Promise<void> {
    if (this.#disposal) return Promise.resolve();
    return (this.#refreshing ??= this.#pipeline
      .refresh()
      .then(() => (this.#refreshing = undefined)));
  }

  /**
   * Opens the browser's chooser, so call it from a click. The module is then reset and shows what
   * this display holds. It rejects with a `VfdError`. If the chooser is cancelled, a connection that
   * was open stays open.
   *
   * Calls that connect and disconnect may overlap in any order. The device that was chosen last
   * wins. A `disconnect` calls off a `connect`, which then resolves with the status `'disconnected'`.
   * A device that is still opening holds up the next one for at most 10 s.
   *
   * If it fails while a lost device is being retried, the retries go on with the chosen device,
   * because one that has just come back may refuse to open for some seconds.
   */
  connect(transport: Transport): Promise<void> {
    return this.#unlessDisposed(() => this.#link.connect(transport));
  }

  /**
   * Connects with no chooser, to the device that the transport remembers, or without `remember` to
   * the only granted device that matches. It resolves after the first attempt, even with
   * `keepTrying`, and says whether the display is connected. If the device will not open, the reason
   * comes as an `error` event. It rejects for a wrong argument, with `incompatible-transport`, and
   * without `keepTrying` if the transport or its `pick` throws.
   */
  reconnect(transport: Transport, options?: ReconnectOptions): Promise<boolean> {
    return this.#disposal ? Promise.resolve(false) : this.#link.reconnect(transport, options);
  }

  /**
   * Sends what is waiting, for up to 3 s, and lets go of the device. The glass keeps its picture,
   * but an NCR's own screen saver darkens it after five minutes.
   */
  disconnect(): Promise<void> {
    this.#pipeline.detach();
    return this.#link.disconnect();
  }

  /**
   * Disconnects, clears what `remember` has stored, and gives up the browser's permission for the
   * device that was chosen or connected. It rejects with `device-lost` if the adapter is unplugged.
   */
  forget(): Promise<void> {
    return this.#unlessDisposed(() => {
      this.#pipeline.detach();
      return this.#link.forget();
    });
  }

  /**
   * Disconnects, and stops every timer for good. Call it before you drop a display: one with a marquee
   * or a function to call would run for ever. The glass keeps its picture. Later calls do nothing, and
   * `sendToPrinter` rejects as it does with no connection.
   */
  dispose(): Promise<void> {
    if (this.#disposal) return this.#disposal;
    this.#main.endProgramme();
    this.#timers.setPaused(true);
    this.#pipeline.restAnimations();
    // It is set first, because a listener that hears of the disconnection may call back in.
    let settle!: (disconnection: Promise<void>) => void;
    this.#disposal = new Promise((resolve) => (settle = resolve));
    settle(this.disconnect());
    return this.#disposal;
  }

  /**
   * Holds back all that changes with time, for an element that is out of the document.
   *
   * @internal
   */
  setPaused(paused: boolean): void {
    if (!this.#disposal) this.#timers.setPaused(paused);
  }

  /**
   * Does the waiting work now, and not when the tick ends, for a page that is about to be printed.
   *
   * @internal
   */
  flush(): void {
    this.#pipeline.flush();
  }

  /**
   * Whether a flash, the idle screen or sleep hides the main screen.
   *
   * @internal
   */
  get hasOverlay(): boolean {
    return this.#main.overlays.cover !== undefined;
  }

  #unlessDisposed(work: () => Promise<void>): Promise<void> {
    return this.#disposal ? Promise.resolve() : work();
  }

  #adjust(parts: Partial<Patch>): Promise<void> {
    return this.#unlessDisposed(() => this.#pipeline.update(parts));
  }

  #sourceOf(name: string, screen: Screen | (() => Screen), layOut: LayOutScreen): ScreenSource {
    return new ScreenSource(name, screen, layOut, (error) => this.#emit('error', error));
  }

  #layOut(screen: Row | readonly Row[], options: ShowOptions): Layout {
    return this.#typesetter.set((rules) => layOut(screen, rules, options));
  }

  #updateStatus(): void {
    const { status } = this.#link;
    if (status === this.#status) return;
    this.#status = status;
    this.#stopWatchingPage?.();
    if (status === 'connected') {
      this.#stopWatchingPage = afterPageHide(() => this.#pipeline.leaveAtOnce());
    }
    this.#emit('status', status);
  }

  #emit<Type extends keyof DisplayEventMap>(
    type: Type,
    detail: DisplayEventMap[Type]['detail'],
  ): void {
    // One at a time, so that every listener hears them in the order in which they happened.
    if (this.#events.push(new CustomEvent(type, { detail })) > 1) return;
    for (const event of this.#events) this.dispatchEvent(event);
    this.#events.length = 0;
  }
}
