import type { Layout } from '../../text/layout/layout.js';
import type { Overlays } from './overlays.js';
import type { TurnClock } from './turn.js';

/** Something that goes on setting the main screen by itself: a live screen or a rotation. */
export interface Programme {
  /** Draws the first picture. */
  start(): Promise<void>;
  /** Called when an overlay has begun or ended. */
  onCover(): void;
  /** Called when `write` has put more on top of its pictures. */
  onWrite?(): void;
  stop(): void;
}

/** Whether a picture ends sleep and the idle screen. With `show`, only a new one does. */
export type Wakes = 'always' | 'if-new' | 'never';

/** What a programme draws on. */
export interface Stage extends TurnClock {
  readonly overlays: Pick<Overlays, 'cover' | 'sleepCount'>;
  /** A picture without the animations that `write` has stopped by covering them. */
  uncovered(layout: Layout): Layout;
  draw(layout: Layout, wakes: Wakes): Promise<void>;
}
