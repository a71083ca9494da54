// Each example is imported twice, to run and to read, so the code on the page is the code that runs.
// They are JavaScript, so that a copy needs no compiler.

import type { Display, ShowOptions } from 'web-vfd';
import type { ExampleId, Screen } from '../workbench/settings.js';
import { checkout } from './checkout.js';
import checkoutSource from './checkout.js?raw';
import { clock } from './clock.js';
import clockSource from './clock.js?raw';
import { counter } from './counter.js';
import counterSource from './counter.js?raw';
import { languages } from './languages.js';
import languagesSource from './languages.js?raw';
import { welcome } from './marquee.js';
import marqueeSource from './marquee.js?raw';
import { meters } from './meters.js';
import metersSource from './meters.js?raw';
import { panel } from './panel.js';
import panelSource from './panel.js?raw';
import { player } from './player.js';
import playerSource from './player.js?raw';
import { text } from './text.js';
import textSource from './text.js?raw';

interface Example {
  readonly title: string;
  readonly source: string;
  /** Starts the example. If it has timers of its own, this returns a function that stops them. */
  readonly play: (display: Display, text: string, options: ShowOptions) => unknown;
}

export const EXAMPLES: Record<ExampleId, Example> = {
  text: { title: 'Your text', source: textSource, play: text },
  checkout: { title: 'Checkout', source: checkoutSource, play: checkout },
  counter: { title: 'Flash, sleep', source: counterSource, play: counter },
  panel: { title: 'Desk panel', source: panelSource, play: panel },
  player: { title: 'Player', source: playerSource, play: player },
  clock: { title: 'Clock', source: clockSource, play: clock },
  meters: { title: 'Meters', source: metersSource, play: meters },
  marquee: { title: 'Marquee', source: marqueeSource, play: welcome },
  languages: { title: 'Languages', source: languagesSource, play: languages },
};

/** The options of `show` for the user's text. Those that are at their default are left out. */
export function showOptions({ align, overflow }: Screen): ShowOptions {
  return {
    ...(align !== 'left' && { align }),
    ...(overflow === 'wrap' ? { wrap: true } : overflow !== 'clip' && { overflow }),
  };
}

/** Starts an example, and returns a function to stop its timers if it has any. */
export function playExample(display: Display, screen: Screen): (() => void) | undefined {
  // `show` does not undo these settings, and a raw command may have changed any of them.
  void display.setBrightness(screen.brightness);
  void display.setCursor({ style: 'off' });
  const { bars, triangles, blinking } = display.features;
  if (bars) void display.setBars([]);
  if (triangles) void display.setTriangles([]);
  if (blinking) void display.setBlinking([]);
  void display.endFlash();
  void display.wake();
  return EXAMPLES[screen.example].play(display, screen.text, showOptions(screen)) as
    (() => void) | undefined;
}
