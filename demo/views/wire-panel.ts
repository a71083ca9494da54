import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import type { Entry } from '../workbench/wire-log.js';
import { toHex } from '../formats/hex.js';
import { button, checkbox } from './controls.js';
import './hex-box.js';
import { View } from './view.js';

export class WirePanel extends View {
  /** What was in the log when the user pressed Hold. */
  #held: readonly Entry[] | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    this.follow(this.workbench.connection.log);
  }

  protected override render(): TemplateResult {
    const { log } = this.workbench.connection;
    const hold = (entries?: readonly Entry[]): void => {
      this.#held = entries;
      this.requestUpdate();
    };
    const clear = (): void => {
      hold();
      log.clear();
    };
    return html`
      <div class="heading">
        <h2>On the wire <span>${log.total.toLocaleString('en')} bytes</span></h2>
        ${this.#held ? button('Follow', () => hold(), 'quiet') : button('Hold', () => hold(log.entries), 'quiet')}
        ${button('Clear', clear, 'quiet')}
      </div>
      <div class="log" role="group" aria-label="Wire log" tabindex="0">
        <ol>
          ${repeat(
            this.#held ?? log.entries,
            ({ id }) => id,
            (entry) => guard([entry], () => line(entry)),
          )}
        </ol>
      </div>
      ${log.repaintBytes > 0 ? this.#repaints() : nothing}
      <demo-hex .workbench=${this.workbench}></demo-hex>
    `;
  }

  #repaints(): TemplateResult {
    const { log } = this.workbench.connection;
    const toggle = (checked: boolean): void => {
      log.listsRepaints = checked;
      this.requestUpdate();
    };
    return html`<div class="repaints hint">
      <p>
        ${log.repaintBytes.toLocaleString('en')} more bytes repainted the screen, in case one was
        lost.
      </p>
      ${checkbox('List repaints', log.listsRepaints, toggle)}
    </div>`;
  }
}

function line({ name, bytes, codes, length, sentAt, isRepaint }: Entry): TemplateResult {
  const more = length > bytes.length ? ` and ${length - bytes.length} more` : '';
  const text = String.fromCharCode(...codes).replace(/[^ -~]/g, '·');
  const isText = name === 'Character' && /[!-~]/.test(text);
  return html`<li class="${sentAt ? 'first' : ''} ${isRepaint ? 'repaint' : ''}">
    <time>${sentAt?.toTimeString().slice(0, 8)}</time>
    <span class="name">${name}</span>
    <span
      ><code class="bytes">${toHex(bytes)}${more}</code>
      ${isText ? html`<q>${text}</q>` : nothing}</span
    >
  </li>`;
}

customElements.define('demo-wire', WirePanel);
