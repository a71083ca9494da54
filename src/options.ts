import type { Module } from './modules/module.js';
import { fields, invalid, milliseconds } from './screen/arguments.js';
import { VfdError } from './screen/error.js';
import type { LayoutRules } from './text/layout.js';
import { withScripts, type Script } from './text/script.js';

export interface DisplayOptions {
  /** Milliseconds between refreshes while connected: 60000 by default, and 0 for none. */
  readonly refreshInterval?: number;
  /** Milliseconds with no change of the screen before it sleeps: 0, for never, by default. */
  readonly sleepAfter?: number;
  /** More writing systems, from `web-vfd/scripts`. */
  readonly scripts?: readonly Script[];
  /** Gives other text for a run of characters that nothing else can show. */
  readonly transliterate?: (text: string) => string | undefined;
}

const OPTION_NAMES = ['refreshInterval', 'sleepAfter', 'scripts', 'transliterate'];

/** The arguments of `new Display`, checked. */
interface Setup<Commands> {
  readonly module: Module<Commands>;
  readonly rules: LayoutRules;
  readonly refreshInterval: number;
  readonly sleepAfter: number;
}

/** Hands the module the options that are its own, and reads the rest. */
export function readOptions<Commands>(
  given: Module<Commands>,
  options: DisplayOptions,
  onError: (error: VfdError) => void,
): Setup<Commands> {
  if (!(given as Partial<Module> | undefined)?.dialect) {
    invalid('The module', 'one such as m202md20cy', given);
  }
  const {
    refreshInterval = 60_000,
    sleepAfter = 0,
    scripts = [],
    transliterate,
    ...rest
  } = options;
  if (!given.configure) fields('options', rest, OPTION_NAMES);
  const module = given.configure?.(rest, OPTION_NAMES) ?? given;
  const { rows, columns, foldPunctuation } = module;
  return {
    module,
    rules: {
      ...withScripts(scripts),
      ...{ rows, columns, foldPunctuation },
      transliterate: transliterate === undefined ? undefined : guarded(transliterate, onError),
    },
    refreshInterval: milliseconds('refreshInterval', refreshInterval),
    sleepAfter: milliseconds('sleepAfter', sleepAfter),
  };
}

/** A marquee may ask from a timer, and one bad word must not hold up a price: so it never throws. */
function guarded(
  transliterate: (text: string) => unknown,
  onError: (error: VfdError) => void,
): LayoutRules['transliterate'] {
  if (typeof transliterate !== 'function') invalid('transliterate', 'a function', transliterate);
  return (text) => {
    try {
      const answer = transliterate(text) ?? '';
      return typeof answer === 'string' ? answer : invalid('Its result', 'a string', answer);
    } catch (cause) {
      const message = 'transliterate must return a string. See the cause of this error.';
      queueMicrotask(() => onError(new VfdError('invalid-argument', message, { cause })));
    }
  };
}
