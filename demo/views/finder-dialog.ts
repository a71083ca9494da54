import { html, nothing, type TemplateResult } from 'lit';
import { FIRST_QUESTIONS, makersThatFit } from '../finder/clues.js';
import { Finder } from '../finder/finder.js';
import { lastQuestionOfRound } from '../finder/search.js';
import { MODELS, type ModelId, type ModuleOptions } from '../workbench/models.js';
import { button, errorMessage } from './controls.js';
import {
  boardQuestion,
  makerQuestion,
  portQuestion,
  powerQuestion,
  shapeQuestion,
} from './finder-questions.js';
import { foundStep, notFoundStep, trialStep, unsentStep } from './finder-search.js';
import { View } from './view.js';

/** The finder. It is a dialog, because on a phone it needs the whole screen. */
export class FinderDialog extends View {
  readonly #finder = new Finder(() => this.workbench.connection.disconnect());
  /** The step that was drawn last, so that the focus moves only when the step changes. */
  #step: unknown;
  /** The dialog has just opened on a search that was begun earlier. */
  #isResumed = false;
  /** Applies the result once the dialog has closed. Close and Escape leave this unset. */
  #applyResult: (() => void) | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    this.follow(this.#finder);
  }

  /** Opens it where the owner left it. */
  open(): void {
    // This pauses a check, whose display must not get the device when the dialog closes.
    if (this.workbench.mode === 'check') this.workbench.play();
    this.workbench.notices.dismiss('finder');
    this.querySelector('dialog')?.showModal();
    this.querySelector('h2')?.focus();
    this.#isResumed = this.#finder.answers.length > 0;
    this.requestUpdate();
    void this.#finder.resume();
  }

  protected override render(): TemplateResult {
    const finder = this.#finder;
    const { answers, search, found } = finder;
    const number = found ? undefined : search ? search.questionNumber : answers.length + 1;
    const most = lastQuestionOfRound(search?.round ?? 1);
    const place = number ? `Question ${number} of at most ${most}` : 'Find my display';
    return html`<dialog aria-label="Find my display" @close=${() => this.#finish()}>
      <section>
        <div class="heading">
          <p class="hint">${place}</p>
          ${answers.length > 0 ? button('Back', () => finder.back(), 'quiet') : nothing}
          ${button('Close', () => this.#close(), 'quiet')}
        </div>
        <progress aria-label="Progress" max=${most} value=${number ?? most}></progress>
        ${this.#isResumed ? this.#offerToStartOver() : nothing} ${this.#body()}
      </section>
    </dialog>`;
  }

  protected override willUpdate(): void {
    if (this.#currentStep() !== this.#step) this.#isResumed = false;
  }

  protected override updated(): void {
    const step = this.#currentStep();
    // A failure replaces the buttons, one of which may have had the focus.
    const hasFocus = this.contains(document.activeElement);
    if (step !== this.#step || !hasFocus)
      this.querySelector<HTMLElement>('dialog[open] h2')?.focus();
    this.#step = step;
  }

  #currentStep(): unknown {
    const { found, search, answers } = this.#finder;
    return found ?? search ?? answers;
  }

  #offerToStartOver(): TemplateResult {
    return html`<div class="heading">
      <p class="hint">This is where you left off.</p>
      ${button('Start over', () => this.#finder.reset(), 'quiet')}
    </div>`;
  }

  #body(): TemplateResult {
    const finder = this.#finder;
    const { search, found, failure } = finder;
    if (found) {
      const { options } = this.workbench.setupOf(found.model);
      return foundStep(finder, found, options, (chosen) => this.#use(chosen));
    }
    if (!search) return html`${this.#firstQuestion()} ${errorMessage(failure?.text)}`;
    if (!search.trial) return notFoundStep(finder, search);
    return failure ? unsentStep(finder, failure) : trialStep(finder, search, search.trial);
  }

  async #use(options: ModuleOptions): Promise<void> {
    const found = await this.#finder.locateFound();
    if (!found || !this.querySelector('dialog')?.open) return;
    this.#close(() => this.workbench.adopt({ ...found, setup: { ...found.setup, options } }));
  }

  #firstQuestion(): TemplateResult {
    const finder = this.#finder;
    const { answers, clues } = finder;
    const question = FIRST_QUESTIONS[answers.length];
    if (question === 'power') return powerQuestion(finder);
    if (question === 'shape') return shapeQuestion(finder);
    if (question !== 'maker') return portQuestion(finder);
    const pick = (model: ModelId): void => this.#close(() => this.workbench.setModel(model));
    if (makersThatFit(clues).length > 0) return makerQuestion(finder, pick);
    return boardQuestion(clues, pick);
  }

  #close(applyResult?: () => void): void {
    this.#applyResult = applyResult;
    this.querySelector('dialog')?.close();
  }

  async #finish(): Promise<void> {
    const { workbench } = this;
    const finder = this.#finder;
    const applyResult = this.#applyResult;
    this.#applyResult = undefined;
    await (applyResult ? finder.reset() : finder.pause());
    if (applyResult) {
      applyResult();
    } else if (finder.found) {
      // The workbench does not reconnect: it would give this unit the earlier one's commands.
      workbench.notices.post('finder', {
        tone: 'info',
        text: `The finder has found your display: ${MODELS[finder.found.model].name}. It is not in use yet.`,
        action: { label: 'Show what was found', run: () => this.open() },
      });
    } else if (
      !this.querySelector('dialog')?.open &&
      workbench.connection.status === 'disconnected'
    ) {
      workbench.reconnect();
    }
  }
}

customElements.define('demo-finder', FinderDialog);
