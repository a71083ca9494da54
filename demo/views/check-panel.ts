import { html, type TemplateResult } from 'lit';
import type { Display } from 'web-vfd';
import { HardwareCheck, type Answer } from '../check/hardware-check.js';
import { foundNoLine } from '../check/report.js';
import { outcome } from './check-outcome.js';
import { step } from './check-step.js';
import { button } from './controls.js';
import { View } from './view.js';

export class CheckPanel extends View {
  declare openFinder: () => void;

  #check: HardwareCheck | undefined;
  /** One for each choice, once the probe has been sent. */
  #pictures: Display[] | undefined;
  /** The display that sends the probes, and its line settings. */
  #lent: { display: Promise<Display>; line: string } | undefined;

  protected override willUpdate(): void {
    if (this.#check?.subject.model !== this.workbench.model) this.#check = undefined;
  }

  protected override render(): TemplateResult {
    const check = this.#check;
    if (!check) return this.#introduction();
    const again = (): Promise<void> => this.#go(undefined);
    if (!check.question) return outcome(check, again, this.openFinder);

    const { mode, rig } = this.workbench;
    const isCutOff =
      !check.subject.isRehearsal && !['connected', 'connecting'].includes(rig.status);
    if (mode !== 'check' || isCutOff) return this.#interruption(check, isCutOff);
    return step(check, check.question, this.#pictures, {
      answer: (answer: Answer) => this.#go(check.answer(answer)),
      back: () => this.#go(check.back()),
      resend: () => this.#go(check),
      send: (bytes) => this.workbench.send(bytes),
      stop: again,
    });
  }

  #introduction(): TemplateResult {
    const { model, setup, rig, display } = this.workbench;
    const isRehearsal = rig.status !== 'connected';
    const start = (): Promise<void> => this.#go(new HardwareCheck({ model, setup, isRehearsal }));
    return html`<section class="prose">
      <h2 tabindex="-1">Check your ${display.module.name}</h2>
      <p>
        This library was written from datasheets, and they leave some things open. Your module can
        settle them in a few minutes.
      </p>
      <ol>
        <li>Each step sends a short probe. None of them changes a stored setting.</li>
        <li>You pick the picture that looks like your glass.</li>
        <li>You get the options for your unit, and a report to share.</li>
      </ol>
      <div class="row">
        ${button(isRehearsal ? 'Rehearse on the mirror' : 'Start the check', start, isRehearsal ? '' : 'primary')}
      </div>
      <p class="hint">
        ${isRehearsal ? 'For the real check, connect first. It is fine if the glass shows junk.' : ''}
      </p>
    </section>`;
  }

  #interruption(check: HardwareCheck, isCutOff: boolean): TemplateResult {
    return html`<section class="prose">
      <h2 tabindex="-1">The check is paused</h2>
      <p>${isCutOff ? 'Connect the module again.' : ''} Your answers are kept.</p>
      <div class="row">
        ${isCutOff ? '' : button('Carry on', () => this.#go(check), 'primary')}
        ${button('Stop', () => this.#go(undefined), 'quiet')}
      </div>
    </section>`;
  }

  async #go(check: HardwareCheck | undefined): Promise<void> {
    this.#check = check;
    this.#pictures = undefined;
    this.requestUpdate();
    if (check?.question) {
      await this.#probe(check);
      const pictures = await Promise.all(check.question.choices.map((one) => check.draw(one)));
      if (check !== this.#check) return;
      this.#pictures = pictures;
      this.requestUpdate();
    } else if (check && !check.subject.isRehearsal && !foundNoLine(check)) {
      this.workbench.setSetup(check.setup);
    } else if (this.workbench.mode === 'check') {
      this.workbench.play();
    }
    await this.updateComplete;
    this.querySelector('h2')?.focus({ preventScroll: true });
    this.scrollIntoView({ block: 'start' });
  }

  async #probe(check: HardwareCheck): Promise<void> {
    const { workbench } = this;
    const { bytes, line } = check.probe;
    const key = JSON.stringify(line);
    if (workbench.mode !== 'check' || this.#lent?.line !== key) {
      this.#lent = { display: workbench.lendToCheck(line), line: key };
    }
    await (await this.#lent.display).send(bytes);
  }
}

customElements.define('demo-check', CheckPanel);
