import type { Module } from './modules/module.js';
import { between, fields, invalid } from './screen/arguments.js';

export interface DisplayOptions {
  /** Milliseconds between refreshes while connected: 60000 by default, and 0 for none. */
  readonly refreshInterval?: number;
}

const OPTION_NAMES = ['refreshInterval'];

/** Checks the arguments of `new Display`, and hands the module the options that are its own. */
export function readOptions<Commands>(
  module: Module<Commands>,
  options: DisplayOptions,
): Required<DisplayOptions> & { readonly module: Module<Commands> } {
  if (!(module as Partial<Module> | undefined)?.dialect) {
    invalid('The module', 'one such as m202md20cy', module);
  }
  const { refreshInterval = 60_000, ...moduleOptions } = options;
  if (!module.configure) fields('options', moduleOptions, OPTION_NAMES);
  return {
    module: module.configure?.(moduleOptions, OPTION_NAMES) ?? module,
    refreshInterval: between('refreshInterval', refreshInterval, 0, 2 ** 31 - 1),
  };
}
