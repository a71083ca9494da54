import { inRange } from '../../screen/arguments.js';
import { range } from '../../screen/range.js';
import type { Layout } from '../../text/layout/layout.js';
import type { Programme, Stage, Wakes } from './programme.js';
import type { ScreenSource } from './screen-source.js';
import { Turn } from './turn.js';

/**
 * Turns the pages of `rotate`. Each call counts as a change of the screen, and gives its page the
 * full time. Once the rotation has ended, the calls do nothing.
 */
export interface Rotation {
  /** The page that shows, counted from 0. */
  readonly index: number;
  next(): Promise<void>;
  previous(): Promise<void>;
  /** Goes to this page, or to the next one that has something to show. */
  goTo(index: number): Promise<void>;
}

export interface TimedPage {
  readonly source: ScreenSource;
  readonly duration: number;
}

/** A page that is showing, or that would be without an overlay. */
interface OpenPage extends TimedPage {
  readonly layout: Layout;
}

/** Shows pages in turn. It stands still under an overlay, and then gives its page a new turn. */
export class Rotator implements Programme {
  /** What the caller of `rotate` gets. Its methods work unbound, as event listeners. */
  readonly rotation: Rotation;

  readonly #pages: readonly TimedPage[];
  readonly #blank: Layout;
  readonly #stage: Stage;
  #index = 0;
  /** Missing while no page has anything to show. */
  #page: OpenPage | undefined;
  #turn: Turn | undefined;
  #stopTicking: (() => void) | undefined;
  /** Counts the changes of page, to tell whether a page's function has made one. */
  #changes = 0;
  #isStopped = false;

  /** @param blank - What shows while every page is skipped. */
  constructor(pages: readonly TimedPage[], blank: Layout, stage: Stage) {
    this.#pages = pages;
    this.#blank = blank;
    this.#stage = stage;
    const index = (): number => this.#index;
    this.rotation = {
      get index() {
        return index();
      },
      next: () => this.#open(index() + 1, 1, 'always'),
      previous: () => this.#open(index() - 1, -1, 'always'),
      goTo: (page) => this.#open(inRange('index', page, 0, pages.length - 1), 1, 'always'),
    };
  }

  start(): Promise<void> {
    this.#tickUnlessAsleep();
    return this.#open(0, 1, 'if-new');
  }

  onCover(): void {
    const wasTicking = !!this.#stopTicking;
    this.#stopTurn();
    // A function that has asked for sleep would do so again, and hide the flash.
    if (wasTicking || this.#stage.overlays.cover !== 'flash') this.#tickUnlessAsleep();
    if (this.#page) void this.#show(this.#page, 'never');
    if (!wasTicking && this.#stopTicking) this.#tick();
  }

  onWrite(): void {
    if (this.#page) this.#followed(this.#page.layout);
  }

  stop(): void {
    this.#isStopped = true;
    this.#changes++;
    this.#stopTurn();
    this.#stopTicking?.();
  }

  /** Shows the first page that has something to show, looking from `first` in one direction. */
  async #open(first: number, direction: 1 | -1, wakes: Wakes): Promise<void> {
    if (this.#isStopped) return;
    const { length } = this.#pages;
    const { overlays } = this.#stage;
    const { sleepCount } = overlays;
    const fellAsleep = (): boolean => overlays.sleepCount !== sleepCount;
    const change = ++this.#changes;
    const before = this.#page;
    let found: OpenPage | undefined;
    for (const offset of range(length)) {
      this.#index = (first + direction * offset + length) % length;
      const page = this.#pages[this.#index];
      // A page that has begun the night is not skipped, because it must be asked again to end it.
      const layout = page?.source.read() ?? (fellAsleep() ? this.#blank : undefined);
      if (change !== this.#changes) return;
      found = page && layout && { ...page, layout };
      if (found) break;
    }
    this.#page = found;
    // A page that follows itself carries on, so that its marquee does not jump back.
    if (wakes !== 'never' || found?.source !== before?.source) this.#stopTurn();
    this.#tickUnlessAsleep();
    if (fellAsleep()) wakes = 'never';
    if (found) await this.#show(found, wakes);
    else if (!this.#pages.some(({ source }) => source.hasFailed)) {
      await this.#stage.draw(this.#blank, wakes);
    }
  }

  /** Draws a page, and starts its time unless an overlay hides it. */
  #show({ layout, duration }: OpenPage, wakes: Wakes): Promise<void> {
    if (this.#stage.overlays.cover) return this.#stage.draw(layout, wakes);
    const turn = (this.#turn ??= new Turn(this.#stage, () => {
      void this.#open(this.#index + 1, 1, 'never');
    }));
    return turn.start(duration, this.#stage.draw(this.#followed(layout), wakes));
  }

  /** Has the turn wait for a picture's text, but for what `write` covers: that would never end. */
  #followed(layout: Layout): Layout {
    return this.#turn?.follow(this.#stage.uncovered(layout)) ?? layout;
  }

  /** Asks the page's function again, or all of them while none has anything to show. */
  #tick(): void {
    const page = this.#page;
    if (!page) {
      void this.#open(this.#index + 1, 1, 'never');
      return;
    }
    if (!page.source.isLive) return;
    const change = this.#changes;
    const layout = page.source.read();
    if (change !== this.#changes || page.source.hasFailed) return;
    if (layout) {
      this.#page = { ...page, layout };
      void this.#stage.draw(this.#followed(layout), 'never');
    } else if (!this.#stage.overlays.cover) {
      void this.#open(this.#index + 1, 1, 'never');
    }
  }

  /** It ticks on through the night, so that a function that has called `sleep` can call `wake`. */
  #tickUnlessAsleep(): void {
    if (this.#stage.overlays.cover === 'sleep') {
      this.#stopTicking?.();
      this.#stopTicking = undefined;
    } else if (this.#pages.some(({ source }) => source.isLive)) {
      this.#stopTicking ??= this.#stage.timers.everySecond(() => this.#tick());
    }
  }

  #stopTurn(): void {
    this.#turn?.stop();
    this.#turn = undefined;
  }
}
