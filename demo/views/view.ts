import { LitElement } from 'lit';
import type { Workbench } from '../workbench/workbench.js';

/** A part of the page. It has no shadow root, so one style sheet and one set of ids serve all. */
export abstract class View extends LitElement {
  static override properties = { workbench: { attribute: false } };

  declare workbench: Workbench;

  #attached = new AbortController();

  override connectedCallback(): void {
    super.connectedCallback();
    this.#attached = new AbortController();
    this.follow(this.workbench);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#attached.abort();
  }

  /** Renders again on each `change` of `source`, while the view is in the page. */
  protected follow(source: EventTarget): void {
    const { signal } = this.#attached;
    source.addEventListener('change', () => this.requestUpdate(), { signal });
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}
