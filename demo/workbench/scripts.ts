import type { Display } from 'web-vfd';
import { arabic, armenian, georgian, hebrew } from 'web-vfd/scripts';
import { keysOf } from './lists.js';
import { createDisplay, type Unit } from './models.js';

/** The workbench has them all, so that whatever is typed shows. */
export const SCRIPTS = { arabic, armenian, georgian, hebrew };

export function displayWithScripts({ model, options }: Unit): Display {
  return createDisplay(model, { ...options, scripts: Object.values(SCRIPTS) });
}

const LETTERS: Record<keyof typeof SCRIPTS, RegExp> = {
  arabic: /\p{Script=Arabic}/u,
  armenian: /\p{Script=Armenian}/u,
  georgian: /\p{Script=Georgian}/u,
  hebrew: /\p{Script=Hebrew}/u,
};

/** The names of the scripts that a page must import to show this text. */
export function scriptsIn(text: string): string[] {
  return keysOf(LETTERS).filter((name) => LETTERS[name].test(text));
}
