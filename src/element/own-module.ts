// Chooses the module for an element's `model`, `options`, `rows` and `columns`.

import { readOptions, type DisplayOptions } from '../display/options.js';
import type { Module } from '../modules/core/module.js';
import { panel } from '../modules/panel.js';
import type { Size } from '../screen/frame.js';
import type { Configuration } from './attributes.js';
import type { BuiltIns } from './built-ins.js';

/** The arguments for `new Display`, and the size that it will have. */
export interface Choice extends Size {
  readonly model: Module;
  readonly options: DisplayOptions;
}

/**
 * The model itself if it comes in the size that is asked for, or else a panel with its looks.
 *
 * @throws VfdError `invalid-argument`, for a wrong option, or a size that a family of models lacks.
 */
export function chooseModule(configuration: Configuration, builtIns: BuiltIns): Choice {
  const { model = builtIns.defaultModel } = configuration;
  const options = { scripts: builtIns.scripts, ...configuration.options };
  if (model.sizes) {
    const { rows, columns } = configuration;
    const sized = { ...options, ...(rows && { rows }), ...(columns && { columns }) };
    const module = configured(model, sized);
    return { model, options: sized, rows: module.rows, columns: module.columns };
  }

  const module = configured(model, options);
  const { rows = module.rows, columns = module.columns } = configuration;
  const size = { rows, columns };
  if (rows === module.rows && columns === module.columns) return { model, options, ...size };
  // A controller that serves glass of several widths takes the width as its option `digits`.
  const withDigits = { ...options, digits: columns };
  if (hasSize(model, withDigits, size)) return { model, options: withDigits, ...size };
  return { model: panelLike(module, size), options, ...size };
}

function configured(model: Module, options: DisplayOptions): Module {
  return readOptions(model, options, () => undefined).module;
}

/** Whether the model accepts these options, and then has this size. */
function hasSize(model: Module, options: DisplayOptions, { rows, columns }: Size): boolean {
  try {
    const module = configured(model, options);
    return module.rows === rows && module.columns === columns;
  } catch {
    return false;
  }
}

function panelLike({ glass, foldPunctuation }: Module, size: Size): Module {
  const lookalike: Module = {
    ...(panel.configure?.(size) ?? panel),
    ...{ glass, foldPunctuation },
    // The model has checked its own options, and they have had their effect.
    configure: () => lookalike,
  };
  return lookalike;
}
