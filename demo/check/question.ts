import type { Glyph } from 'web-vfd';
import type { Framing } from '../workbench/framing.js';
import type { ModuleOptions } from '../workbench/models.js';
import type { Setup } from '../workbench/settings.js';

/** What an answer means. */
export interface Outcome {
  /** What that says about the module. */
  readonly finding: string;
  readonly options?: ModuleOptions;
  readonly line?: Setup['line'];
  /** The library does not expect this, so its own bytes may draw a wrong picture. */
  readonly isUnexpected?: boolean;
}

/** One thing that the glass may show after a probe. */
export interface Choice extends Outcome {
  readonly caption: string;
  /** Rows of text, or the bytes that draw it on the mirror. */
  readonly picture: readonly string[] | Uint8Array;
}

export interface Question {
  /** Its heading, and its name in the report. */
  readonly topic: string;
  /**
   * The step that it counts under: its topic by default. A question that only some answers lead to
   * shares the step of the one before it, so that the number of steps never changes.
   */
  readonly step?: string;
  readonly about: string;
  /**
   * Sent to a blank screen. Connecting again must undo all that it does. Each item of a list gets a
   * `send` of its own, for a module that needs one for each command.
   */
  readonly probe: Uint8Array | readonly Uint8Array[];
  readonly choices: readonly Choice[];
  /** What it means if none of the pictures matches. By default that is unexpected. */
  readonly otherwise?: Outcome;
  /** The line settings to try. */
  readonly line?: Setup['line'] & Framing;
  /** Bytes that are sent when the owner presses a button. No picture can be picked before. */
  readonly followUp?: { readonly label: string; readonly bytes: Uint8Array };
  /** For a question that has the owner cut the power: what to say and send once the device is back. */
  readonly afterReconnection?: Pick<Question, 'about' | 'probe'>;
}

/** The `otherwise` of a question about something that the library never does by itself. */
export const NOT_RELIED_ON: Outcome = { finding: 'none of the pictures' };

/** Each `yield` asks a question, and gives what its answer means, or nothing after a skip. */
export type Interview<Result = void> = Generator<Question, Result, Outcome | undefined>;

/** Text that ends at the last of 20 columns. */
export function atRight(text: string): string {
  return text.padStart(20);
}

// In an SVC2004A's format, no byte of these two is a command. So they are safe even on a unit that
// reads them as text.
export const CHECKER: Glyph = ['.#.#.', '#.#.#', '.#.#.', '#.#.#', '.#.#.', '#.#.#', '.#.#.'];
export const SOLID: Glyph = Array<string>(7).fill('#####');

/** It looks different upside down. */
export const FLAG: Glyph = ['#####', '#####', '#####', '#....', '#....', '#....', '#....'];

/** How these glyphs are written in a choice's rows. */
export const CHECKER_CELL = '\uE000';
export const SOLID_CELL = '\uE001';
export const FLAG_CELL = '\uE002';
export const FLIPPED_CELL = '\uE003';

export const PICTURE_GLYPHS = {
  [CHECKER_CELL]: CHECKER,
  [SOLID_CELL]: SOLID,
  [FLAG_CELL]: FLAG,
  [FLIPPED_CELL]: FLAG.toReversed(),
};
