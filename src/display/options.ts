import { checkMoves } from '../modules/core/check-moves.js';
import type { Module } from '../modules/core/module.js';
import { fields, flag, invalid, milliseconds } from '../screen/arguments.js';
import { VfdError } from '../screen/error.js';
import type { Row } from '../text/content.js';
import type { LayoutRules } from '../text/layout/layout.js';
import { withScripts, type Script } from '../text/script.js';

/** What a display shows while nothing happens, such as a greeting or a clock. */
export interface IdleOptions {
  /** Milliseconds with no change of the screen before `screen` shows. */
  readonly after: number;
  /**
   * What `show` takes, or a function that returns it. A function is called again each second. It may
   * return `undefined` for "not now", such as during a sale, and the page's own screen then shows.
   * That screen also shows if the function throws, and there is an `error` event.
   *
   * Only `undefined` means "not now". `false` and `null` are a blank screen, so write
   * `selling ? undefined : 'Welcome'`, and not `!selling && 'Welcome'`.
   */
  readonly screen: Row | readonly Row[] | (() => Row | readonly Row[] | undefined);
}

/** The options of every model. A model's page lists the options that it adds. */
export interface DisplayOptions {
  /**
   * Shows another screen after a time with no change. The next change, flash, `wake` or raw text
   * brings the page's screen back. The idle screen is no change itself, so `sleepAfter` still counts.
   */
  readonly idle?: IdleOptions | undefined;
  /**
   * With `false`, the first connection does not blank the glass. The old picture stays until the
   * page first says what to show, and is then overwritten. Use it where each scan loads a new page.
   * Modes that only a reset ends, such as a hardware scroll that an earlier page began, stay too.
   * A connection after a loss always resets. The default is `true`.
   */
  readonly resetOnConnect?: boolean | undefined;
  /**
   * Milliseconds between refreshes while connected: 60000 by default. They mend a power cut. 0 turns
   * them off, and the repaints too.
   */
  readonly refreshInterval?: number;
  /**
   * With `false`, no repaints follow an update, and a damaged byte shows until the next refresh.
   * That saves most of the traffic. The default is `true`.
   */
  readonly repaint?: boolean | undefined;
  /**
   * Milliseconds with no change of the screen before it sleeps. The default is 0, for never. A screen
   * that stands for months burns into the phosphor, so use this where nobody is reading. A clock that
   * the page draws is a change, and keeps it awake.
   */
  readonly sleepAfter?: number;
  /** More writing systems, from `web-vfd/scripts`. */
  readonly scripts?: readonly Script[];
  /**
   * Gives other text for a run of characters that nothing else can show. It is also asked before the
   * library spells an imported script in Latin letters.
   *
   * Return `undefined` or `''` to get the library's own spelling or `?`. If it throws or returns
   * anything else that is no string, the same happens and there is an `error` event.
   */
  readonly transliterate?: (text: string) => string | undefined;
}

const OPTION_NAMES = [
  'idle',
  'resetOnConnect',
  'refreshInterval',
  'repaint',
  'sleepAfter',
  'scripts',
  'transliterate',
];

/** The arguments of `new Display`, checked. */
interface Setup<Commands> {
  readonly module: Module<Commands>;
  readonly rules: LayoutRules;
  readonly refreshInterval: number;
  readonly repaint: boolean;
  readonly resetOnConnect: boolean;
  readonly sleepAfter: number;
  readonly idle: IdleOptions | undefined;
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
    idle,
    resetOnConnect = true,
    refreshInterval = 60_000,
    repaint = true,
    sleepAfter = 0,
    scripts = [],
    transliterate,
    ...rest
  } = options;
  if (!given.configure) fields('options', rest, OPTION_NAMES);
  const module = given.configure?.(rest, OPTION_NAMES) ?? given;
  checkMoves(module);
  const { rows, columns, foldPunctuation } = module;
  return {
    module,
    rules: {
      ...withScripts(scripts),
      ...{ rows, columns, foldPunctuation },
      transliterate:
        transliterate === undefined ? undefined : reportingErrors(transliterate, onError),
    },
    refreshInterval: milliseconds('refreshInterval', refreshInterval),
    repaint: flag('repaint', repaint),
    sleepAfter: milliseconds('sleepAfter', sleepAfter),
    resetOnConnect: flag('resetOnConnect', resetOnConnect),
    idle: idle === undefined ? undefined : readIdle(idle),
  };
}

function readIdle(idle: IdleOptions): IdleOptions {
  const { after, screen } = fields('idle', idle, ['after', 'screen']) as Partial<IdleOptions>;
  if (screen === undefined) invalid('idle.screen', 'text, rows or a function', screen);
  return { after: milliseconds('idle.after', after), screen };
}

/**
 * Wraps the page's `transliterate` so that a failure is an `error` event. A marquee calls it from a
 * timer, where nobody could catch an error, and one bad word must not hold up a price.
 */
function reportingErrors(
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
