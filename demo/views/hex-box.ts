import { html, nothing, type TemplateResult } from 'lit';
import type { Module } from 'web-vfd';
import { messageOf } from '../workbench/errors.js';
import { sampleBytes } from '../workbench/rom.js';
import { HexError, parseHex, toHex } from '../formats/hex.js';
import { errorMessage } from './controls.js';
import { View } from './view.js';

/** Whether the library puts all the bytes of one send into a single chip-select pulse. */
function takesOneCommand(module: Module): boolean {
  const { decoder } = module;
  return !!decoder.framed && !decoder.decode([...sampleBytes(module)], decoder.powerOn()).givesBack;
}

/** Sends bytes typed or pasted as hex. If one of them is wrong, none is sent. */
export class HexBox extends View {
  #refusal: string | undefined;

  protected override render(): TemplateResult {
    const { module } = this.workbench.display;
    return html`<form @submit=${this.#send}>
        <textarea
          rows="1"
          aria-label="Hex to send"
          aria-invalid=${this.#refusal !== undefined}
          placeholder=${toHex(sampleBytes(module))}
          autocapitalize="off"
          spellcheck="false"
          @input=${() => this.#refuse(undefined)}
          @keydown=${this.#onKey}
        ></textarea>
        <button>Send hex</button>
      </form>
      ${takesOneCommand(module) ? html`<p class="hint">On this display, send one command at a time.</p>` : nothing}
      ${errorMessage(this.#refusal)}`;
  }

  readonly #onKey = (event: KeyboardEvent): void => {
    if (event.key === 'Enter' && !event.shiftKey && !event.isComposing) this.#send(event);
  };

  readonly #send = (event: Event): void => {
    event.preventDefault();
    const box = this.querySelector('textarea');
    if (!box) return;
    try {
      const bytes = parseHex(box.value);
      if (bytes.length > 0) this.workbench.send(bytes);
      this.#refuse(bytes.length > 0 ? undefined : 'There are no bytes to send.');
    } catch (error) {
      this.#refuse(`${messageOf(error)} Nothing was sent.`);
      box.focus();
      if (error instanceof HexError) box.setSelectionRange(error.start, error.end);
    }
  };

  #refuse(message: string | undefined): void {
    this.#refusal = message;
    this.requestUpdate();
  }
}

customElements.define('demo-hex', HexBox);
