import type { Status } from '../link/state.js';
import type { Command } from '../modules/core/emulator.js';
import type { VfdError } from '../screen/error.js';
import type { DisplayState } from '../screen/state.js';

/** Bytes on their way to the module, or to the mirror alone. */
export interface Transmission {
  readonly bytes: Uint8Array;
  /** The same bytes, command by command. */
  readonly commands: readonly Command[];
  /** Set if the bytes only repeat what the module should show already, in case one was damaged. */
  readonly repaint?: boolean;
}

/** The events of a `Display`. Each carries its value as `detail`. */
export interface DisplayEventMap {
  /** `state` is a new snapshot. */
  change: CustomEvent<DisplayState>;
  /** `status` has changed. */
  status: CustomEvent<Status>;
  /** Bytes go to the module, or with no device to the mirror alone. */
  send: CustomEvent<Transmission>;
  /** A failure that no call is waiting for, such as a lost device. */
  error: CustomEvent<VfdError>;
}

export interface TypedEvents<Events> extends EventTarget {
  addEventListener<Type extends keyof Events>(
    type: Type,
    listener: (event: Events[Type]) => void,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(...args: Parameters<EventTarget['addEventListener']>): void;
  removeEventListener<Type extends keyof Events>(
    type: Type,
    listener: (event: Events[Type]) => void,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(...args: Parameters<EventTarget['removeEventListener']>): void;
}

/** `EventTarget` itself, with the types of its events. */
export const TypedEventTarget = EventTarget as new <Events>() => TypedEvents<Events>;
