import type { Glyph } from 'web-vfd';
import { checkGlyph, freeCharacter, nameOf, renameClashes, toGlyph } from './glyphs.js';
import { inWords, without } from './lists.js';
import type { Notices } from './notices.js';
import type { Glyphs } from './settings.js';
import type { Store } from './store.js';

const BLANK = toGlyph('.'.repeat(35));

/** The user's own glyphs. Whatever removes a whole drawing can be undone. */
export class GlyphShelf {
  readonly #store: Store;
  readonly #notices: Notices;
  readonly #onChange: () => void;
  /** The glyphs that the notice offers to bring back, one for each deletion. */
  #deleted: Glyphs[] = [];

  constructor(store: Store, notices: Notices, onChange: () => void) {
    this.#store = store;
    this.#notices = notices;
    this.#onChange = onChange;
  }

  get all(): Glyphs {
    return this.#store.settings.glyphs;
  }

  /**
   * Starts a blank glyph, unless the character has one. Returns the character.
   *
   * @param typed - The character, or an empty string for any that is free.
   * @param inUse - Other glyphs, whose characters are not free.
   */
  create(typed: string, inUse: Glyphs): string {
    this.#store.catchUp();
    const taken = Object.assign({}, inUse, this.all, ...this.#undoable) as Glyphs;
    const character = typed.trim().normalize() || freeCharacter(taken);
    checkGlyph(character, BLANK);
    if (!Object.hasOwn(this.all, character)) this.set(character, BLANK);
    return character;
  }

  set(character: string, glyph: Glyph): void {
    this.#change((glyphs) => ({ ...glyphs, [character]: glyph }));
  }

  /** The same as `set`, with an offer to undo it. */
  replace(character: string, glyph: Glyph): void {
    const before = this.all[character] ?? BLANK;
    this.set(character, glyph);
    if (!before.join('').includes('#') || before.join() === glyph.join()) return;
    this.#notices.post('replaced-glyph', {
      tone: 'info',
      text: `The bytes have replaced your drawing for ${nameOf(character)}.`,
      action: { label: 'Bring it back', run: () => this.set(character, before) },
    });
  }

  /**
   * Adds a text's glyphs and replaces none. Returns the text, in which a glyph whose character was
   * taken has its new character.
   */
  add(added: Glyphs, text = ''): string {
    this.#store.catchUp();
    const renamed = renameClashes({ text, glyphs: added }, this.all);
    this.#change((glyphs) => ({ ...glyphs, ...renamed.glyphs }));
    return renamed.text;
  }

  delete(character: string): void {
    const glyph = this.all[character];
    if (!glyph) return;
    const deleted = (this.#deleted = [...this.#undoable, { [character]: glyph }]);
    this.#change((glyphs) => without(glyphs, character));
    const names = inWords(deleted.flatMap(Object.keys).map(nameOf));
    this.#notices.post('deleted-glyph', {
      tone: 'info',
      text: `The ${deleted.length > 1 ? `glyphs for ${names} are` : `glyph for ${names} is`} deleted.`,
      action: { label: 'Undo', run: () => deleted.forEach((each) => this.add(each)) },
    });
  }

  get #undoable(): Glyphs[] {
    return this.#notices.all.has('deleted-glyph') ? this.#deleted : [];
  }

  #change(edit: (glyphs: Glyphs) => Glyphs): void {
    this.#store.save(({ glyphs }) => ({ glyphs: edit(glyphs) }));
    this.#onChange();
  }
}
