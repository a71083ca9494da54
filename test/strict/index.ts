// A second opinion on what bytes do to a module. It shares no code and no tables with src/, and
// each question that the datasheets leave open is a switch. What the library sends by itself must
// give the same picture under every reading, with no violations.
//
// A model is one file in models/, named by its id. Unassigned codes are taken to be ignored.

import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import type { StrictDecoder } from './decoder.js';
import { pulses } from './notation.js';
import type { Sheet } from './sheet.js';

export { GLYPH, type StrictCell, type StrictDecoder } from './decoder.js';
export { UNSURE } from './roms.js';
export { storingCommands } from './storing.js';

/** By model id. */
export const SHEETS: Record<string, Sheet> = {};

for (const file of readdirSync(new URL('models', import.meta.url))) {
  const id = basename(file, '.ts');
  SHEETS[id] = (await import(`./models/${id}.ts`)).default;
}

export function sheetOf(model: string): Sheet {
  if (!SHEETS[model]) throw new Error(`Write test/strict/models/${model}.ts.`);
  return SHEETS[model];
}

/** Every combination of a model's switches. */
export function readings(model: string) {
  let all = [{}];
  for (const [name, { values }] of Object.entries(sheetOf(model).switches)) {
    all = all.flatMap((reading) => values.map((value) => ({ ...reading, [name]: value })));
  }
  return all;
}

/** A dozen readings or so, from the first on, in which each two answers meet at least once. */
export function fewReadings(model: string) {
  return (FEW_READINGS[model] ??= findFewReadings(model));
}

const FEW_READINGS: Record<string, readonly object[]> = {};

function findFewReadings(model: string) {
  const switches = Object.entries(sheetOf(model).switches);
  const pair = (a, b) => JSON.stringify([a, b]);
  const answers = switches.flatMap(([name, { values }]) => values.map((value) => [name, value]));
  const unmet = new Map(
    answers.flatMap((a, index) =>
      answers.slice(index).flatMap((b) => (a[0] === b[0] ? [] : [[pair(a, b), [a, b]]])),
    ),
  );
  const few = [];
  // Each starts from a pair that has not met. The other switches then meet as many as they can.
  for (const seed of unmet.values()) {
    const chosen = [...seed];
    const gain = (a) => chosen.filter((b) => unmet.has(pair(a, b)) || unmet.has(pair(b, a))).length;
    for (const [name] of switches) {
      if (chosen.some(([taken]) => taken === name)) continue;
      chosen.push(answers.filter(([of]) => of === name).sort((a, b) => gain(b) - gain(a))[0]);
    }
    for (const a of chosen) for (const b of chosen) unmet.delete(pair(a, b));
    few.push({ ...firstReading(model), ...Object.fromEntries(chosen) });
  }
  return few;
}

export function firstReading(model: string) {
  const switches = Object.entries(sheetOf(model).switches);
  return Object.fromEntries(switches.map(([name, { values }]) => [name, values[0]]));
}

/**
 * A module that has just been switched on.
 *
 * @param reading - The switches that it leaves out have their first value.
 * @param unit - Facts about this unit, which its owner gives the library as options.
 */
export function strictDecoder(model: string, reading = {}, unit = {}): StrictDecoder {
  return sheetOf(model)
    .create({ ...firstReading(model), ...reading }, unit)
    .powerCycle();
}

/** Feeds a decoder bytes in `wire` notation, with `|` between chip-select pulses if it needs them. */
export function play<Decoder extends StrictDecoder>(decoder: Decoder, source: string): Decoder {
  for (const pulse of pulses(source)) decoder.feed(pulse);
  return decoder;
}
