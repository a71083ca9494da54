import { Display } from '../display.js';
import { models } from '../modules/catalogue.js';
import { m0420sd } from '../modules/m0420sd/index.js';
import { FEWEST_DIGITS, MOST_DIGITS } from '../modules/m66004/codes.js';
import { m66004 } from '../modules/m66004/index.js';
import type { Module } from '../modules/module.js';
import { between, inRange, invalid } from '../screen/arguments.js';
import type { DisplayState } from '../screen/state.js';
import { lettingGo } from './handover.js';
import type { Tube } from './paint/geometry.js';
import { panelState } from './panel.js';

/** What the element draws. A `Display` is one. */
export interface Source {
  readonly module: Tube;
  readonly state: DisplayState;
}

/** As the page gave them: a framework may put a string or `null` in any property. */
type Attributes = Readonly<Record<'model' | 'rows' | 'columns' | 'text' | 'brightness', unknown>>;

const MOST_ROWS = 32;
const MOST_COLUMNS = 128;

/** What an element shows by itself: a `Display` if a module has that size, or else a bare panel. */
export class OwnSource {
  display: Display | undefined;
  source: Source | undefined;
  #tube: Tube | undefined;
  #shown: { text?: string; brightness?: number } = {};
  #key = '';

  /** Applies only what has changed, so that it never undoes the page's own calls to `display`. */
  update(attributes: Attributes): void {
    const module = findModel(attributes.model ?? m0420sd.id);
    const rows = inRange('rows', toNumber(attributes.rows ?? module.rows), 1, MOST_ROWS);
    const given = toNumber(attributes.columns ?? module.columns);
    const columns = inRange('columns', given, 1, MOST_COLUMNS);
    const brightness = between('brightness', toNumber(attributes.brightness ?? 1), 0, 1);
    const text = toText(attributes.text ?? '');

    const key = [module.id, rows, columns].join();
    if (key !== this.#key || !this.#tube) {
      this.release();
      this.#key = key;
      this.#tube = { glass: module.glass, rows, columns };
      this.source = this.display = displayFor(module, this.#tube);
    }

    const newText = text !== this.#shown.text;
    const newBrightness = brightness !== this.#shown.brightness;
    this.#shown = { text, brightness };
    if (this.display) {
      if (newText) void this.display.show(text);
      if (newBrightness) void this.display.setBrightness(brightness);
    } else if (newText || newBrightness) {
      this.source = { module: this.#tube, state: panelState(this.#tube, text, brightness) };
    }
  }

  release(): void {
    lettingGo(this.display?.disconnect());
    this.display = this.source = this.#tube = undefined;
    this.#shown = {};
  }
}

function findModel(id: unknown): Module {
  const wanted = typeof id === 'string' && id.toLowerCase();
  return (
    Object.values(models).find((model) => model.id === wanted) ??
    invalid('model', `one of ${Object.keys(models).join(', ')}`, id)
  );
}

function displayFor(module: Module, { rows, columns }: Tube): Display | undefined {
  if (rows !== module.rows) return;
  if (columns === module.columns) return new Display(module);
  const fits = module === m66004 && columns >= FEWEST_DIGITS && columns <= MOST_DIGITS;
  return fits ? new Display(m66004, { digits: columns }) : undefined;
}

/** Text that is no number stays text, so that the error can quote it. */
export function toNumber(value: unknown): unknown {
  return typeof value === 'string' && value.trim() && !Number.isNaN(+value) ? +value : value;
}

function toText(value: unknown): string {
  return typeof value === 'string' || typeof value === 'number'
    ? String(value)
    : invalid('text', 'a string', value);
}
