import type { Layout } from '../../text/layout/layout.js';
import type { Overlays } from './overlays.js';
import type { TurnClock } from './turn.js';

/** Something that goes on setting the main screen by itself: a live screen or a rotation. */
export interface Programme {
  /** Draws the first picture. */
  start(): Promise<void>;
  /** Called when an overlay has begun or ended. */
  onCover(): void;
  stop(): void;
}

/** What a programme draws on. */
export interface Stage extends TurnClock {
  readonly overlays: Pick<Overlays, 'cover' | 'sleepCount'>;
  /** @param isActivity - A new picture then ends sleep and the idle screen, as a `show` does. */
  draw(layout: Layout, isActivity: boolean): Promise<void>;
}
