import { html, type TemplateResult } from 'lit';
import type { HardwareCheck } from '../check/hardware-check.js';
import { findingsOf, foundNoLine, reportOf } from '../check/report.js';
import { connectSource } from '../formats/source.js';
import { button } from './controls.js';
import { listing } from './listing.js';

function verdict(check: HardwareCheck): string {
  if (check.subject.isRehearsal) return 'That was a rehearsal, so nothing has been changed.';
  return findingsOf(check).some(({ surprise }) => surprise)
    ? 'Your module does something that the library does not expect. Please send in the report.'
    : 'The workbench now uses these options. Sending in the report helps the next owner.';
}

export function outcome(
  check: HardwareCheck,
  again: () => unknown,
  openFinder: () => void,
): TemplateResult {
  const failed = foundNoLine(check);
  return html`<section>
    <div class="heading">
      <h2 tabindex="-1">${failed ? 'Nothing could be read' : 'The check is done'}</h2>
      ${button('Start over', again, 'quiet')}
    </div>
    ${failed ? advice(openFinder) : options(check)}
    ${listing('The report', reportOf(check), { isCode: false })}
  </section>`;
}

function options(check: HardwareCheck): TemplateResult {
  return html`<p>${verdict(check)}</p>
    ${listing('The options to pass', connectSource(check.subject.model, check.setup))}`;
}

function advice(openFinder: () => void): TemplateResult {
  return html`<p>
      No line setting of this model gave readable text. It may be another model: the finder tries
      them all. Otherwise check the power, the wiring and the signal levels.
    </p>
    <div class="row">${button('Try the other models', openFinder, 'primary')}</div>`;
}
