import type { Display } from '../display/display.js';
import type { Status } from '../link/state.js';
import { Controls } from './controls/controls.js';
import type { TransportChoice } from './controls/transport-choices.js';
import type { ElementEvents } from './events.js';
import { OwnDisplay } from './own-display.js';

interface Listeners {
  /** The display has a new state. */
  readonly onState: () => void;
  /** The controls have something new to render. */
  readonly onControlsChange: () => void;
}

/** Ties an element to one display at a time: it passes on its events, and keeps its controls. */
export class DisplayBinding {
  display: Display | undefined;
  controls: Controls | undefined;
  readonly #events: ElementEvents;
  readonly #listeners: Listeners;
  #bound: AbortController | undefined;
  /** A person has clicked Disconnect. Until the next connection, the element does not reconnect. */
  #disconnectedByUser = false;

  constructor(events: ElementEvents, listeners: Listeners) {
    this.#events = events;
    this.#listeners = listeners;
  }

  /** Lets go of the display before, and drops the controls even if the display is the same. */
  bind(display: Display | undefined): void {
    const before = this.#bound;
    const { signal } = (this.#bound = new AbortController());
    // This comes first, so that a display which stays is not paused in between.
    if (display instanceof OwnDisplay) display.addViewer(signal);
    before?.abort();
    this.controls?.stop();
    this.controls = undefined;
    this.display = display;
    const onStatus = ({ detail }: CustomEvent<Status>): void => {
      if (detail === 'connected') this.#disconnectedByUser = false;
      this.#events.status(detail);
    };
    display?.addEventListener('change', this.#listeners.onState, { signal });
    display?.addEventListener('status', onStatus, { signal });
    display?.addEventListener('error', ({ detail }) => this.#events.error(detail), { signal });
  }

  /** @param reconnects - They look for a device with no click, unless a person has disconnected it. */
  addControls(choices: readonly TransportChoice[], reconnects: boolean): void {
    if (!this.display) return;
    this.controls = new Controls(this.display, choices, {
      onChange: this.#listeners.onControlsChange,
      onFailure: (error) => this.#events.error(error),
      onDisconnectClick: () => (this.#disconnectedByUser = true),
    });
    if (reconnects && !this.#disconnectedByUser) void this.controls.keepTrying();
  }
}
