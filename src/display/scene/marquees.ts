import { Animations } from './animations.js';
import { SceneTimers } from './scene-timers.js';

/** Animations with timers of their own, for the element's panel. */
export class Marquees extends Animations {
  constructor(onStep: () => void) {
    super(new SceneTimers(), onStep);
  }
}
