// Writes the JavaScript that the page offers to copy.

import type { Glyph } from 'web-vfd';
import type { ModelId } from '../workbench/models.js';
import type { Setup } from '../workbench/settings.js';
import { transportOptions } from '../workbench/transports.js';

/** A string literal, in which whatever cannot be seen is an escape. */
export function quote(text: string): string {
  const escaped = text
    .replace(/['\\]/g, '\\$&')
    .replaceAll('\n', '\\n')
    // Inside an inline script, `</script>` would end it.
    .replace(/<(?=[/!])|[\p{C}\p{Zl}\p{Zp}]/gu, (character) => {
      const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase();
      return code.length > 4 ? `\\u{${code}}` : `\\u${code.padStart(4, '0')}`;
    });
  return `'${escaped}'`;
}

function literal(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'object' && value !== null) return optionsLiteral(value) || '{}';
  return String(value);
}

/** An object of plain values, or nothing if it has none. */
function optionsLiteral(options: object, ...moreFields: string[]): string {
  const fields = Object.entries(options).flatMap(([key, value]: [string, unknown]) => {
    if (value === undefined) return [];
    return `${key}: ${literal(value)}`;
  });
  fields.push(...moreFields);
  return fields.length > 0 ? `{ ${fields.join(', ')} }` : '';
}

export function importSource(model: ModelId, { transport }: Setup): string {
  return `import { Display, ${model}, ${transport} } from 'web-vfd';`;
}

export function displaySource(model: ModelId, { options }: Setup, scripts: string[] = []): string {
  const more = scripts.length > 0 ? [`scripts: [${scripts.join(', ')}]`] : [];
  const args = [model, optionsLiteral(options, ...more)].filter(Boolean);
  return `const display = new Display(${args.join(', ')});`;
}

export function transportSource(setup: Setup): string {
  return `${setup.transport}(${optionsLiteral(transportOptions(setup))})`;
}

export function connectSource(model: ModelId, setup: Setup): string {
  return [
    importSource(model, setup),
    '',
    displaySource(model, setup),
    `const transport = ${transportSource(setup)};`,
    'button.onclick = () => display.connect(transport);',
    '// From then on, no click is needed.',
    'display.reconnect(transport, { keepTrying: true });',
    `display.show('Hello');`,
  ].join('\n');
}

export function glyphSource(character: string, glyph: Glyph): string {
  const rows = glyph.map((row) => `  '${row}',\n`).join('');
  return `display.defineGlyph(${quote(character)}, [\n${rows}]);`;
}
