import { html, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { FORMS } from '../commands/index.js';
import './command-form.js';
import { View } from './view.js';

export class CommandsPanel extends View {
  protected override render(): TemplateResult {
    const { workbench } = this;
    return html`<section>
      <h2>Every command of the datasheet</h2>
      <p class="hint">Sending one pauses the example, so that you can see what it did.</p>
      <div class="commands">
        ${repeat(
          FORMS[workbench.model] ?? [],
          (form) => form,
          (form) => html`<demo-command .workbench=${workbench} .form=${form}></demo-command>`,
        )}
      </div>
    </section>`;
  }
}

customElements.define('demo-commands', CommandsPanel);
