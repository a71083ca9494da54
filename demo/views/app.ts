import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { describeModel, MODEL_IDS } from '../workbench/profiles.js';
import { moveFocus } from './arrow-keys.js';
import './check-panel.js';
import './commands-panel.js';
import { button, menu } from './controls.js';
import './finder-dialog.js';
import type { FinderDialog } from './finder-dialog.js';
import './glyphs-panel.js';
import { linkBanner } from './link-banner.js';
import './rom-panel.js';
import './examples-panel.js';
import './setup-panel.js';
import { stage, STATUS_ID } from './stage.js';
import { View } from './view.js';
import './wire-panel.js';

const TABS = ['Examples', 'Setup', 'Commands', 'Glyphs', 'ROM', 'Check', 'Wire'] as const;

type Tab = (typeof TABS)[number];

/** With room for two columns, the wire log stays under the display and needs no tab. */
const twoColumns = matchMedia('(min-width: 62rem)');

export class App extends View {
  #tab: Tab = 'Examples';
  /** A panel is made when it is first opened, and then kept, so that its fields keep their values. */
  readonly #opened = new Set<Tab>();

  override connectedCallback(): void {
    super.connectedCallback();
    this.follow(twoColumns);
  }

  /** If the status changes by itself and removes the focused button, the focus goes to the status. */
  protected override update(changed: PropertyValues): void {
    const focused = this.querySelector('.link-bar > button:focus');
    super.update(changed);
    if (focused?.isConnected === false)
      document.getElementById(STATUS_ID)?.focus({ preventScroll: true });
  }

  protected override render(): TemplateResult {
    const { workbench } = this;
    const tabs = TABS.filter((tab) => tab !== 'Wire' || !twoColumns.matches);
    const current = tabs.includes(this.#tab) ? this.#tab : 'Examples';
    this.#opened.add(current);
    const models = MODEL_IDS.map((id) => [id, describeModel(id)] as const);

    return html`
      <header>
        <h1>web-vfd <span>workbench</span></h1>
        ${menu('Module', models, workbench.model, (model) => workbench.setModel(model))}
        ${button('Find my display', this.#openFinder, workbench.modelChosen ? '' : 'primary')}
      </header>
      <main>
        <div class="instrument">
          ${stage(workbench, this.#openFinder)} ${linkBanner(workbench)}
          <div class="notices">${this.#notices()}</div>
          ${twoColumns.matches ? this.#panel('Wire') : nothing}
        </div>
        <div class="tools">
          <div role="tablist" aria-label="Tools" @keydown=${this.#onTabKey}>
            ${tabs.map((tab) => this.#tabButton(tab, tab === current))}
          </div>
          ${tabs.map(
            (tab) =>
              html`<div
                role="tabpanel"
                id="panel-${tab}"
                aria-labelledby="tab-${tab}"
                ?hidden=${tab !== current}
              >
                ${this.#opened.has(tab) ? this.#panel(tab) : nothing}
              </div>`,
          )}
        </div>
      </main>
      <demo-finder .workbench=${workbench}></demo-finder>
    `;
  }

  readonly #openFinder = (): void => this.querySelector<FinderDialog>('demo-finder')?.open();

  readonly #onTabKey = (event: KeyboardEvent): void => moveFocus(event)?.click();

  #tabButton(tab: Tab, selected: boolean): TemplateResult {
    const select = (): void => {
      this.#tab = tab;
      this.requestUpdate();
    };
    return html`<button
      role="tab"
      id="tab-${tab}"
      aria-controls="panel-${tab}"
      aria-selected=${selected}
      tabindex=${selected ? 0 : -1}
      @click=${select}
    >
      ${tab}
    </button>`;
  }

  #panel(tab: Tab): TemplateResult {
    const { workbench } = this;
    return {
      Examples: html`<demo-examples .workbench=${workbench}></demo-examples>`,
      Setup: html`<demo-setup .workbench=${workbench}></demo-setup>`,
      Commands: html`<demo-commands .workbench=${workbench}></demo-commands>`,
      Glyphs: html`<demo-glyphs .workbench=${workbench}></demo-glyphs>`,
      ROM: html`<demo-rom .workbench=${workbench}></demo-rom>`,
      Check: html`<demo-check
        .workbench=${workbench}
        .openFinder=${this.#openFinder}
      ></demo-check>`,
      Wire: html`<demo-wire .workbench=${workbench}></demo-wire>`,
    }[tab];
  }

  #notices(): TemplateResult[] {
    const { notices } = this.workbench;
    return Array.from(notices.all, ([topic, { text, tone, action }]) => {
      const dismiss = (): void => notices.dismiss(topic);
      const act = (): void => {
        dismiss();
        action?.run();
      };
      return html`<div class="notice ${tone}">
        <p role=${tone === 'warning' ? 'alert' : 'status'}>${text}</p>
        ${action ? button(action.label, act) : nothing} ${button('Dismiss', dismiss, 'quiet')}
      </div>`;
    });
  }
}

customElements.define('demo-app', App);
