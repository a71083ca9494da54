import type { Plugin } from 'vite';
import { packCodePages } from '../pack-code-pages.js';
import { packFont } from '../pack-font.js';
import { packStyles } from '../pack-styles.js';

/** The source keeps its data in a form to read. These put it in a form that gzips well. */
export function packers(): Plugin[] {
  return [packFont(), packCodePages(), packStyles()];
}
