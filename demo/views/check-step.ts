import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Display } from 'web-vfd';
import type { Answer, HardwareCheck } from '../check/hardware-check.js';
import type { Question } from '../check/question.js';
import type { CheckSession, Pause } from '../check/session.js';
import { framingName } from '../workbench/framing.js';
import { closeUp, closeUpWidth } from './check-close-up.js';
import { button, ignoringDoubleClick, valueOf } from './controls.js';

/** One question of the check. */
export function step(
  session: CheckSession,
  check: HardwareCheck,
  question: Question,
): TemplateResult {
  const { pictures, isFollowUpSent } = session;
  const { topic, about, followUp } = question;
  const { step, steps, questionOfStep } = check.progress;
  const isWaiting = followUp !== undefined && !isFollowUpSent;
  const place = `Step ${step} of ${steps}${questionOfStep > 1 ? `, try ${questionOfStep}` : ''}`;
  return html`<section class="step">
    <div class="heading">
      <p class="hint">${place}</p>
      ${check.results.length > 0 ? button('Back', () => session.back(), 'quiet') : nothing}
      ${button('Send again', () => session.send(), 'quiet')}
      ${button('Stop', () => session.stop(), 'quiet')}
    </div>
    <progress aria-label="Progress" max=${steps} value=${step - 1}></progress>
    <h2 tabindex="-1">${topic}</h2>
    <p>${about}</p>
    ${followUp && pictures ? html`<div class="row">${button(followUp.label, () => session.sendFollowUp(), isWaiting ? 'primary' : '')}</div>` : nothing}
    ${pictures ? answers(session, question, pictures, isWaiting) : html`<p class="hint">Sending…</p>`}
  </section>`;
}

/** @param isWaiting - The question's follow-up has not been sent, so there is nothing to judge yet. */
function answers(
  session: CheckSession,
  { choices }: Question,
  pictures: readonly Display[],
  isWaiting: boolean,
): TemplateResult {
  const width = closeUpWidth(pictures);
  const isYesOrNo = choices.length === 1;
  const answer = (pick: Answer['pick']) => ignoringDoubleClick(() => session.answer(pick));
  const verdict = (label: string, pick: Answer['pick']): TemplateResult =>
    html`<button type="button" ?disabled=${isWaiting} @click=${answer(pick)}>${label}</button>`;
  const choice = (display: Display, index: number): TemplateResult =>
    html`<button type="button" class="choice" ?disabled=${isWaiting} @click=${answer(index)}>
      <span>
        ${isYesOrNo ? nothing : html`<b>${String.fromCharCode(0x41 + index)}</b>`}
        ${choices[index]?.caption}
      </span>
      <vfd-display
        aria-hidden="true"
        ?hidden=${width !== undefined}
        .display=${display}
      ></vfd-display>
      ${width === undefined ? nothing : closeUp(display, width)}
    </button>`;

  return html`<form @submit=${(event: Event) => event.preventDefault()}>
    <h3>${isYesOrNo ? 'Is this on your glass?' : 'Which is on your glass?'}</h3>
    <div class="choices">${pictures.map(choice)}</div>
    <div class="row">
      <label class="field grow">
        <span>A note</span>
        <input
          autocomplete="off"
          maxlength="300"
          .value=${live(session.note)}
          @input=${(event: Event) => (session.note = valueOf(event))}
        />
      </label>
      ${isYesOrNo ? verdict('Yes', 0) : nothing}
      ${verdict(['No', 'Neither'][choices.length - 1] ?? 'None of these', 'neither')}
      <button type="button" class="quiet" @click=${answer('skipped')}>Skip</button>
    </div>
  </form>`;
}

const PAUSES: Record<Pause, string> = {
  interrupted:
    'Your answers are kept. Continue if this is the same unit. For another unit, stop and start a new check.',
  disconnected:
    'The display is not connected. Plug it in, and press Connect if it does not come back by itself. Your answers are kept.',
  'line-refused':
    'The port did not open with these line settings, so nothing was sent. Your adapter may not have them. If another program has the port, close it, and the check goes on by itself.',
};

export function pausedStep(
  session: CheckSession,
  { line }: Question,
  pause: Pause,
): TemplateResult {
  const skip = ignoringDoubleClick(() => session.answer('skipped'));
  return html`<section class="prose">
    <h2 tabindex="-1">The check is paused</h2>
    <p role="status">${PAUSES[pause]}</p>
    <div class="row">
      ${pause === 'interrupted' ? button('Continue', () => session.send(), 'primary') : nothing}
      ${pause === 'line-refused' && line ? html`<button type="button" class="primary" @click=${skip}>Skip ${framingName(line)}</button>` : nothing}
      ${button('Stop', () => session.stop(), 'quiet')}
    </div>
  </section>`;
}
