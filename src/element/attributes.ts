import type { Module } from '../modules/core/module.js';
import { MAX_COLUMNS, MAX_ROWS } from '../modules/panel.js';
import { checkShowOptions } from '../display/requests.js';
import { asText, between, inRange, invalid } from '../screen/arguments.js';
import type { ShowOptions } from '../text/layout/arrange.js';
import { builtIns, LEAN } from './built-ins.js';
import { fromJson, toNumber } from './converters.js';
import type { Markup } from './markup/lines.js';

/** The element's properties, not yet checked. A framework may put a string or `null` in any. */
export type Attributes = Readonly<
  Record<keyof Configuration | keyof ShowOptions | 'text' | 'brightness', unknown>
>;

/** The attributes whose change needs a new `Display`. A missing one means the default. */
export interface Configuration {
  readonly model: Module | undefined;
  readonly options: object;
  readonly rows: number | undefined;
  readonly columns: number | undefined;
}

/** The attributes that an existing `Display` can take. */
export interface Contents {
  readonly markup: Markup;
  readonly layout: ShowOptions;
  readonly brightness: number;
}

/**
 * Checks every attribute before any is used, so that a wrong one changes nothing.
 *
 * @param readMarkup - Gives what is between the tags. It is asked only if there is no `text`.
 */
export function readAttributes(
  given: Attributes,
  readMarkup: () => Markup,
): {
  configuration: Configuration;
  contents: Contents;
} {
  return {
    configuration: {
      model: isMissing(given.model) ? undefined : toModel(given.model),
      options: toOptions(given.options ?? {}),
      rows: toCount('rows', given.rows, MAX_ROWS),
      columns: toCount('columns', given.columns, MAX_COLUMNS),
    },
    contents: {
      markup: isMissing(given.text) ? readMarkup() : asText('text', given.text),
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
  const id = typeof value === 'string' ? value.toLowerCase() : undefined;
  const { models } = builtIns();
  const found = models.find((model) => model.id === id);
  if (found) return found;
  if (builtIns() === LEAN) {
    const name = id && /^[a-z]\w{0,20}$/.test(id) ? `{ ${id} }` : 'the model';
    const remedy = `Import 'web-vfd/element' in its place, or import ${name} from 'web-vfd' and set it as the model property.`;
    return invalid('In the lean element, model', '"panel" or a Module', value, remedy);
  }
  const names = models.map((model) => model.id).join(', ');
  return invalid('model', `${id === undefined ? 'a Module or ' : ''}one of ${names}`, value);
}

/** Returns a copy, so that we notice when the page later changes its object. */
function toOptions(value: unknown): object {
  const options = fromJson(value);
  return options && typeof options === 'object' && !Array.isArray(options)
    ? { ...options }
    : invalid('options', 'an object, or JSON such as {"refreshInterval": 0}', value);
}

function toCount(name: string, value: unknown, most: number): number | undefined {
  return isMissing(value) ? undefined : inRange(name, toNumber(value), 1, most);
}

function isMissing(value: unknown): boolean {
  return value === undefined || value === null;
}
