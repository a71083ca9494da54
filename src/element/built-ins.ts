import type { Module } from '../modules/core/module.js';
import { panel } from '../modules/panel.js';
import type { Wiring } from '../screen/wiring.js';
import type { Script } from '../text/script.js';
import type { ChoiceOptions, TransportChoice } from './controls/transport-choices.js';

/** What an element can use without being given it. This is all that the two entries differ in. */
export interface BuiltIns {
  readonly defaultModel: Module;
  /** Those that the `model` attribute can name. */
  readonly models: readonly Module[];
  readonly scripts: readonly Script[];
  readonly transportChoices?: (wiring: Wiring, options: ChoiceOptions) => TransportChoice[];
}

export const LEAN: BuiltIns = { defaultModel: panel, models: [panel], scripts: [] };

let current = LEAN;
const listeners = new Set<() => void>();

export function builtIns(): BuiltIns {
  return current;
}

/** Takes the full entry's built-ins. Those of a second copy of that entry change nothing. */
export function setBuiltIns(full: BuiltIns): void {
  if (current !== LEAN) return;
  current = full;
  for (const listener of listeners) listener();
}

/** Calls `listener` if the full entry loads after the lean one. Returns a function to stop. */
export function watchBuiltIns(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}
