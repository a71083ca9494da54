import type { Interview } from '../check/question.js';
import type { ModelId, ModuleOptions } from './models.js';

/** One of a model's options: a menu whose first entry is the default, or else a checkbox. */
export interface OptionField {
  readonly name: string;
  readonly label: string;
  readonly choices?: readonly (readonly [value: unknown, label: string])[];
}

/** What the demo knows of a model, beyond what the library does. Each is a file in `models/`. */
export interface Profile {
  /** Its place among the models, from 0 for the one that most people own. */
  readonly rank: number;
  /** What it is sold as, or found in. */
  readonly knownAs?: string;
  /** The rates that it can be set to, the likeliest first. */
  readonly baudRates: readonly number[];
  /** A warning to show beside the choice of a serial line. */
  readonly serialCaution?: string;
  readonly options?: readonly OptionField[];
  /** For the finder: draws the greeting on this command set, and on no other. */
  readonly greeting?: Uint8Array;
  /** It answers to another model's greeting, and only its label tells the two apart. */
  readonly passesFor?: ModelId;
  /** The questions of its hardware check. */
  readonly interview?: () => Interview;
  /** Sent before each question, where the library's own way to a blank screen is in doubt. */
  readonly blanking?: Uint8Array;
  /** The options with which the mirror can draw each answer, given those that have been found. */
  readonly pictureOptions?: (found: ModuleOptions) => ModuleOptions;
}

export const LOGIC_LEVELS =
  'This module takes 5 V logic, and an RS-232 port or adapter can destroy it. Use a 5 V TTL adapter, through the diode shown in the manual’s wiring page.';
