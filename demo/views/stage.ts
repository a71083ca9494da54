import { html, nothing, type TemplateResult } from 'lit';
import { availableTransports, type Status } from 'web-vfd';
import { messageOf } from '../workbench/errors.js';
import { keysOf } from '../workbench/lists.js';
import { linkTo } from '../workbench/sharing.js';
import { TRANSPORTS } from '../workbench/transports.js';
import type { Workbench } from '../workbench/workbench.js';
import { button, problem } from './controls.js';
import './copy-button.js';

const STATUS: Record<Status | 'waiting', string> = {
  waiting: 'Waiting for the display…',
  disconnected: 'Not connected',
  connecting: 'Connecting…',
  connected: 'Connected',
  reconnecting: 'Reconnecting…',
  'needs-permission': 'Needs permission',
};

const and = new Intl.ListFormat('en-GB');

/** The display, and the state of its connection. */
export function stage(workbench: Workbench): TemplateResult {
  const { status, error } = workbench.rig;
  const canConnect = status === 'disconnected' || status === 'needs-permission';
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
      <demo-copy label="Share" .text=${() => linkTo(workbench)}></demo-copy>
      ${
        canConnect
          ? button('Connect', () => workbench.connect(), 'primary')
          : button('Disconnect', () => workbench.disconnect())
      }
    </div>
    ${problem(error ? messageOf(error) : undefined)}
  `;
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
