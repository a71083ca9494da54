// Each example is imported twice, to run and to read, so the code on the page is the code that runs.
// They are JavaScript, so that a copy needs no compiler.

import type { Display } from 'web-vfd';
import type { Screen } from '../workbench/settings.js';
import { checkout } from './checkout.js';
import checkoutSource from './checkout.js?raw';
import { clock } from './clock.js';
import clockSource from './clock.js?raw';
import { languages } from './languages.js';
import languagesSource from './languages.js?raw';
import { welcome } from './marquee.js';
import marqueeSource from './marquee.js?raw';
import { meters } from './meters.js';
import metersSource from './meters.js?raw';
import { text } from './text.js';
import textSource from './text.js?raw';

interface Example {
  readonly title: string;
  readonly source: string;
  /** Starts it. One that moves returns a function to stop. */
  readonly play: (display: Display, text: string, align: Screen['align']) => unknown;
}

export type ExampleId = 'text' | 'checkout' | 'clock' | 'meters' | 'marquee' | 'languages';

export const EXAMPLES: Record<ExampleId, Example> = {
  text: { title: 'Your text', source: textSource, play: text },
  checkout: { title: 'Checkout', source: checkoutSource, play: checkout },
  clock: { title: 'Clock', source: clockSource, play: clock },
  meters: { title: 'Meters', source: metersSource, play: meters },
  marquee: { title: 'Marquee', source: marqueeSource, play: welcome },
  languages: { title: 'Languages', source: languagesSource, play: languages },
};

/** Starts an example, and returns a function to stop it if it moves. */
export function playExample(display: Display, screen: Screen): (() => void) | undefined {
  // Settings outlast a screen, and raw commands may have made any of these.
  void display.setBrightness(screen.brightness);
  void display.setCursor({ style: 'off' });
  if (display.module.glass.annunciators) {
    void display.setBars([]);
    void display.setTriangles([]);
    void display.setBlinking([]);
  }
  return EXAMPLES[screen.example].play(display, screen.text, screen.align) as
    (() => void) | undefined;
}
