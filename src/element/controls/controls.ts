import { html, nothing, type TemplateResult } from 'lit';
import type { Display } from '../../display/display.js';
import type { Status } from '../../link/state.js';
import { whenAllClosed } from '../closing-devices.js';
import { sentenceFor, type Labels } from '../labels.js';
import { whenPageScriptsHaveRun } from '../page-scripts.js';
import { focusStatus, leaveButtonOnTyping } from './focus.js';
import type { TransportChoice } from './transport-choices.js';

/** The buttons for each status. */
const BUTTONS: Record<Status, { connect?: true; disconnect?: true }> = {
  disconnected: { connect: true },
  waiting: { connect: true },
  connecting: { disconnect: true },
  connected: { disconnect: true },
  reconnecting: { connect: true, disconnect: true },
  'needs-permission': { connect: true, disconnect: true },
};

interface Listeners {
  /** There is something new to render. */
  onChange(): void;
  /** A call that the controls made has failed. */
  onFailure(error: Error): void;
  /** A person has clicked Disconnect. */
  onDisconnectClick(): void;
}

/** The Connect and Disconnect buttons of one display, and its status. */
export class Controls {
  /** The latest failure, until the user tries again or a connection is made. */
  error: Error | undefined;
  readonly #display: Display;
  readonly #choices: readonly TransportChoice[];
  /** Why there is no Connect button, if this browser supports none of the transports. */
  readonly #unsupported: Error | undefined;
  readonly #listeners: Listeners;
  readonly #stopped = new AbortController();

  constructor(display: Display, choices: readonly TransportChoice[], listeners: Listeners) {
    this.#display = display;
    this.#choices = choices.filter((choice) => !choice.error);
    this.#unsupported = this.#choices.length === 0 ? choices[0]?.error : undefined;
    this.#listeners = listeners;

    const { signal } = this.#stopped;
    const onStatus = (): void =>
      this.#setError(display.status === 'connected' ? undefined : this.error);
    display.addEventListener('status', onStatus, { signal });
    display.addEventListener('error', ({ detail }) => this.#setError(detail), { signal });
  }

  /** Opens a device that the user granted before, now or when it is plugged in, by any transport. */
  async keepTrying(): Promise<void> {
    const display = this.#display;
    // To connect earlier could open the wrong device, or send it another model's bytes.
    await whenPageScriptsHaveRun();
    await whenAllClosed();
    for (const [index, { transport }] of this.#choices.entries()) {
      // The status is `disconnected` before our first call, and never after it. If it is otherwise,
      // the page has connected or disconnected the display itself, and its decision stands.
      const isDisconnected = display.status === 'disconnected';
      const pageDecided = index === 0 ? !isDisconnected : isDisconnected;
      if (pageDecided || this.#stopped.signal.aborted) return;
      await display.reconnect(transport, { keepTrying: true }).catch(this.#fail);
    }
  }

  stop(): void {
    this.#stopped.abort();
  }

  render(labels: Labels): TemplateResult {
    const display = this.#display;
    const { connect, disconnect } = BUTTONS[display.status];
    const choices = connect ? this.#choices : [];
    const connectButtons = choices.map(({ label, transport }) =>
      this.#button(labels[choices.length > 1 ? label : 'connect'], () =>
        display.connect(transport),
      ),
    );
    const disconnectButton = this.#button(labels.disconnect, () => {
      this.#listeners.onDisconnectClick();
      return display.disconnect();
    });
    const problem = display.status === 'disconnected' && this.#unsupported;
    const status = problem ? sentenceFor(problem, labels) : labels[display.status];
    // Disconnect has its own place in the template, so Lit never turns a Connect button into it.
    return html`<div part="controls" @keydown=${leaveButtonOnTyping}>
      ${connectButtons}${disconnect ? disconnectButton : nothing}
      <span part="status" role="status" dir="auto">${status}</span>
    </div>`;
  }

  #button(label: string, action: () => Promise<void>): TemplateResult {
    const onClick = ({ target, detail: clickCount }: MouseEvent): void => {
      focusStatus((target as Element).parentNode);
      // The first click of a double click has put the opposite button under the pointer.
      if (clickCount > 1) return;
      this.#setError(undefined);
      action().catch(this.#fail);
    };
    return html`<button part="button" type="button" dir="auto" @click=${onClick}>${label}</button>`;
  }

  readonly #fail = (error: unknown): void => {
    this.#setError(error as Error);
    this.#listeners.onFailure(error as Error);
  };

  #setError(error: Error | undefined): void {
    this.error = error;
    this.#listeners.onChange();
  }
}
