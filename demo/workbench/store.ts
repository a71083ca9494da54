import { FormatError } from '../formats/read.js';
import { readSettings, writeSettings } from '../formats/saved.js';
import { filterGlyphs, isSameGlyph } from './glyphs.js';
import type { Notices } from './notices.js';
import { FIRST_VISIT, type Glyphs, type Settings } from './settings.js';

const KEY = 'web-vfd.workbench';

export type Edit = (settings: Settings) => Partial<Settings>;

/**
 * The settings, and their copy in `localStorage`. It never overwrites data that it cannot read.
 *
 * Each tab keeps its own model and screen, but all tabs share one set of glyphs.
 */
export class Store {
  settings = FIRST_VISIT;
  readonly #notices: Notices;
  #failing = false;
  /** The glyphs in the storage when this tab last looked. */
  #storedGlyphs = FIRST_VISIT.glyphs;

  constructor(notices: Notices) {
    this.#notices = notices;
    this.#useStorage(() => (this.settings = load() ?? FIRST_VISIT));
    this.#storedGlyphs = this.settings.glyphs;
  }

  /** Applies the edit to the stored copy too, freshly read, so that another tab's changes stay. */
  save(edit: Edit): void {
    const before = this.settings;
    this.settings = { ...before, ...edit(before) };
    this.#useStorage(() => {
      const stored = load() ?? before;
      const edited = { ...stored, ...edit(stored) };
      localStorage.setItem(KEY, writeSettings(edited));
      this.#takeGlyphChanges(edited.glyphs);
    });
  }

  /** Takes in what other tabs have done to the glyphs. Returns all that is stored, if it can. */
  catchUp(): Settings | undefined {
    try {
      const stored = load();
      if (stored) this.#takeGlyphChanges(stored.glyphs);
      return stored;
    } catch {
      // The next save meets the same failure, and warns of it.
      return undefined;
    }
  }

  /** Only the changes are taken, so a glyph that a full storage has refused is not lost. */
  #takeGlyphChanges(now: Glyphs): void {
    const before = this.#storedGlyphs;
    const changed = filterGlyphs(now, (each) => !isSameGlyph(now[each], before[each]));
    const kept = filterGlyphs(this.settings.glyphs, (each) => each in now || !(each in before));
    this.settings = { ...this.settings, glyphs: { ...kept, ...changed } };
    this.#storedGlyphs = now;
  }

  #backUpAndStartAgain(): void {
    this.#failing = false;
    this.#useStorage(() => {
      localStorage.setItem(`${KEY}.set-aside.${Date.now()}`, localStorage.getItem(KEY) ?? '');
      localStorage.setItem(KEY, writeSettings(this.settings));
      this.#storedGlyphs = this.settings.glyphs;
    });
  }

  /** Warns of a failure once, and not again until the storage has worked. */
  #useStorage(action: () => void): void {
    try {
      action();
      this.#failing = false;
    } catch (error) {
      if (!this.#failing) this.#warn(error);
      this.#failing = true;
    }
  }

  #warn(error: unknown): void {
    if (error instanceof FormatError) {
      this.#notices.post('storage', {
        tone: 'warning',
        text: `Your saved settings cannot be opened. ${error.message} They are untouched, and changes are not being saved.`,
        action: { label: 'Back them up and start again', run: () => this.#backUpAndStartAgain() },
      });
    } else {
      const text =
        'This browser’s storage is blocked or full, so changes last only for this visit.';
      this.#notices.post('storage', { tone: 'warning', text });
    }
  }
}

function load(): Settings | undefined {
  const text = localStorage.getItem(KEY);
  return text === null ? undefined : readSettings(text);
}
