import { html, type nothing, type TemplateResult } from 'lit';
import { VfdError } from 'web-vfd';
import { defaultLabels } from 'web-vfd/element';
import { messageOf } from '../workbench/errors.js';
import { errorMessage } from './controls.js';

/** The sentence that the element shows for this error. The developer's message is folded under it. */
export function connectionError(error: unknown): TemplateResult | typeof nothing {
  if (!(error instanceof VfdError)) return errorMessage(error ? messageOf(error) : undefined);
  return html`<div class="problem">
    <p role="alert">${defaultLabels[error.code]}</p>
    <details>
      <summary>Details</summary>
      <code>${error.code}</code>: ${error.message}
    </details>
  </div>`;
}
