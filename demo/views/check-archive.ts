// The reports that this browser has kept, and what is said beside any report.

import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { SavedCheck } from '../check/saved.js';
import type { CheckSession } from '../check/session.js';
import { MODELS } from '../workbench/models.js';
import { button } from './controls.js';
import { textListing } from './listing.js';

export const REPORT_REQUEST = html`<p>
  Please send us your report, even if all went well: we have no real display to try. Where you got
  web-vfd, open a new issue, choose “Hardware report” and paste it in.
</p>`;

export function storageWarning({ archive }: CheckSession): TemplateResult | typeof nothing {
  if (!archive.isFailing) return nothing;
  return html`<p class="caution">
    This browser’s storage is blocked or full. Copy your report before you leave the page.
  </p>`;
}

export function earlierChecks(session: CheckSession): TemplateResult | typeof nothing {
  const { checks, unreadable } = session.archive;
  if (checks.length + unreadable.length === 0) return nothing;
  return html`<section class="earlier-checks">
    <h2>Earlier checks</h2>
    ${checks.length > 0 ? html`${REPORT_REQUEST} ${storageWarning(session)}` : nothing}
    ${repeat(
      checks,
      ({ startedAt }) => startedAt,
      (check, index) => earlierCheck(session, check, index === 0),
    )}
    ${unreadable.map(
      (reason) =>
        html`<p class="caution">One report cannot be opened, and is left as it is. ${reason}</p>`,
    )}
  </section>`;
}

function earlierCheck(session: CheckSession, check: SavedCheck, isOpen: boolean): TemplateResult {
  const { model, startedAt, report, unfinished } = check;
  const time = new Date(startedAt).toLocaleString([], { dateStyle: 'medium', timeStyle: 'short' });
  const name = `${MODELS[model].name}, ${time}`;
  const remove = (): void => {
    if (confirm(`Delete the report on ${name}?`)) session.delete(check);
  };
  return html`<details ?open=${isOpen}>
    <summary>${name}${unfinished ? ', not finished' : ''}</summary>
    <div class="row">
      ${session.canResume(check) ? button('Continue with the same unit', () => session.resume(check)) : nothing}
      ${button('Delete', remove, 'quiet')}
    </div>
    ${textListing('The report', report)}
  </details>`;
}
