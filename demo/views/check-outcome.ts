import { html, type TemplateResult } from 'lit';
import type { HardwareCheck } from '../check/hardware-check.js';
import { findingsOf, foundNoLine, reportOf } from '../check/report.js';
import { connectSource } from '../formats/source.js';
import { button } from './controls.js';
import { listing } from './listing.js';

function verdict(check: HardwareCheck): string {
  if (check.subject.isRehearsal) return 'That was a rehearsal, so nothing has been changed.';
  if (foundNoLine(check)) {
    return 'No line setting gave readable text. Check the power, the wiring and the signal levels.';
  }
  return findingsOf(check).some(({ surprise }) => surprise)
    ? 'Your module does something that the library does not expect. Please send in the report.'
    : 'The workbench now uses these options. Sending in the report helps the next owner.';
}

export function outcome(check: HardwareCheck, again: () => unknown): TemplateResult {
  return html`<section>
    <div class="heading">
      <h2 tabindex="-1">The check is done</h2>
      ${button('Start over', again, 'quiet')}
    </div>
    <p>${verdict(check)}</p>
    ${listing('The options to pass', connectSource(check.subject.model, check.setup))}
    ${listing('The report', reportOf(check), { isCode: false })}
  </section>`;
}
