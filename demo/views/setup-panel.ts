import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { availableTransports, type LineSettings } from 'web-vfd';
import { range } from '../workbench/lists.js';
import { BAUD_RATES, type ModuleOptions } from '../workbench/models.js';
import { isSerial, TRANSPORTS, transportsFor, type TransportId } from '../workbench/transports.js';
import { connectSource } from '../formats/source.js';
import { button, checkbox, labelled, menu, type Option } from './controls.js';
import { listing } from './listing.js';
import { View } from './view.js';

const FLOW_CONTROL: Option<LineSettings['flowControl']>[] = [
  ['none', 'none'],
  ['hardware', 'RTS/CTS'],
];

const CYRILLIC: Option<ModuleOptions['cyrillic']>[] = [
  [undefined, 'Unknown: draw the letters'],
  ['cp1251', 'CP1251'],
  ['iso-8859-5', 'ISO-8859-5'],
];

export class SetupPanel extends View {
  protected override render(): TemplateResult {
    const { workbench } = this;
    const forget = (): void => workbench.disconnect({ forgets: true });
    return html`
      <section>
        <div class="heading">
          <h2 id="ways">How is it connected?</h2>
          ${workbench.rig.status === 'connected' ? button('Forget device', forget, 'quiet') : nothing}
        </div>
        <div class="ways" role="radiogroup" aria-labelledby="ways">
          ${transportsFor(workbench.model).map((id) => this.#way(id))}
        </div>
      </section>
      ${this.#lineSettings()} ${this.#chipSelect()} ${this.#moduleOptions()}
      <section>
        ${listing('The same in your page', connectSource(workbench.model, workbench.setup))}
      </section>
    `;
  }

  #way(transport: TransportId): TemplateResult {
    const { label, api, about } = TRANSPORTS[transport];
    const { error } = availableTransports()[transport];
    return html`<label>
      <input
        type="radio"
        name="transport"
        .checked=${live(transport === this.workbench.setup.transport)}
        @change=${() => this.workbench.setSetup({ transport })}
      />
      <strong>${label}</strong>
      <span class="badge ${error ? 'off' : ''}">${api}${error ? ': not here' : ''}</span>
      <span class="hint">${about} ${error?.message}</span>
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
    const rates = [...new Set([...BAUD_RATES.m0420sd, line.baudRate])].sort((a, b) => a - b);

    return html`<section>
      <h2>Line settings</h2>
      <p class="hint">
        It leaves the factory at ${factory.baudRate} baud, parity ${factory.parity}. If you see
        junk, the hardware check finds the right settings.
      </p>
      <div class="row">
        ${setting('Baud rate', 'baudRate', labelled(rates))}
        ${setting('Parity', 'parity', labelled(['none', 'even', 'odd']))}
        ${setting('Stop bits', 'stopBits', labelled([1, 2]))}
        ${setting('Flow control', 'flowControl', FLOW_CONTROL)}
      </div>
    </section>`;
  }

  #chipSelect(): TemplateResult | undefined {
    const { workbench } = this;
    if (workbench.setup.transport !== 'mcp2210') return;
    const pins = range(9).map((pin) => [pin, `GP${pin}`] as const);
    return html`<section>
      <h2>Wiring</h2>
      <div class="row">
        ${menu('Chip select', pins, workbench.setup.chipSelect, (chipSelect) =>
          workbench.setSetup({ chipSelect }),
        )}
      </div>
    </section>`;
  }

  #moduleOptions(): TemplateResult | undefined {
    const { model, setup } = this.workbench;
    const { cyrillic, foldPunctuation = false, digits = 16, reversed = false } = setup.options;
    const set = (changes: ModuleOptions): void =>
      this.workbench.setSetup({ options: { ...setup.options, ...changes } });
    const controls = {
      m202md20cy: [
        menu('Cyrillic table', CYRILLIC, cyrillic, (cyrillic) => set({ cyrillic })),
        checkbox('Fold . and , into the cell before', foldPunctuation, (foldPunctuation) =>
          set({ foldPunctuation }),
        ),
      ],
      m66004: [
        menu('Digits', labelled(range(8, 9)), digits, (digits) => set({ digits })),
        checkbox('The first digit is at the right', reversed, (reversed) => set({ reversed })),
      ],
      m0420sd: undefined,
      svc2004a: undefined,
    }[model];
    if (!controls) return;
    return html`<section>
      <h2>This unit</h2>
      <div class="row">${controls}</div>
    </section>`;
  }
}

customElements.define('demo-setup', SetupPanel);
