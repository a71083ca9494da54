import { keysOf } from './lists.js';
import { MODELS, type ModelId } from './models.js';
import type { Profile } from './profile.js';

const FILES = import.meta.glob<Profile>('../models/*.ts', { eager: true, import: 'profile' });

/** A model with no file works too: it is listed last, at its factory rate, with no questions. */
export function profileOf(model: ModelId): Profile {
  const { serial } = MODELS[model].wiring;
  return FILES[`../models/${model}.ts`] ?? { rank: 99, baudRates: serial ? [serial.baudRate] : [] };
}

/** The commonest first. */
export const MODEL_IDS = keysOf(MODELS).sort((a, b) => profileOf(a).rank - profileOf(b).rank);

/** Every rate that some model can be set to. */
export const BAUD_RATES = [...new Set(MODEL_IDS.flatMap((id) => profileOf(id).baudRates))];

/** Its name, its size, and what else it is called. */
export function describeModel(model: ModelId): string {
  const { name, columns, rows, sizes } = MODELS[model];
  const size = sizes ? 'several sizes' : `${columns}×${rows}`;
  const { knownAs } = profileOf(model);
  return `${name}, ${size}${knownAs ? `: ${knownAs}` : ''}`;
}
