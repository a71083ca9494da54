import { html, nothing, type TemplateResult } from 'lit';
import { CheckSession } from '../check/session.js';
import { earlierChecks } from './check-archive.js';
import { outcome } from './check-outcome.js';
import { pausedStep, step } from './check-step.js';
import { button } from './controls.js';
import { View } from './view.js';

export class CheckPanel extends View {
  declare openFinder: () => void;

  #cachedSession: CheckSession | undefined;
  /** The step that was drawn last, so that the focus moves only when the step changes. */
  #step: unknown;

  /** It is made on first use, because an element has no workbench in its constructor. */
  get #session(): CheckSession {
    return (this.#cachedSession ??= new CheckSession(this.workbench));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.follow(this.#session);
  }

  protected override render(): TemplateResult {
    const session = this.#session;
    const { check, question, pause } = session;
    if (!check) return html`${this.#introduction()} ${earlierChecks(session)}`;
    if (!question) return outcome(session, check, this.openFinder);
    return pause ? pausedStep(session, question, pause) : step(session, check, question);
  }

  /** A step that changes by itself, as at an unplug, takes the focus from no other part of the page. */
  protected override updated(): void {
    const { check, pictures } = this.#session;
    const step = check?.question ? (pictures ?? this.#step) : check;
    if (step === this.#step) return;
    this.#step = step;
    const { activeElement, body } = document;
    if (activeElement === body || this.contains(activeElement)) void this.#showStep();
  }

  async #showStep(): Promise<void> {
    this.querySelector('h2')?.focus({ preventScroll: true });
    // The page cannot scroll far enough until the pictures have their height.
    await Promise.all(
      Array.from(this.querySelectorAll('vfd-display'), (one) => one.updateComplete),
    );
    this.scrollIntoView({ block: 'start' });
  }

  #introduction(): TemplateResult {
    const session = this.#session;
    const { connection, display } = this.workbench;
    const isRehearsal = connection.status !== 'connected';
    return html`<section class="prose">
      <h2 tabindex="-1">Check your ${display.module.name}</h2>
      <p>
        This library was written from datasheets, which leave some questions open. This check
        answers them for your unit, in a few minutes.
      </p>
      <ol>
        <li>Each step sends a few bytes. No step changes a stored setting.</li>
        <li>You pick the picture that looks like your glass.</li>
        <li>You get the options for your unit, and a report to keep and to send us.</li>
      </ol>
      ${session.wasRehearsalEnded && !isRehearsal ? html`<p class="caution" role="status">A display is connected now, so the rehearsal has ended. Its answers were about the mirror.</p>` : nothing}
      <div class="row">
        ${button(isRehearsal ? 'Rehearse on the mirror' : 'Start the check', () => session.start(), isRehearsal ? '' : 'primary')}
      </div>
      <p class="hint">
        ${isRehearsal ? 'A rehearsal uses only the mirror, which is the display drawn on this page. For the real check, connect first. It is fine if the glass shows junk.' : ''}
      </p>
    </section>`;
  }
}

customElements.define('demo-check', CheckPanel);
