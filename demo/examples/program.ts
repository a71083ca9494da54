import { scriptsIn } from '../workbench/scripts.js';
import type { Setup } from '../workbench/settings.js';
import type { Shared } from '../formats/link.js';
import { glyphSource, literal, quote, wholeScript, type Program } from '../formats/source.js';
import { EXAMPLES, showOptions } from './index.js';

/** A whole script: the example's own source, and the lines that run it as the workbench does. */
export function programFor({ model, setup, screen, glyphs }: Shared & { setup: Setup }): Program {
  const source = EXAMPLES[screen.example].source.replaceAll('\r\n', '\n');
  // The build renames functions, so the name comes from the source.
  const name = /^export function (\w+)/m.exec(source)?.[1] ?? '';
  const isText = screen.example === 'text';
  const args = ['display', ...(isText ? [quote(screen.text), literal(showOptions(screen))] : [])];

  const script = wholeScript(model, setup, {
    scripts: scriptsIn(isText ? screen.text : source),
    definitions: source,
    statements: [
      ...Object.entries(glyphs).map((entry) => glyphSource(...entry)),
      ...(screen.brightness < 1 ? [`display.setBrightness(${screen.brightness});`] : []),
      `${name}(${args.join(', ')});`,
    ],
  });
  return { script, pageScript: script };
}
