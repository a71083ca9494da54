import { html, nothing, type TemplateResult } from 'lit';
import { Finder, type Found } from '../finder/finder.js';
import { button, problem } from './controls.js';
import { foundStep, missedStep, trialStep, wayStep } from './finder-steps.js';
import { View } from './view.js';

/** The finder, over the page: on a phone it needs the whole screen. */
export class FinderDialog extends View {
  readonly #finder = new Finder(() => this.workbench.rig.disconnect(false));
  /** Which step was last drawn, so that the focus moves only to a new one. */
  #step: unknown;
  /** What to use once the dialog has closed. Close and Escape leave the settings as they were. */
  #chosen: Found | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    this.follow(this.#finder);
  }

  open(): void {
    this.querySelector('dialog')?.showModal();
  }

  protected override render(): TemplateResult {
    const finder = this.#finder;
    const { search, found, failure } = finder;
    const back = (): Promise<void> =>
      search?.sightings.length ? finder.go(search.back()) : finder.restart();
    return html`<dialog aria-label="Find my display" @close=${() => this.#finish()}>
      <section>
        <div class="heading">
          <p class="hint">Find my display</p>
          ${search || found ? button('Back', back, 'quiet') : nothing}
          ${button('Close', () => this.#close(), 'quiet')}
        </div>
        ${this.#body()} ${problem(failure)}
      </section>
    </dialog>`;
  }

  protected override updated(): void {
    const step = this.#finder.found ?? this.#finder.search;
    if (step !== this.#step) this.querySelector('h2')?.focus();
    this.#step = step;
  }

  #body(): TemplateResult {
    const finder = this.#finder;
    const { search, found } = finder;
    if (found) {
      return foundStep(found, {
        use: () => this.#close(found),
        relabel: (model) => {
          finder.found = { ...found, model };
          this.requestUpdate();
        },
      });
    }
    if (!search) return wayStep(finder);
    return search.trial ? trialStep(finder, search, search.trial) : missedStep(finder, search);
  }

  #close(chosen?: Found): void {
    this.#chosen = chosen;
    this.querySelector('dialog')?.close();
  }

  async #finish(): Promise<void> {
    const [{ workbench }, found] = [this, this.#chosen];
    this.#chosen = undefined;
    await this.#finder.restart();
    if (found) workbench.adopt(found);
    else if (workbench.rig.status === 'disconnected') workbench.reconnect();
  }
}

customElements.define('demo-finder', FinderDialog);
