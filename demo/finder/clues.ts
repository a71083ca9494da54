import { MODELS, type ModelId } from '../workbench/models.js';
import type { Housing } from '../workbench/profile.js';
import { MODEL_IDS, profileOf } from '../workbench/profiles.js';

/** What the owner can see without a probe. A missing clue means that they could not tell. */
export interface Clues {
  readonly isLit?: boolean;
  readonly rows?: number;
  readonly housing?: Housing;
  readonly maker?: string;
}

/** The finder asks these before it sends anything. */
export const FIRST_QUESTIONS = ['power', 'shape', 'maker', 'port'] as const;

/** The models that have as many rows as the owner counted. */
export function modelsThatFit({ rows }: Clues): ModelId[] {
  return MODEL_IDS.filter((model) => rows === undefined || MODELS[model].rows === rows);
}

/** The models with no serial input that a bare board may be, in any of their sizes. */
export function spiBoardsThatFit({ rows, housing }: Clues): ModelId[] {
  if (housing !== 'bare') return [];
  return MODEL_IDS.filter((model) => {
    const { wiring, sizes = [MODELS[model]] } = MODELS[model];
    return !wiring.serial && sizes.some((size) => size.rows === rows);
  });
}

/** The makers of the serial models that fit, in alphabetical order. */
export function makersThatFit(clues: Clues): string[] {
  const serialModels = modelsThatFit(clues).filter((model) => MODELS[model].wiring.serial);
  return [...new Set(serialModels.flatMap((model) => profileOf(model).makers ?? []))].sort();
}
