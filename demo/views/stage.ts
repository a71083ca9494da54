import { html, nothing, type TemplateResult } from 'lit';
import { availableTransports, type Status } from 'web-vfd';
import { explainLink, linkTo } from '../workbench/address-bar.js';
import { cautionFor } from '../workbench/cautions.js';
import { wasCancelled } from '../workbench/errors.js';
import { inWords, keysOf } from '../workbench/lists.js';
import type { TransportId } from '../workbench/settings.js';
import { TRANSPORTS, transportsFor } from '../workbench/transports.js';
import type { Workbench } from '../workbench/workbench.js';
import { connectionError } from './connection-error.js';
import { button } from './controls.js';
import './copy-button.js';
import { scannerProofButton } from './scanner-proof.js';

/** The keyboard's focus rests on the status after Connect or Disconnect. */
export const STATUS_ID = 'status';

const STATUS: Record<Status, string> = {
  disconnected: 'Not connected',
  waiting: 'Waiting for the display…',
  connecting: 'Connecting…',
  connected: 'Connected',
  reconnecting: 'Reconnecting…',
  'needs-permission': 'Needs permission',
};

/** The display, and the state of its connection. */
export function stage(workbench: Workbench, openFinder: () => void): TemplateResult {
  const { status, error } = workbench.connection;
  const canConnect = status !== 'connected' && status !== 'connecting';
  const caution = canConnect && cautionFor(workbench.model, workbench.setup.transport);
  const connect = linkButton(
    'Connect',
    () => workbench.connect(),
    workbench.modelChosen ? 'primary' : '',
  );
  const disconnect = linkButton('Disconnect', () => workbench.disconnect());
  // During the check, the owner must judge the real glass and not the mirror.
  const hidesMirror = workbench.mode === 'check' && status === 'connected';
  return html`
    <div class="glass ${hidesMirror ? 'veiled' : ''}">
      <vfd-display id="mirror" .display=${workbench.display}></vfd-display>
      ${hidesMirror ? html`<p>Look at your own display. This picture only follows the datasheet.</p>` : nothing}
    </div>
    <div class="link-bar">
      <p id=${STATUS_ID} class="status ${status}" role="status" tabindex="-1">
        <strong>${STATUS[status]}</strong>
        <span>${statusDetail(workbench)}</span>
      </p>
      <demo-copy
        label="Share"
        .text=${() => linkTo(workbench)}
        @click=${() => explainLink(workbench)}
      ></demo-copy>
      ${status === 'disconnected' ? nothing : disconnect} ${canConnect ? connect : nothing}
    </div>
    ${caution ? html`<p class="caution">${caution}</p>` : nothing}
    ${wasCancelled(error) ? otherTransports(workbench, openFinder) : connectionError(error)}
  `;
}

function linkButton(label: string, action: () => unknown, className = ''): TemplateResult {
  return scannerProofButton(label, action, { restingId: STATUS_ID, className });
}

/** A chooser lists only the devices of its own transport, so the display may be in another. */
function otherTransports(workbench: Workbench, openFinder: () => void): TemplateResult {
  const support = availableTransports();
  const others = transportsFor(workbench.model).filter(
    (id) => id !== workbench.setup.transport && support[id].available,
  );
  const connectBy = (transport: TransportId): Promise<void> => {
    workbench.setSetup({ transport });
    return workbench.connect();
  };
  return html`<div class="notice">
    <p role="status">Nothing was chosen. If your display was not in the list, try another way.</p>
    ${others.map((id) => linkButton(TRANSPORTS[id].label, () => connectBy(id)))}
    ${button('I don’t know what I have', openFinder)}
  </div>`;
}

function statusDetail({ connection, setup }: Workbench): string {
  const { label, api } = TRANSPORTS[setup.transport];
  if (connection.status === 'waiting') return 'If it is plugged in, press Connect and choose it.';
  if (connection.status !== 'disconnected') return `${label}, over ${api}`;
  const support = availableTransports();
  const usable = keysOf(TRANSPORTS).filter((id) => support[id].available);
  const apis = new Set(usable.map((id) => TRANSPORTS[id].api));
  return apis.size > 0
    ? `This browser has ${inWords(apis)}.`
    : 'This browser cannot reach hardware. Everything else works.';
}
