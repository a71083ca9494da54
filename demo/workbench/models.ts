import { Display, models, type ModelId, type Module } from 'web-vfd';

export type { ModelId };

export type Size = Pick<Module, 'rows' | 'columns'>;

/** A model's own options. Only the library knows their types, and it checks them. */
export type ModuleOptions = Readonly<Record<string, unknown>>;

/** The library's catalogue, by the name that each model has as an export. */
export const MODELS: Readonly<Record<ModelId, Module>> = models;

/** A model with its options. Together they decide what a text looks like on the glass. */
export interface Unit {
  readonly model: ModelId;
  readonly options: ModuleOptions;
}

export function createDisplay(model: ModelId, options: ModuleOptions = {}): Display {
  return new Display(MODELS[model], options);
}

export function isSameUnit(a: Unit, b: Unit): boolean {
  const names = Object.keys({ ...a.options, ...b.options });
  const isSame = (name: string): boolean =>
    JSON.stringify(a.options[name]) === JSON.stringify(b.options[name]);
  return a.model === b.model && names.every(isSame);
}
