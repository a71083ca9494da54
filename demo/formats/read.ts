// The checks that the saved settings and the share link have in common.

import type { Glyph } from 'web-vfd';
import { messageOf } from '../workbench/errors.js';
import { keysOf, range } from '../workbench/lists.js';
import { createDisplay, MODELS, type ModelId, type ModuleOptions } from '../workbench/models.js';
import {
  ALIGNMENTS,
  EXAMPLE_IDS,
  FIRST_VISIT,
  OVERFLOWS,
  type Glyphs,
  type Screen,
} from '../workbench/settings.js';

/** Data that is damaged, or that a newer release wrote. */
export class FormatError extends Error {}

export function damaged(detail: string): never {
  throw new FormatError(`The data is damaged: ${detail}`);
}

/** A release may add a model, an example or an option's value within one version of a format. */
function unfamiliar(detail: string): never {
  throw new FormatError(
    `The data has a value that this release does not know, perhaps from a newer one: ${detail}`,
  );
}

/** Every version from 1 to `newest` can be read. */
export function expectVersion(version: unknown, newest: number): void {
  if (typeof version === 'number' && version > newest) {
    throw new FormatError(`A newer release wrote the data, in version ${version} of the format.`);
  }
  if (!range(newest, 1).includes(version as number)) damaged('it has no version.');
}

/** Parses the JSON that `decode` returns. White space and a byte-order mark may surround it. */
export function json(decode: () => string): unknown {
  try {
    return JSON.parse(decode().trim());
  } catch {
    return damaged('it is cut short or garbled.');
  }
}

export function record(name: string, value: unknown): Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
    ? (value as Record<string, unknown>)
    : damaged(`${name} must be an object.`);
}

export function oneOf<Choice>(name: string, value: unknown, choices: readonly Choice[]): Choice {
  if (choices.includes(value as Choice)) return value as Choice;
  const refuse = typeof value === typeof choices[0] ? unfamiliar : damaged;
  return refuse(`${name} must be one of ${choices.join(', ')}.`);
}

/** Lets the library check a value: `use` passes it to a call that throws if it is wrong. */
export function expectNoError(use: () => unknown): void {
  try {
    use();
  } catch (error) {
    unfamiliar(messageOf(error));
  }
}

export function model(value: unknown): ModelId {
  return oneOf('model', value, keysOf(MODELS));
}

/** Only the model's own options. Those of `Display`, such as `idle`, are not for a link to set. */
export function modelOptions(model: ModelId, value: unknown): ModuleOptions {
  const options = record('options', value);
  const module = MODELS[model];
  if (module.configure) expectNoError(() => module.configure?.(options));
  else if (Object.keys(options).length > 0) unfamiliar(`the ${module.name} has no options.`);
  return options;
}

export function screen(value: unknown): Screen {
  const { example, text, align, overflow, brightness } = record('screen', value);
  if (typeof text !== 'string') damaged('text must be a string.');
  if (typeof brightness !== 'number' || brightness < 0 || brightness > 1) {
    damaged('brightness must be a number from 0 to 1.');
  }
  return {
    example: oneOf('example', example, EXAMPLE_IDS),
    text,
    align: oneOf('align', align, ALIGNMENTS),
    overflow: oneOf('overflow', overflow, OVERFLOWS),
    brightness,
  };
}

export function glyphs(value: unknown): Glyphs {
  const display = createDisplay(FIRST_VISIT.model);
  const entries = Object.entries(record('glyphs', value) as Record<string, Glyph>);
  for (const [character, glyph] of entries) {
    // The library also takes row bytes, but only rows of text are stored.
    const isText = Array.isArray(glyph) && glyph.every((row) => typeof row === 'string');
    if (!isText) damaged('a glyph must be rows of # and . marks.');
    expectNoError(() => display.defineGlyph(character, glyph));
  }
  return Object.fromEntries(entries.map(([character, glyph]) => [character.normalize(), glyph]));
}
