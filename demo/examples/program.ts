import { usedIn } from '../workbench/glyphs.js';
import { scriptsIn } from '../workbench/scripts.js';
import type { Workbench } from '../workbench/workbench.js';
import {
  displaySource,
  glyphSource,
  importSource,
  quote,
  transportSource,
} from '../formats/source.js';
import { EXAMPLES } from './index.js';

/** A whole script: the example's own source, and the lines that run it as the workbench does. */
export function programFor({
  model,
  setup,
  screen,
  glyphs,
}: Pick<Workbench, 'model' | 'setup' | 'screen' | 'glyphs'>): string {
  const source = EXAMPLES[screen.example].source.replaceAll('\r\n', '\n');
  // The build renames functions, so the name comes from the source.
  const name = /^export function (\w+)/m.exec(source)?.[1] ?? '';
  const isText = screen.example === 'text';
  const args = ['display', ...(isText ? [quote(screen.text), quote(screen.align)] : [])];
  const scripts = scriptsIn(isText ? screen.text : source);

  return [
    importSource(model, setup),
    ...(scripts.length > 0 ? [`import { ${scripts.join(', ')} } from 'web-vfd/scripts';`] : []),
    `import 'web-vfd/element';${source.startsWith('import') ? '' : '\n'}`,
    source,
    displaySource(model, setup, scripts),
    ...Object.entries(isText ? usedIn(screen.text, glyphs) : {}).map((entry) =>
      glyphSource(...entry),
    ),
    ...(screen.brightness < 1 ? [`display.setBrightness(${screen.brightness});`] : []),
    `${name}(${args.join(', ')});`,
    '',
    '// A mirror of the glass, with a Connect button.',
    `const mirror = document.createElement('vfd-display');`,
    'mirror.display = display;',
    `mirror.transport = ${transportSource(setup)};`,
    'mirror.controls = true;',
    'document.body.append(mirror);',
  ].join('\n');
}
