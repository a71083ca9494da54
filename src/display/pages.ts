// The arguments of `rotate`.

import { invalid, list } from '../screen/arguments.js';
import type { ShowOptions } from '../text/layout/arrange.js';
import { checkDuration, checkShowOptions } from './requests.js';
import type { Screen } from './scene/screen-source.js';

export interface RotateOptions extends ShowOptions {
  /** Milliseconds for each page, from 20: 5000 by default. With `Infinity`, only you turn them. */
  readonly duration?: number | undefined;
}

/** A page with options of its own, in place of those of `rotate`. */
export interface RotationPageOptions extends RotateOptions {
  readonly screen: Screen | (() => Screen);
}

/**
 * A screen, or a function that returns one and is called again each second. A page is skipped while
 * it is `undefined`, `null` or `false`. Use `''` for a blank one.
 */
export type RotationPage = Screen | (() => Screen) | RotationPageOptions;

/** A shorter time is more likely meant as seconds. */
const SHORTEST_PAGE = 20;

export interface CheckedPage {
  readonly screen: RotationPageOptions['screen'];
  readonly duration: number;
  readonly options: ShowOptions;
}

export function checkPages(pages: readonly RotationPage[], shared: RotateOptions): CheckedPage[] {
  const { duration: usual = 5000 } = checkShowOptions(shared, 'duration');
  checkDuration(usual, SHORTEST_PAGE);
  if (list('pages', pages).length === 0) invalid('pages', 'at least one page', pages);
  return Array.from(pages, (page) => {
    const own = hasOptions(page) ? checkShowOptions(page, 'screen', 'duration') : { screen: page };
    const {
      screen,
      duration = usual,
      wrap = shared.wrap,
      overflow = shared.overflow,
      align = shared.align,
    }: RotationPageOptions = own;
    const options = { wrap, overflow, align };
    return { screen, duration: checkDuration(duration, SHORTEST_PAGE), options };
  });
}

export function isSkipped(screen: Screen): boolean {
  return screen === undefined || screen === null || screen === false;
}

function hasOptions(page: RotationPage): page is RotationPageOptions {
  return typeof page === 'object' && page !== null && 'screen' in page;
}
