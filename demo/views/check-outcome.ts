import { html, nothing, type TemplateResult } from 'lit';
import type { HardwareCheck } from '../check/hardware-check.js';
import { findingsOf, foundNoLine, reportOf } from '../check/report.js';
import type { CheckSession } from '../check/session.js';
import type { SetupChange } from '../check/setup-changes.js';
import { helloProgram, literal } from '../formats/source.js';
import { framingName } from '../workbench/framing.js';
import { REPORT_REQUEST, storageWarning } from './check-archive.js';
import { codeListing } from './code-listing.js';
import { button, ignoringDoubleClick } from './controls.js';
import { textListing } from './listing.js';

export function outcome(
  session: CheckSession,
  check: HardwareCheck,
  openFinder: () => void,
): TemplateResult {
  const failed = foundNoLine(check);
  const quietButton = (label: string, action: () => unknown): TemplateResult =>
    html`<button type="button" class="quiet" @click=${ignoringDoubleClick(action)}>
      ${label}
    </button>`;
  return html`<section>
    <div class="heading">
      <h2 tabindex="-1">${failed ? 'Nothing could be read' : 'The check is done'}</h2>
      ${check.results.length > 0 ? quietButton('Back', () => session.back()) : nothing}
      ${quietButton('Start over', () => session.stop())}
    </div>
    ${failed ? advice(check, openFinder) : options(check, session.changes)}
    ${check.subject.isRehearsal ? nothing : html`${REPORT_REQUEST} ${storageWarning(session)}`}
    ${textListing('The report', reportOf(check))}
  </section>`;
}

function options(check: HardwareCheck, changes: readonly SetupChange[]): TemplateResult {
  const { model, isRehearsal } = check.subject;
  const verdict = isRehearsal
    ? 'That was a rehearsal, so nothing has been changed.'
    : 'The code has only the options that you confirmed. They have been set in the Setup tab too.';
  const unexpected = findingsOf(check)
    .filter(({ isUnexpected }) => isUnexpected)
    .map(({ topic, text }) => `${topic}: ${text}`);
  const replaced = changes
    .filter(({ before }) => before !== undefined)
    .map(
      ({ name, before, after }) =>
        `${name} was ${literal(before)}, and is now ${after === undefined ? 'off' : literal(after)}`,
    );
  const unconfirmed = Object.keys(check.unconfirmedOptions).join(', ');
  return html`<p>${verdict}</p>
    ${warning('The library does not expect these answers, so it may draw wrong pictures on your unit:', unexpected)}
    ${warning('Your answers have replaced these settings of yours:', replaced)}
    ${unconfirmed ? html`<p class="hint">The code leaves out these options, which you set yourself and did not confirm: ${unconfirmed}. They are still set in the Setup tab.</p>` : nothing}
    ${codeListing('The options to pass', helloProgram(model, check.setup))}`;
}

function warning(text: string, items: readonly string[]): TemplateResult | typeof nothing {
  if (items.length === 0) return nothing;
  return html`<div class="caution">
    <p>${text}</p>
    <ul>
      ${items.map((item) => html`<li>${item}</li>`)}
    </ul>
  </div>`;
}

function advice({ results }: HardwareCheck, openFinder: () => void): TemplateResult {
  const skipped = results.flatMap(({ question: { line }, pick }) =>
    line && pick === 'skipped' ? framingName(line) : [],
  );
  return html`<p>
      No line setting that was tried gave readable text. It may be another model: the finder tries
      them all. Otherwise check the power, the wiring and the signal levels.
    </p>
    ${skipped.length > 0 ? html`<p class="caution">These were skipped, and may work with another adapter: ${skipped.join(', ')}.</p>` : nothing}
    <div class="row">${button('Try the other models', openFinder, 'primary')}</div>`;
}
