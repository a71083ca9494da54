import { html, type TemplateResult } from 'lit';
import type { Display } from '../display.js';
import type { Status } from '../link/session.js';
import { allLetGo } from './handover.js';
import type { Way } from './ways.js';

/** For each status, its words and its buttons. Only a connection, made or under way, hides Connect. */
const STATUS: Record<Status, { words: string; connect?: true; disconnect?: true }> = {
  disconnected: { words: 'Not connected', connect: true },
  waiting: { words: 'Waiting for a display', connect: true },
  connecting: { words: 'Connecting…', disconnect: true },
  connected: { words: 'Connected', disconnect: true },
  reconnecting: {
    words: 'Reconnecting… Check the cable and the power.',
    connect: true,
    disconnect: true,
  },
  'needs-permission': {
    words: 'The browser forgot the device. Plug it in and connect again.',
    connect: true,
    disconnect: true,
  },
};

interface Listeners {
  /** There is something new to render. */
  onChange(): void;
  /** A call that the controls made has failed. */
  onFailure(error: Error): void;
  /** A person has clicked Disconnect. */
  onDismiss(): void;
}

/** The Connect and Disconnect buttons of one display, and its status. */
export class Controls {
  /** The latest failure, until the user tries again or a connection is made. */
  error: Error | undefined;
  readonly #display: Display;
  readonly #ways: readonly Way[];
  readonly #obstacle: Error | undefined;
  readonly #listeners: Listeners;
  readonly #stopped = new AbortController();

  constructor(display: Display, ways: readonly Way[], listeners: Listeners) {
    this.#display = display;
    this.#ways = ways.filter((way) => !way.error);
    this.#obstacle = this.#ways.length === 0 ? ways[0]?.error : undefined;
    this.#listeners = listeners;

    const { signal } = this.#stopped;
    const onStatus = (): void =>
      this.#report(display.status === 'connected' ? undefined : this.error);
    display.addEventListener('status', onStatus, { signal });
    display.addEventListener('error', ({ detail }) => this.#report(detail), { signal });
  }

  /** Opens a device that the user granted before, now or when it turns up, by any of the ways. */
  async keepTrying(): Promise<void> {
    const display = this.#display;
    await allLetGo();
    for (const [index, { transport }] of this.#ways.entries()) {
      // The page may have connected it before the first way, or disconnected it since.
      const overruled = (display.status === 'disconnected') !== (index === 0);
      if (overruled || this.#stopped.signal.aborted) return;
      await display.reconnect(transport, { keepTrying: true }).catch(this.#fail);
    }
  }

  stop(): void {
    this.#stopped.abort();
  }

  render(): TemplateResult {
    const display = this.#display;
    const { words, connect, disconnect } = STATUS[display.status];
    const ways = connect ? this.#ways : [];
    const buttons = ways.map(({ label, transport }) =>
      this.#button(ways.length > 1 ? label : 'Connect', () => display.connect(transport)),
    );
    if (disconnect) {
      buttons.push(
        this.#button('Disconnect', () => {
          this.#listeners.onDismiss();
          return display.disconnect();
        }),
      );
    }
    const obstacle = display.status === 'disconnected' ? this.#obstacle?.message : undefined;
    return html`<div part="controls">
      ${buttons}<span part="status" role="status">${obstacle ?? words}</span>
    </div>`;
  }

  #button(label: string, action: () => Promise<void>): TemplateResult {
    const onClick = ({ target }: Event): void => {
      // Only the first button outlives a change of status, so the keyboard's place moves there.
      (target as Element).parentElement?.querySelector('button')?.focus();
      this.#report(undefined);
      action().catch(this.#fail);
    };
    return html`<button part="button" type="button" @click=${onClick}>${label}</button>`;
  }

  readonly #fail = (error: unknown): void => {
    this.#report(error as Error);
    this.#listeners.onFailure(error as Error);
  };

  #report(error: Error | undefined): void {
    this.error = error;
    this.#listeners.onChange();
  }
}
