import { expect, it } from 'vitest';
import { packCss } from '../../scripts/pack-styles.js';

it.each([
  ['\n  a,\n  b {\n    top: 0 !important;\n  }\n', 'a,b{top:0!important}'],
  ['a { color: var(\n  --x,\n  f(1)\n    g(2)\n); }', 'a{color:var(--x,f(1) g(2))}'],
  ['a :hover { top: calc(1px + 2px); }', 'a :hover{top:calc(1px + 2px)}'],
  ['@media (a: b) and (c) { d { top: 0; } }', '@media (a:b) and (c){d{top:0}}'],
  ['a { margin: ${top} ${side}em; }', 'a{margin:${top} ${side}em}'],
  [`a { content: ', ' "; }"; }`, `a{content:', ' "; }"}`],
])('keeps only the spaces that have a meaning in %j', (css, packed) => {
  expect(packCss(css)).toBe(packed);
});
