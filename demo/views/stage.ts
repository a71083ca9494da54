import { html, nothing, type TemplateResult } from 'lit';
import { availableTransports, type Status } from 'web-vfd';
import { messageOf, wasCancelled } from '../workbench/errors.js';
import { keysOf } from '../workbench/lists.js';
import { explainLink, linkTo } from '../workbench/sharing.js';
import { profileOf } from '../workbench/profiles.js';
import { isSerial, TRANSPORTS, transportsFor, type TransportId } from '../workbench/transports.js';
import type { Workbench } from '../workbench/workbench.js';
import { button, problem } from './controls.js';
import './copy-button.js';

const STATUS: Record<Status, string> = {
  disconnected: 'Not connected',
  waiting: 'Waiting for the display…',
  connecting: 'Connecting…',
  connected: 'Connected',
  reconnecting: 'Reconnecting…',
  'needs-permission': 'Needs permission',
};

const and = new Intl.ListFormat('en-GB');

/** The display, and the state of its connection. */
export function stage(workbench: Workbench, openFinder: () => void): TemplateResult {
  const { status, error } = workbench.rig;
  const canConnect = status !== 'connected' && status !== 'connecting';
  const caution =
    canConnect && isSerial(workbench.setup) && profileOf(workbench.model).serialCaution;
  // The last button changes its job and stays, so that it keeps the keyboard's focus.
  const disconnect = button('Disconnect', () => workbench.disconnect());
  const misleads = workbench.mode === 'check' && status === 'connected';
  return html`
    <div class="glass ${misleads ? 'veiled' : ''}">
      <vfd-display id="mirror" .display=${workbench.display}></vfd-display>
      ${misleads ? html`<p>Look at your own glass. This mirror only knows the datasheet.</p>` : nothing}
    </div>
    <div class="link-bar">
      <p class="status ${status}" role="status">
        <strong>${STATUS[status]}</strong>
        <span>${detail(workbench)}</span>
      </p>
      <demo-copy
        label="Share"
        .text=${() => linkTo(workbench)}
        @click=${() => explainLink(workbench)}
      ></demo-copy>
      ${canConnect && status !== 'disconnected' ? disconnect : nothing}
      ${canConnect ? button('Connect', () => workbench.connect(), 'primary') : disconnect}
    </div>
    ${caution ? html`<p class="caution">${caution}</p>` : nothing}
    ${wasCancelled(error) ? otherWays(workbench, openFinder) : problem(error ? messageOf(error) : undefined)}
  `;
}

/** A chooser lists only what its own transport can reach, so an empty one proves little. */
function otherWays(workbench: Workbench, openFinder: () => void): TemplateResult {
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
    ${others.map((id) => button(TRANSPORTS[id].label, () => connectBy(id)))}
    ${button('I don’t know what I have', openFinder)}
  </div>`;
}

function detail({ rig, setup }: Workbench): string {
  const { label, api } = TRANSPORTS[setup.transport];
  if (rig.status !== 'disconnected') return `${label}, over ${api}`;
  const support = availableTransports();
  const usable = keysOf(TRANSPORTS).filter((id) => support[id].available);
  const apis = new Set(usable.map((id) => TRANSPORTS[id].api));
  return apis.size > 0
    ? `This browser has ${and.format(apis)}.`
    : 'This browser cannot reach hardware. All else works.';
}
