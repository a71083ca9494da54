import {
  Display,
  m0420sd,
  m202md20cy,
  m66004,
  svc2004a,
  type DisplayOptions,
  type M202md20cyOptions,
  type M66004Options,
  type Module,
} from 'web-vfd';

/** By the name that each has as an export of the library. */
export const MODELS = { m202md20cy, m0420sd, svc2004a, m66004 };

export type ModelId = keyof typeof MODELS;

export type ModuleOptions = M202md20cyOptions & M66004Options;

export function createDisplay(
  model: ModelId,
  options: ModuleOptions & DisplayOptions = {},
): Display {
  const module: Module<unknown, ModuleOptions> = MODELS[model];
  return new Display(module, options);
}

/** The rates that each module's jumpers can select, the likeliest first. */
export const BAUD_RATES: Record<ModelId, readonly number[]> = {
  m202md20cy: [9600],
  m0420sd: [19200, 9600, 4800, 2400, 1200, 600, 300],
  svc2004a: [1200, 9600, 4800, 2400],
  m66004: [],
};
