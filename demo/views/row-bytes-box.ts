import { html, LitElement, type PropertyValues, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Glyph } from 'web-vfd';
import { readRowBytes, writeRowBytes } from '../formats/row-bytes.js';
import { messageOf } from '../workbench/errors.js';
import { isSameGlyph } from '../workbench/glyphs.js';
import { errorMessage, valueOf } from './controls.js';

/** A glyph's row bytes, to copy or to paste over. */
export class RowBytesBox extends LitElement {
  static override properties = { glyph: { attribute: false } };

  declare glyph: Glyph;
  declare onRead: (glyph: Glyph) => void;

  /** What the user has entered and not yet used. */
  #draft: string | undefined;
  #refusal: string | undefined;

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has('glyph') && !isSameGlyph(changed.get('glyph'), this.glyph)) this.#enter();
  }

  protected override render(): TemplateResult {
    return html`<form class="row" @submit=${this.#use}>
        <label class="field grow">
          <span>Row bytes, as on an Arduino</span>
          <textarea
            rows="2"
            aria-invalid=${this.#refusal !== undefined}
            autocapitalize="off"
            spellcheck="false"
            .value=${live(this.#draft ?? writeRowBytes(this.glyph))}
            @input=${(event: Event) => this.#enter(valueOf(event))}
          ></textarea>
        </label>
        <button>Use these bytes</button>
      </form>
      ${errorMessage(this.#refusal)}`;
  }

  #enter(draft?: string): void {
    this.#draft = draft;
    this.#refusal = undefined;
    this.requestUpdate();
  }

  readonly #use = (event: Event): void => {
    event.preventDefault();
    try {
      if (this.#draft !== undefined) this.onRead(readRowBytes(this.#draft));
      this.#enter();
    } catch (error) {
      this.#refusal = messageOf(error);
      this.requestUpdate();
    }
  };
}

customElements.define('demo-row-bytes', RowBytesBox);
