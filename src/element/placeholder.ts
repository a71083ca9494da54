import { models } from '../modules/catalogue.js';
import type { Module } from '../modules/core/module.js';
import { BEZEL, CONTROLS, NATURAL_SCALE } from './dimensions.js';
import { BLOCKS } from './markup/passages.js';
import { glassSize } from './paint/geometry.js';

const TAG = 'vfd-display:not(:defined, [hidden])';
const ROWS = BLOCKS.join(', ');

/**
 * The text of `vfd-display.css`, which gives each tag its final size before the script arrives. Its
 * selectors have no specificity, so that a page's own rules win as they do over `:host`.
 */
export function placeholderCss(): string {
  const { gap, padding, lineHeight, fontSize } = CONTROLS;
  const controls = +((gap + lineHeight + 2 * padding) * fontSize).toFixed(4);
  const eachModel = Object.values(models).map(
    (model) => `:where(${TAG}[model='${model.id}' i]) { ${sizeProperties(model)} }`,
  );
  return `/* Holds the space of <vfd-display>, and shows its text, until the tag is defined. */
:where(${TAG}) {
  ${sizeProperties(models.m0420sd)}
  --_controls: 0px;
  display: block;
  height: fit-content;
  overflow: hidden;
  border-radius: 10px;
  background: linear-gradient(#121315 0 0) top / 100% calc(100% - var(--_controls)) no-repeat;
  color: var(--vfd-color, #14f0c8);
  text-align: center;
  white-space: pre-line;
  print-color-adjust: exact;
}
/* Rows of markup must not be taller than the glass that they will become. */
:where(${TAG}:has(${ROWS})) { white-space: normal; }
:where(${TAG} :is(${ROWS})) { margin: 0; padding: 0; font: inherit; list-style: none; }
${eachModel.join('\n')}
@supports (order: attr(rows type(<integer>))) {
  :where(${TAG}[rows]) { --_rows: attr(rows type(<integer>), 1); }
  :where(${TAG}[columns]) { --_columns: attr(columns type(<integer>), 1); }
}
:where(${TAG}[controls]) { --_controls: calc(${controls}em + 2px); }
:where(${TAG})::before {
  content: '';
  float: left;
  padding-top: calc(${2 * BEZEL}% + ${100 - 2 * BEZEL}% * var(--_height) / var(--_width) + var(--_controls));
}
:where(${TAG})::after {
  content: '';
  display: block;
  width: calc(var(--_width) * ${NATURAL_SCALE}px);
}
:where(${TAG}[text]:empty)::after {
  content: '\\a' attr(text);
  max-width: 100%;
  margin: auto;
}
`;
}

/** The size of the glass in millimetres: the size for one cell, plus a pitch for each further one. */
function sizeProperties({ glass, rows, columns }: Module): string {
  const { width, height } = glassSize({ glass, rows: 1, columns: 1 });
  return [
    `--_rows: ${rows};`,
    `--_columns: ${columns};`,
    `--_width: calc(${width.toFixed(3)} + (var(--_columns) - 1) * ${glass.columnPitch});`,
    `--_height: calc(${height.toFixed(3)} + (var(--_rows) - 1) * ${glass.rowPitch});`,
  ].join(' ');
}
