import { Display, models, type ModelId, type Module } from 'web-vfd';

export type { ModelId };

export type Size = Pick<Module, 'rows' | 'columns'>;

/** A model's own options. Only the library knows their types, and it checks them. */
export type ModuleOptions = Readonly<Record<string, unknown>>;

/** The library's catalogue, by the name that each model has as an export. */
export const MODELS: Readonly<Record<ModelId, Module>> = models;

export function createDisplay(model: ModelId, options: ModuleOptions = {}): Display {
  return new Display(MODELS[model], options);
}
