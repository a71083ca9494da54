import type { Display } from 'web-vfd';
import { playExample } from '../examples/index.js';
import { copyGlass } from './glass-copy.js';
import { isSameGlyph } from './glyphs.js';
import type { Glyphs, Screen } from './settings.js';

/** What is on the glass: an example that plays or is paused, raw bytes, or the hardware check. */
export type Mode = 'example' | 'paused' | 'raw' | 'check';

/** Puts things on one display: glyphs, an example or raw bytes. */
export class Playback {
  mode: Mode;
  /** The brightness that raw bytes have set, until the workbench sets it again. */
  rawBrightness: number | undefined;

  readonly #display: Display;
  readonly #onChange: () => void;
  #stopTimers: (() => void) | undefined;
  #defined: Glyphs = {};
  /** The pictures in a copy of another display's glass. */
  #copied: Glyphs = {};

  constructor(display: Display, mode: 'paused' | 'check', onChange: () => void) {
    this.#display = display;
    this.mode = mode;
    this.#onChange = onChange;
  }

  /** Makes these the display's glyphs. A check's display gets none, since it must send only its probes. */
  setGlyphs(wanted: Glyphs): void {
    if (this.mode === 'check') return;
    const glyphs = { ...wanted, ...this.#copied };
    for (const character of Object.keys(this.#defined)) {
      if (!(character in glyphs)) this.#display.deleteGlyph(character);
    }
    for (const [character, glyph] of Object.entries(glyphs)) {
      if (!isSameGlyph(glyph, this.#defined[character]))
        this.#display.defineGlyph(character, glyph);
    }
    this.#defined = glyphs;
  }

  play(screen: Screen, glyphs: Glyphs): void {
    this.#stopTimers?.();
    this.#copied = {};
    this.rawBrightness = undefined;
    this.mode = 'example';
    this.setGlyphs(glyphs);
    this.#stopTimers = playExample(this.#display, screen);
    this.#onChange();
  }

  /** Leaves the example's picture as it is. Only a flash and sleep end, since they would hide it. */
  pause(): void {
    if (this.mode !== 'example') return;
    this.#stopTimers?.();
    this.#stopTimers = undefined;
    void this.#display.endFlash();
    void this.#display.wake();
    void this.#display.freeze();
    this.mode = 'paused';
    this.#onChange();
  }

  setBrightness(level: number): void {
    this.rawBrightness = undefined;
    void this.#display.setBrightness(level);
  }

  /** Pauses the example first, since its next frame would wipe out what the bytes did. */
  send(bytes: Uint8Array): void {
    const display = this.#display;
    const { brightness } = display.state;
    this.pause();
    void display.send(bytes).then(() => {
      if (this.mode === 'raw' && display.state.brightness !== brightness) {
        this.rawBrightness = display.state.brightness;
      }
      this.#onChange();
    });
    if (this.mode !== 'check') this.mode = 'raw';
    this.#onChange();
  }

  /**
   * Shows the characters that raw bytes drew on an earlier display. The bytes are not sent again,
   * because one of them might store a setting or print.
   */
  showCopyOf(earlier: Playback, glyphs: Glyphs): void {
    const { state } = earlier.#display;
    const copy = copyGlass(state, glyphs);
    this.#copied = copy.glyphs;
    this.rawBrightness = earlier.rawBrightness;
    this.mode = 'raw';
    this.setGlyphs(glyphs);
    void this.#display.setBrightness(state.brightness);
    void this.#display.show(copy.text).then(this.#onChange);
  }
}
