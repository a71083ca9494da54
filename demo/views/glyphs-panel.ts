import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Glyph, Module } from 'web-vfd';
import { messageOf } from '../workbench/errors.js';
import { nameOf, toGlyph } from '../workbench/glyphs.js';
import { toBytes } from '../workbench/rom.js';
import { toHex } from '../formats/hex.js';
import { glyphProgram } from '../formats/source.js';
import { codeListing } from './code-listing.js';
import { button, dotsIcon, errorMessage, ignoringDoubleClick } from './controls.js';
import './dot-editor.js';
import './row-bytes-box.js';
import { View } from './view.js';

export class GlyphsPanel extends View {
  #selected = '';
  #refusal: string | undefined;

  protected override render(): TemplateResult {
    const glyphs = Object.entries(this.workbench.shelf.all);
    const current = glyphs.find(([character]) => character === this.#selected) ?? glyphs[0];
    return html`
      <section>
        <h2>Your glyphs</h2>
        <p class="hint">
          A glyph is your own picture for a character. It shows wherever that character is in your
          text.
        </p>
        <div class="row">
          <div class="shelf" role="group" aria-label="Your glyphs">
            ${glyphs.map((entry) => this.#thumbnail(...entry, entry === current))}
          </div>
          <form class="row" @submit=${this.#add}>
            <label class="field short">
              <span>Character</span>
              <input name="character" placeholder="any" autocomplete="off" />
            </label>
            <button>New glyph</button>
          </form>
        </div>
        ${errorMessage(this.#refusal)}
      </section>
      ${current ? this.#editor(...current) : nothing}
    `;
  }

  #thumbnail(character: string, glyph: Glyph, selected: boolean): TemplateResult {
    return html`<button
      class="tile"
      aria-pressed=${selected}
      @click=${() => this.#select(character)}
    >
      ${dotsIcon(glyph.join(''))}<span>${nameOf(character)}</span>
    </button>`;
  }

  #editor(character: string, glyph: Glyph): TemplateResult {
    const { workbench } = this;
    const dots = glyph.join('');
    const edit = (edited: string): void => workbench.shelf.set(character, toGlyph(edited));
    const replace = (pasted: Glyph): void => workbench.shelf.replace(character, pasted);
    // The next glyph takes this one's place, and would get the second click.
    const remove = ignoringDoubleClick(() => workbench.shelf.delete(character));
    const inverse = dots.replace(/./g, (dot) => (dot === '#' ? '.' : '#'));
    return html`<section class="editor">
      <div>
        <h2>Click or drag</h2>
        <demo-dots .dots=${dots} .onEdit=${edit}></demo-dots>
      </div>
      <div>
        <div class="row">
          ${button('Show it', () => workbench.showGlyph(character), 'primary')}
          ${button('Invert', () => edit(inverse))}
          <button type="button" class="quiet" @click=${remove}>Delete</button>
        </div>
        ${keyed(character, html`<demo-row-bytes .glyph=${glyph} .onRead=${replace}></demo-row-bytes>`)}
        ${codeListing('Code', glyphProgram(workbench.model, workbench.setup, character, glyph))}
        ${definitionBytes(workbench.display.module, dots)}
      </div>
    </section>`;
  }

  #select(character: string): void {
    this.#selected = character;
    this.#refusal = undefined;
    this.requestUpdate();
  }

  readonly #add = (event: SubmitEvent): void => {
    event.preventDefault();
    const form = event.target as HTMLFormElement;
    const typed = new FormData(form).get('character') as string;
    try {
      this.#select(this.workbench.shelf.create(typed, this.workbench.glyphs));
      form.reset();
    } catch (error) {
      this.#refusal = messageOf(error);
      this.requestUpdate();
    }
  };
}

function definitionBytes({ name, dialect }: Module, dots: string): TemplateResult {
  const [slot] = dialect.slots;
  if (slot === undefined) {
    return html`<p class="caution">
      With its current options, the ${name} cannot show your own glyphs. It shows a substitute.
    </p>`;
  }
  return html`<p class="hint">
    These bytes load it into the first glyph slot of the ${name}:
    <code class="bytes">${toHex(toBytes(dialect.define(slot, dots)))}</code>
  </p>`;
}

customElements.define('demo-glyphs', GlyphsPanel);
