import { models } from '../modules/catalogue.js';
import type { Module } from '../modules/core/module.js';
import { checkShowOptions } from '../display/requests.js';
import { between, inRange, invalid } from '../screen/arguments.js';
import type { ShowOptions } from '../text/layout/arrange.js';
import { fromJson, toNumber } from './converters.js';
import { DEFAULT_MODEL } from './dimensions.js';

/** The element's properties, not yet checked. A framework may put a string or `null` in any. */
export type Attributes = Readonly<
  Record<keyof Configuration | keyof ShowOptions | 'text' | 'brightness', unknown>
>;

/** The attributes whose change needs a new `Display`. A missing size means the module's own. */
export interface Configuration {
  readonly model: Module;
  readonly options: object;
  readonly rows: number | undefined;
  readonly columns: number | undefined;
}

/** The attributes that an existing `Display` can take. */
export interface Contents {
  readonly text: string;
  readonly layout: ShowOptions;
  readonly brightness: number;
}

/** Far above any real module. They keep a typing mistake from freezing the page. */
const MAX_ROWS = 32;
const MAX_COLUMNS = 128;

/** Checks every attribute before any is used, so that a wrong one changes nothing. */
export function readAttributes(given: Attributes): {
  configuration: Configuration;
  contents: Contents;
} {
  return {
    configuration: {
      model: toModel(given.model ?? DEFAULT_MODEL),
      options: toOptions(given.options ?? {}),
      rows: toCount('rows', given.rows, MAX_ROWS),
      columns: toCount('columns', given.columns, MAX_COLUMNS),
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

/** Checks the shape, since a module may be the user's own. */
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

/** Returns a copy, so that we notice when the page later changes its object. */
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
