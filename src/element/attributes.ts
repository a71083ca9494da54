import { models } from '../modules/catalogue.js';
import type { Module } from '../modules/module.js';
import { checkShowOptions } from '../scene/requests.js';
import { between, inRange, invalid } from '../screen/arguments.js';
import type { ShowOptions } from '../text/arrange.js';
import { DEFAULT_MODEL } from './measures.js';

/** As the page gave them: a framework may put a string or `null` in any property. */
export type Attributes = Readonly<
  Record<keyof Build | keyof ShowOptions | 'text' | 'brightness', unknown>
>;

/** What takes a new `Display` to change. A missing size is the module's. */
export interface Build {
  readonly model: Module;
  readonly options: object;
  readonly rows: number | undefined;
  readonly columns: number | undefined;
}

/** What a `Display` can be told. */
export interface Contents {
  readonly text: string;
  readonly layout: ShowOptions;
  readonly brightness: number;
}

const MOST_ROWS = 32;
const MOST_COLUMNS = 128;

/** Checks them all, so that a wrong one changes nothing. */
export function readAttributes(given: Attributes): { build: Build; contents: Contents } {
  return {
    build: {
      model: toModel(given.model ?? DEFAULT_MODEL),
      options: toOptions(given.options ?? {}),
      rows: toCount('rows', given.rows, MOST_ROWS),
      columns: toCount('columns', given.columns, MOST_COLUMNS),
    },
    contents: {
      text: toText(given.text),
      layout: checkShowOptions({
        wrap: Boolean(given.wrap),
        align: given.align ?? 'left',
        overflow: given.overflow ?? 'clip',
      } as ShowOptions),
      brightness: between('brightness', toNumber(given.brightness ?? 1), 0, 1),
    },
  };
}

/** Text that is no number stays text, so that the error can quote it. */
export function toNumber(value: unknown): unknown {
  return typeof value === 'string' && value.trim() && !Number.isNaN(+value) ? +value : value;
}

/** Likewise for text that is no JSON. */
export function fromJson(value: unknown): unknown {
  try {
    return typeof value === 'string' ? JSON.parse(value) : value;
  } catch {
    return value;
  }
}

/** By shape, since it may be the user's own. */
export function isModule(value: unknown): value is Module {
  const { glass, dialect } = Object(value) as Partial<Module>;
  return Boolean(glass && dialect);
}

function toModel(value: unknown): Module {
  if (isModule(value)) return value;
  const id = typeof value === 'string' && value.toLowerCase();
  return (
    Object.values(models).find((model) => model.id === id) ??
    invalid(
      'model',
      `${id === false ? 'a Module or ' : ''}one of ${Object.keys(models).join(', ')}`,
      value,
    )
  );
}

/** A copy, so that a later change to the page's object is seen as one. */
function toOptions(value: unknown): object {
  const options = fromJson(value);
  return options && typeof options === 'object' && !Array.isArray(options)
    ? { ...options }
    : invalid('options', 'an object, or JSON such as {"refreshInterval": 0}', value);
}

function toCount(name: string, value: unknown, most: number): number | undefined {
  return value === undefined || value === null
    ? undefined
    : inRange(name, toNumber(value), 1, most);
}

function toText(value: unknown): string {
  return typeof value === 'string' || typeof value === 'number'
    ? String(value)
    : invalid('text', 'a string', value);
}
