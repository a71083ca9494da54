import { invalid, list } from '../screen/arguments.js';
import { cachedByPair } from '../screen/cached.js';
import type { TextRules } from './rules.js';
import { BUILT_IN } from './font/typeface.js';

/** A writing system from `web-vfd/scripts`, for the `scripts` option of a `Display`. */
export class Script {
  /** @internal */
  readonly extend: (rules: TextRules) => TextRules;

  // Makes the type nominal: its one member is left out of the published declarations.
  declare private readonly brand: never;

  /** @internal */
  constructor(extend: (rules: TextRules) => TextRules) {
    this.extend = extend;
  }
}

const BUILT_IN_RULES: TextRules = { typeface: BUILT_IN };

/** Displays with the same scripts share one typeface, so fifty elements read each sheet once. */
const extended = cachedByPair((rules: TextRules, script: Script) => script.extend(rules));

/** The rules for text in the library's font and in these scripts. */
export function withScripts(scripts: readonly Script[]): TextRules {
  return list('scripts', scripts).reduce<TextRules>(
    (rules, script) =>
      // `instanceof` would refuse a script from another copy of the library.
      typeof (script as Partial<Script> | undefined)?.extend === 'function'
        ? extended(rules, script)
        : invalid('A script', 'an export of web-vfd/scripts', script),
    BUILT_IN_RULES,
  );
}
