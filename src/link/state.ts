import type { VfdError } from '../screen/error.js';
import type { Device } from '../transports/transport.js';
import type { Line } from './line.js';

/** Where the connection stands. Only `reconnect` with `keepTrying` leads to `'waiting'`. */
export type Status =
  'disconnected' | 'waiting' | 'connecting' | 'connected' | 'reconnecting' | 'needs-permission';

/** What a search has found. With no device, it may have a reason to tell the page. */
export interface Found {
  readonly device?: Device | undefined;
  readonly error?: VfdError | undefined;
}

/** Looks for a device with no chooser, and never rejects. */
export type Search = () => Promise<Found>;

/** The call that handed a device to the loop. */
export interface Caller {
  /** Whether it is `connect`, so that a person has chosen the device. */
  readonly hasChosen: boolean;
  /** A device that has just come back may refuse to open for a few seconds, so it is tried again. */
  readonly replacesLostDevice: boolean;
  /** Gets the reason if the device did not open, or nothing if it did or is no longer wanted. */
  readonly answer: (error?: VfdError) => void;
}

/**
 * What the connection loop is doing. These are its own moves:
 *
 *     waiting ⇄ searching ─▶ opening ─▶ open ─▶ lost ⇄ reopening
 *        ▲                      │        ▲                 │
 *        └─────── fails ────────┘        └─────────────────┘
 *
 * `connect` and `reconnect` put it in `opening`, and `disconnect` in `idle`. Without `keepTrying`,
 * `idle` takes the place of `waiting`.
 */
export type State =
  | { readonly name: 'idle' }
  | { readonly name: 'waiting' }
  | { readonly name: 'searching'; readonly search: Search }
  | Opening
  | { readonly name: 'open'; readonly device: Device; readonly line: Line }
  | { readonly name: 'lost' | 'reopening'; readonly device: Device; readonly error: VfdError };

/** A device's first opening. It has no `caller` if the loop's own search found the device. */
export interface Opening {
  readonly name: 'opening';
  readonly device: Device;
  readonly caller?: Caller;
}

export function statusOf(state: State): Status {
  switch (state.name) {
    case 'idle':
      return 'disconnected';
    case 'waiting':
    case 'searching':
      return 'waiting';
    case 'opening':
      return state.caller ? 'connecting' : 'waiting';
    case 'open':
      return 'connected';
    case 'lost':
    case 'reopening':
      return state.error.code === 'permission-needed' ? 'needs-permission' : 'reconnecting';
  }
}

/** Whether a device is being looked for or opened just now, as against between two tries. */
export function isAttempt({ name }: State): boolean {
  return name === 'searching' || name === 'opening' || name === 'reopening';
}
