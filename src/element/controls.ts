import { html, type TemplateResult } from 'lit';
import type { Display } from '../display.js';
import type { Status } from '../link/session.js';
import { allLetGo } from './handover.js';
import type { Way } from './ways.js';

const STATUS: Record<Status, string> = {
  disconnected: 'Not connected',
  waiting: 'Waiting for the display…',
  connecting: 'Connecting…',
  connected: 'Connected',
  reconnecting: 'Reconnecting… Check the cable and the power.',
  'needs-permission': 'The browser forgot the device. Plug it in and connect again.',
};

/** The Connect and Disconnect buttons of one display, and its status. */
export class Controls {
  /** The latest failure, until the user tries again or a connection is made. */
  error: Error | undefined;
  readonly #display: Display;
  readonly #ways: readonly Way[];
  readonly #obstacle: Error | undefined;
  readonly #onChange: () => void;
  readonly #stopped = new AbortController();

  constructor(display: Display, ways: readonly Way[], onChange: () => void) {
    this.#display = display;
    this.#ways = ways.filter((way) => !way.error);
    this.#obstacle = this.#ways.length === 0 ? ways[0]?.error : undefined;
    this.#onChange = onChange;

    const { signal } = this.#stopped;
    const onStatus = (): void =>
      this.#report(display.status === 'connected' ? undefined : this.error);
    display.addEventListener('status', onStatus, { signal });
    display.addEventListener('error', ({ detail }) => this.#report(detail), { signal });
  }

  /** Opens a device that the user granted before, by the first way that finds one. */
  async reconnect(): Promise<void> {
    const { signal } = this.#stopped;
    await allLetGo();
    for (const { transport } of this.#ways) {
      if (signal.aborted || this.#display.status !== 'disconnected') return;
      await this.#display.reconnect(transport).catch((error: unknown) => this.#report(error));
    }
  }

  stop(): void {
    this.#stopped.abort();
  }

  render(): TemplateResult {
    const display = this.#display;
    const { status } = display;
    const ways = status === 'disconnected' || status === 'needs-permission' ? this.#ways : [];
    const buttons = ways.map(({ label, transport }) =>
      this.#button(ways.length > 1 ? label : 'Connect', () => display.connect(transport)),
    );
    if (status !== 'disconnected') {
      buttons.push(this.#button('Disconnect', () => display.disconnect()));
    }
    const words = (status === 'disconnected' && this.#obstacle?.message) || STATUS[status];
    return html`<div part="controls">
      ${buttons}<span part="status" role="status">${words}</span>
    </div>`;
  }

  #button(label: string, action: () => Promise<void>): TemplateResult {
    const onClick = ({ target }: Event): void => {
      // Only the first button outlives a change of status, so the keyboard's place moves there.
      (target as Element).parentElement?.querySelector('button')?.focus();
      this.#report(undefined);
      action().catch((error: unknown) => this.#report(error));
    };
    return html`<button part="button" type="button" @click=${onClick}>${label}</button>`;
  }

  #report(error: unknown): void {
    this.error = error as Error | undefined;
    this.#onChange();
  }
}
