import { models } from '../modules/catalogue.js';
import type { Module } from '../modules/module.js';
import type { Build, Contents } from './attributes.js';
import type { Panel } from './panel.js';

/** A `Display` reads no more of a text than it shows, so beyond this it is the quicker. */
const LONGEST_TEXT = 1000;

/** For each of our models, a pattern for all but line breaks and the ASCII that its ROM has. */
const BEYOND_ROM = new Map(Object.values<Module>(models).map((model) => [model, beyondRom(model)]));

/**
 * Whether the module is sure to show just what the panel does: it is a model of ours as it comes,
 * the text is still, and each character is in the ROM or has both a picture and a glyph slot.
 */
export function looksAlike(
  { model, options }: Build,
  { text, layout }: Contents,
  panel: Panel,
): boolean {
  const beyond = BEYOND_ROM.get(model);
  if (!beyond || Object.keys(options).length > 0) return false;
  if (layout.overflow === 'scroll' || text.length > LONGEST_TEXT) return false;
  const drawn = [...new Set((text + panel.state.lines.join('')).match(beyond))];
  return drawn.length <= model.dialect.slots.length && drawn.every((each) => panel.draws(each));
}

function beyondRom({ tables: [table] }: Module): RegExp {
  const inRom = Array.from(table?.characters.slice(0, 0x7f) ?? '', (character, code) =>
    character.charCodeAt(0) === code && !table?.unsure?.includes(code)
      ? `\\u{${code.toString(16)}}`
      : '',
  );
  return new RegExp(`[^\\n${inRom.join('')}]`, 'gu');
}
