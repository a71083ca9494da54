import { html, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { FORMS, type Form } from '../commands/index.js';
import { findForms } from '../commands/search.js';
import './command-form.js';
import { valueOf } from './controls.js';
import { View } from './view.js';

/** On a phone, the forms of all commands would make a page many screens long. */
const narrow = matchMedia('(max-width: 30rem)');

export class CommandsPanel extends View {
  #filter = '';

  override connectedCallback(): void {
    super.connectedCallback();
    this.follow(narrow);
  }

  protected override render(): TemplateResult {
    const forms = FORMS[this.workbench.model] ?? [];
    const matching = findForms(this.workbench.display.module, forms, this.#filter);
    const onInput = (event: Event): void => {
      this.#filter = valueOf(event);
      this.requestUpdate();
    };
    return html`<section>
      <h2>Every command of the datasheet</h2>
      <p class="hint">Sending one pauses the example, so that you can see what it did.</p>
      <label class="field">
        <span>Filter the commands</span>
        <input
          placeholder="A word, or bytes such as 1B 48"
          autocomplete="off"
          spellcheck="false"
          @input=${onInput}
        />
      </label>
      <p class="hint" role="status">${matching.length} of ${forms.length} commands</p>
      <div class="commands">
        ${repeat(
          forms,
          (form) => form,
          // A form that is filtered out is only hidden, so it keeps what was entered in it.
          (form) => html`<div ?hidden=${!matching.includes(form)}>${this.#command(form)}</div>`,
        )}
      </div>
    </section>`;
  }

  #command(form: Form): TemplateResult {
    const fields = html`<demo-command .workbench=${this.workbench} .form=${form}></demo-command>`;
    if (!narrow.matches) return fields;
    return html`<details>
      <summary>${form.title} <code>${form.key}</code></summary>
      ${fields}
    </details>`;
  }
}

customElements.define('demo-commands', CommandsPanel);
