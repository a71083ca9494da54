import type { Shared } from '../formats/link.js';
import { filterGlyphs, renameClashes } from './glyphs.js';
import type { Unit } from './models.js';
import { glyphsFor } from './screen-glyphs.js';
import type { Glyphs, Screen } from './settings.js';

/** A link's screen, with the user's changes to it. Nothing here is saved. */
export class OpenLink {
  /** The link as it arrived. */
  readonly sent: Shared;
  screen: Screen;
  glyphs: Glyphs;
  /** The parts of the sender's unit that are in use, in place of the user's own. */
  borrowed: Partial<Pick<Shared, keyof Unit>> = {};
  /** The user's glyphs that are kept off the glass, because they would change the sender's picture. */
  readonly #hidden: Set<string>;

  constructor(sent: Shared, ownGlyphs: Glyphs) {
    this.sent = sent;
    this.screen = sent.screen;
    this.glyphs = sent.glyphs;
    this.#hidden = new Set(Object.keys(glyphsFor(sent.screen, ownGlyphs)));
  }

  /** The link's glyphs, and those of the user's that may show beside them. */
  glyphsBeside(own: Glyphs): Glyphs {
    return { ...filterGlyphs(own, (character) => !this.#hidden.has(character)), ...this.glyphs };
  }

  /** Lets one of the user's glyphs show. The link's picture for that character gets another. */
  admit(character: string, own: Glyphs): void {
    const clashing = filterGlyphs(this.glyphs, (each) => each === character);
    const others = filterGlyphs(this.glyphs, (each) => each !== character);
    const lettering = { text: this.screen.text, glyphs: clashing };
    const { text, glyphs } = renameClashes(lettering, { ...own, ...others });
    this.screen = { ...this.screen, text };
    this.glyphs = filterGlyphs({ ...others, ...glyphs }, (each) => each !== character);
    this.#hidden.delete(character);
  }
}
