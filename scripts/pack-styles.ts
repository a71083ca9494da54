import type { Plugin } from 'vite';

const TEMPLATE = /(?<=\bcss`)[^`]*(?=`)/g;

/** What must stay as it is written: a quoted string, or a template's expression. */
const VERBATIM = /('[^']*'|"[^"]*"|\$\{[^}]*\})/;

/** Takes the layout out of the element's `css` templates, which to a minifier are only strings. */
export function packStyles(): Plugin {
  return {
    name: 'pack-styles',
    enforce: 'pre',
    transform(source, id) {
      if (!id.endsWith('/src/element/styles.ts')) return null;
      return { code: source.replace(TEMPLATE, packCss), map: { mappings: '' } };
    },
  };
}

export function packCss(css: string): string {
  return css
    .split(VERBATIM)
    .map((part, index) => (index % 2 === 1 ? part : withoutLayout(part)))
    .join('')
    .trim();
}

/** A space before `(` or `:` has a meaning, as has one after `)`. */
function withoutLayout(css: string): string {
  return css
    .replace(/\s+/g, ' ')
    .replace(/(?<=[{};,:(]) | (?=[{};,)!])/g, '')
    .replaceAll(';}', '}');
}
