import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { availableTransports, type LineSettings } from 'web-vfd';
import { cautionFor } from '../workbench/cautions.js';
import { messageOf } from '../workbench/errors.js';
import { range } from '../workbench/lists.js';
import { MODELS, type ModelId, type ModuleOptions } from '../workbench/models.js';
import { PARITIES } from '../workbench/framing.js';
import type { OptionField } from '../workbench/profile.js';
import { BAUD_RATES, profileOf } from '../workbench/profiles.js';
import type { TransportId } from '../workbench/settings.js';
import { isSerial, TRANSPORTS, transportsFor } from '../workbench/transports.js';
import { helloProgram } from '../formats/source.js';
import { codeListing } from './code-listing.js';
import { checkbox, errorMessage, toOptions, menu, type Option } from './controls.js';
import { scannerProofButton } from './scanner-proof.js';
import { View } from './view.js';

const FLOW_CONTROL: Option<LineSettings['flowControl']>[] = [
  ['none', 'none'],
  ['hardware', 'RTS/CTS'],
];

export class SetupPanel extends View {
  #refusal: { model: ModelId; message: string } | undefined;

  protected override render(): TemplateResult {
    const { workbench } = this;
    const forget = scannerProofButton('Forget device', () => workbench.forgetDevice(), {
      restingId: 'ways',
      className: 'quiet',
    });
    return html`
      <section>
        <div class="heading">
          <h2 id="ways" tabindex="-1">How is it connected?</h2>
          ${workbench.connection.status === 'connected' ? forget : nothing}
        </div>
        <div class="ways" role="radiogroup" aria-labelledby="ways">
          ${transportsFor(workbench.model).map((id) => this.#transportChoice(id))}
        </div>
      </section>
      ${this.#lineSettings()} ${this.#chipSelect()} ${this.#moduleOptions()}
      <section>
        ${codeListing('The same in your page', helloProgram(workbench.model, workbench.setup))}
      </section>
    `;
  }

  #transportChoice(transport: TransportId): TemplateResult {
    const { label, api, about } = TRANSPORTS[transport];
    const caution = cautionFor(this.workbench.model, transport);
    const { error } = availableTransports()[transport];
    return html`<label>
      <input
        type="radio"
        name="transport"
        .checked=${live(transport === this.workbench.setup.transport)}
        @change=${() => this.workbench.setSetup({ transport })}
      />
      <strong>${label}</strong>
      <span class="badge ${error ? 'off' : ''}">${api}${error ? ': not available' : ''}</span>
      <span class="hint">${about} ${error?.message}</span>
      ${caution ? html`<span class="caution">${caution}</span>` : nothing}
    </label>`;
  }

  #lineSettings(): TemplateResult | undefined {
    const { workbench } = this;
    const factory = workbench.display.module.wiring.serial;
    if (!factory || !isSerial(workbench.setup)) return;
    const line = { ...factory, ...workbench.setup.line };
    const setting = <Key extends keyof LineSettings>(
      label: string,
      key: Key,
      options: readonly Option<LineSettings[Key]>[],
    ): TemplateResult =>
      menu(label, options, line[key], (value) =>
        workbench.setSetup({ line: { ...workbench.setup.line, [key]: value } }),
      );
    const rates = [...new Set([...BAUD_RATES, line.baudRate])].sort((a, b) => a - b);

    return html`<section>
      <h2>Line settings</h2>
      <p class="hint">
        It leaves the factory at ${factory.baudRate} baud, parity ${factory.parity}. If you see
        junk, the hardware check finds the right settings.
      </p>
      <div class="row">
        ${setting('Baud rate', 'baudRate', toOptions(rates))}
        ${setting('Parity', 'parity', toOptions(PARITIES))}
        ${setting('Stop bits', 'stopBits', toOptions([1, 2]))}
        ${setting('Flow control', 'flowControl', FLOW_CONTROL)}
      </div>
    </section>`;
  }

  #chipSelect(): TemplateResult | undefined {
    const { workbench } = this;
    if (workbench.setup.transport !== 'mcp2210') return;
    const { chipSelect } = workbench.setup;
    // The chip has nine pins, but GP8 is only an input.
    const pins = range(8).map((pin): Option<number> => [pin, `GP${pin}`]);
    const isInput = chipSelect >= pins.length;
    if (isInput) pins.push([chipSelect, `GP${chipSelect}, as saved`]);
    return html`<section>
      <h2>Wiring</h2>
      <div class="row">
        ${menu('Chip select', pins, chipSelect, (chipSelect) => workbench.setSetup({ chipSelect }))}
      </div>
      ${isInput ? html`<p class="caution">The current datasheet says that GP8 is only an input, so it may not work. Choose another pin.</p>` : nothing}
    </section>`;
  }

  #moduleOptions(): TemplateResult | undefined {
    const { model, borrowsOptions } = this.workbench;
    const fields = profileOf(model).options ?? [];
    const size = this.#size();
    if (fields.length === 0 && !size) return;
    return html`<section>
      <h2>This unit</h2>
      ${borrowsOptions ? html`<p class="caution">These are your own options. The link is drawn with its sender’s, until you change one or connect.</p>` : nothing}
      <div class="row">${size} ${fields.map((field) => this.#option(field))}</div>
      ${errorMessage(this.#refusal?.model === model ? this.#refusal.message : undefined)}
    </section>`;
  }

  /** One menu sets both `rows` and `columns`, because only some pairs are made. */
  #size(): TemplateResult | undefined {
    const { model, setup } = this.workbench;
    const { sizes = [], ...usual } = MODELS[model];
    if (sizes.length < 2) return;
    const { rows = usual.rows, columns = usual.columns } = setup.options;
    const current = sizes.find((size) => size.rows === rows && size.columns === columns);
    const entries = sizes.map((size) => [size, `${size.columns}×${size.rows}`] as const);
    return menu('Size', entries, current, (size) => this.#setOptions({ ...size }));
  }

  /** Two options may rule each other out, and the library then says so. */
  #setOptions(changes: ModuleOptions): void {
    const { model, setup } = this.workbench;
    try {
      this.workbench.setSetup({ options: { ...setup.options, ...changes } });
      this.#refusal = undefined;
    } catch (error) {
      this.#refusal = { model, message: messageOf(error) };
    }
    this.requestUpdate();
  }

  #option({ name, label, choices }: OptionField): TemplateResult {
    const { options } = this.workbench.setup;
    const set = (value: unknown): void => this.#setOptions({ [name]: value });
    if (!choices) return checkbox(label, options[name] === true, set);
    const current = options[name] ?? choices[0]?.[0];
    const isListed = choices.some(([value]) => value === current);
    const entries = isListed ? choices : [...choices, [current, 'As the check found'] as const];
    return menu(label, entries, current, set);
  }
}

customElements.define('demo-setup', SetupPanel);
