// The workbench's state with no page around it, so that most of its tests need no browser.

import { onTestFinished, vi } from 'vitest';
import { readLink, writeLink } from '../../demo/formats/link.js';
import { share } from '../../demo/workbench/sharing.js';
import { Workbench } from '../../demo/workbench/workbench.js';

/** Lets the displays draw what they were given. */
export const settle = () => vi.advanceTimersByTimeAsync(0);

/** Starts afresh, as another person's browser. Tabs of an earlier browser must not save after this. */
export function newBrowser(saved = undefined) {
  const storage = {
    saved,
    isFull: false,
    getItem: () => storage.saved ?? null,
    setItem(_key, text) {
      if (storage.isFull) throw new DOMException('Full', 'QuotaExceededError');
      storage.saved = text;
    },
  };
  vi.stubGlobal('localStorage', storage);
  if (!vi.isFakeTimers()) vi.useFakeTimers();
  onTestFinished(() => {
    vi.unstubAllGlobals();
    vi.useRealTimers();
  });
  return { storage, settings: () => JSON.parse(storage.saved), newTab: () => new Workbench() };
}

/** What the reader of a workbench's link gets. */
export const linkOf = (workbench) => readLink(writeLink(share(workbench)));

/** All that a person can see of a workbench's glass. */
export async function pictureOf(workbench) {
  await settle();
  const { rows, columns, brightness, cells } = workbench.display.state;
  const looks = cells.map(({ dots, period, comma }) => `${dots} ${period} ${comma}`);
  return { rows, columns, brightness, looks };
}

export async function linesOf(workbench) {
  await settle();
  return workbench.display.state.lines.map((line) => line.trimEnd());
}

/** Presses the button of a notice, as the page does. */
export function actOn({ notices }, topic) {
  const { action } = notices.all.get(topic);
  notices.dismiss(topic);
  action.run();
}

export const BOX = ['#####', '#...#', '#...#', '#...#', '#...#', '#...#', '#####'];
export const SLASH = ['....#', '....#', '...#.', '#####', '.#...', '#....', '#....'];
