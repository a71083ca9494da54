import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { beforeAll, describe, expect, test } from 'vitest';
import { brokenLinks, manualPages } from '../../scripts/docs/markdown.js';
import { appProject, bareProject, INSTALL_TIME, node } from './consumer.js';

/** Uses every entry point in Node, where there is no DOM. */
const USE = `
  import { Display, m202md20cy } from 'web-vfd';
  import { hebrew } from 'web-vfd/scripts';
  import { defineModule } from 'web-vfd/module';
  import 'web-vfd/element';
  import 'web-vfd/react';
  import 'web-vfd/vfd-display.js';
  import { createRequire } from 'node:module';

  const require = createRequire(process.cwd() + '/');
  const display = new Display(m202md20cy, { scripts: [hebrew] });
  await display.show(['Ж 2.80 €', { left: 'שלום' }]);
  for (const entry of Object.keys(require('web-vfd/package.json').exports)) {
    require.resolve('web-vfd' + entry.slice(1));
  }
  console.log(JSON.stringify({
    lines: display.state.lines,
    tag: require('web-vfd/custom-elements.json').modules[0].declarations[0].tagName,
  }));`;

describe('the installed package', () => {
  const projects = {};
  beforeAll(async () => {
    projects['a git URL'] = await bareProject();
    projects['a tarball'] = await appProject();
  }, INSTALL_TIME);

  test.for(['a git URL', 'a tarball'])('from %s, every entry works in Node', async (source) => {
    const { stdout } = await node(projects[source], '--input-type=module', '--eval', USE);
    expect(JSON.parse(stdout)).toEqual({
      lines: ['Ж 2.80 €            ', expect.stringContaining('םולש')],
      tag: 'vfd-display',
    });
  });

  test('npm has no warning about the tarball', () => {
    const log = readFileSync(join(projects['a tarball'], 'install.log'), 'utf8');
    expect(log).not.toContain('web-vfd');
  });

  test('every relative link of its README and manual leads to a file that it ships', () => {
    const root = join(projects['a tarball'], 'node_modules/web-vfd');
    const pages = manualPages(root);
    expect(pages).toContain(join(root, 'docs/element.md'));
    expect(pages.flatMap((page) => [...brokenLinks(page)])).toEqual([]);
  });

  // What each module and script costs is checked by scripts/size.ts.
  async function bundle(source) {
    const root = projects['a git URL'];
    const input = join(root, 'page.js');
    writeFileSync(input, source);
    const { output } = await build({
      configFile: false,
      root,
      logLevel: 'error',
      build: { write: false, modulePreload: false, rolldownOptions: { input } },
    });
    return output[0];
  }

  test('a bundler drops all of an import that is not used', async () => {
    const { code } = await bundle(`import { Display } from 'web-vfd';`);
    expect(code.trim()).toBe('');
  });

  test('a bundler takes one module, one transport and no dependency for a page that uses no more', async () => {
    const { moduleIds } = await bundle(`
      import { Display, m0420sd, webSerial } from 'web-vfd';
      new Display(m0420sd).connect(webSerial());`);
    const taken = (pattern) => moduleIds.filter((id) => pattern.test(id));
    expect(taken(/models\/m0420sd/)).not.toEqual([]);
    expect(taken(/m202md20cy|m66004|svc2004a|\/usb|\/hid|mcp2210|arduino/)).toEqual([]);
    expect(taken(/node_modules\/(?!web-vfd)/)).toEqual([]);
  });

  test.for(['web-vfd/element', 'web-vfd/element/lean', 'web-vfd/vfd-display.js'])(
    'a bundler keeps the registration in %s',
    async (entry) => {
      expect((await bundle(`import '${entry}';`)).code).toMatch(/\.define\(.vfd-display.,/);
    },
  );
});

test('the lock file ties nobody to one registry', () => {
  expect(readFileSync('package-lock.json', 'utf8')).not.toContain('"resolved"');
});
