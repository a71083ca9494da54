import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { beforeAll, describe, expect, test } from 'vitest';
import { copyOfSource, projectWith, run } from './consumer.js';

const INSTALL_TIME = 600_000;

const runModule = (project, source) =>
  run(project, process.execPath, '--input-type=module', '--eval', source);

/** Uses every entry point in Node, where there is no DOM. */
const USE = `
  import { Display, m202md20cy } from 'web-vfd';
  import 'web-vfd/element';
  import 'web-vfd/react';
  import 'web-vfd/vfd-display.js';
  import { createRequire } from 'node:module';

  const require = createRequire(process.cwd() + '/');
  const display = new Display(m202md20cy);
  await display.show('Hello\\nЖ 2.80 €');
  console.log(JSON.stringify({
    lines: display.state.lines,
    name: require('web-vfd/package.json').name,
    tag: require('web-vfd/custom-elements.json').modules[0].declarations[0].tagName,
  }));`;

const USED = {
  lines: ['Hello               ', 'Ж 2.80 €            '],
  name: 'web-vfd',
  tag: 'vfd-display',
};

describe('installed from the tarball', { timeout: INSTALL_TIME }, () => {
  let project, tarball;

  beforeAll(async () => {
    const source = await copyOfSource();
    symlinkSync(resolve('node_modules'), join(source, 'node_modules'), 'junction');
    await run(source, 'npm', 'pack');
    tarball = join(
      source,
      readdirSync(source).find((name) => name.endsWith('.tgz')),
    );
    project = await projectWith(tarball);
  }, INSTALL_TIME);

  function typeCheck(project, fixture, ...options) {
    cpSync(new URL(`fixtures/${fixture}`, import.meta.url), join(project, fixture));
    const tsc = resolve('node_modules/typescript/bin/tsc');
    const strictest = ['--strict', '--exactOptionalPropertyTypes', '--skipLibCheck', 'false'];
    return run(project, process.execPath, tsc, '--noEmit', ...strictest, ...options, fixture);
  }

  async function bundle(source) {
    const input = join(project, 'page.js');
    writeFileSync(input, source);
    const { output } = await build({
      configFile: false,
      root: project,
      logLevel: 'error',
      build: { write: false, modulePreload: false, rolldownOptions: { input } },
    });
    return output[0];
  }

  test('every entry point works in Node', async () => {
    expect(JSON.parse(await runModule(project, USE))).toEqual(USED);
  });

  test.for([
    ['nodenext', 'nodenext'],
    ['preserve', 'bundler'],
  ])('a strict tsc passes with no set-up: %s, %s', async ([module, resolution]) => {
    const options = ['--module', module, '--moduleResolution', resolution];
    expect(await typeCheck(project, 'page.ts', ...options)).toBe('');
  });

  test('the React types check JSX', async () => {
    const { version } = JSON.parse(readFileSync('node_modules/@types/react/package.json', 'utf8'));
    const withReact = await projectWith(tarball, `@types/react@${version}`);
    expect(await typeCheck(withReact, 'component.tsx', '--jsx', 'react-jsx')).toBe('');
  });

  test('a bundler drops all of an import that is not used', async () => {
    const { code } = await bundle(`import { Display } from 'web-vfd';`);
    expect(code.trim()).toBe('');
  });

  test('a bundler takes one module, one transport and no Lit for a page that uses no more', async () => {
    const { moduleIds } = await bundle(`
      import { Display, m0420sd, webSerial } from 'web-vfd';
      new Display(m0420sd).connect(webSerial());`);
    const taken = (pattern) => moduleIds.filter((id) => pattern.test(id));
    expect(taken(/modules\/m0420sd/)).not.toEqual([]);
    expect(taken(/\/@?lit|m202md20cy|m66004|svc2004a|\/usb|\/hid|mcp2210|arduino/)).toEqual([]);
  });

  test.for(['web-vfd/element', 'web-vfd/vfd-display.js'])(
    'a bundler keeps the registration in %s',
    async (entry) => {
      expect((await bundle(`import '${entry}';`)).code).toMatch(/customElements\??\.define/);
    },
  );
});

test('it builds itself when installed from a git URL', { timeout: INSTALL_TIME }, async () => {
  const source = await copyOfSource();
  const git = (...args) =>
    run(source, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args);
  await git('init');
  await git('add', '--all');
  await git('commit', '--no-gpg-sign', '--message', 'Snapshot');

  const project = await projectWith(`git+${pathToFileURL(source)}`);
  expect(JSON.parse(await runModule(project, USE))).toEqual(USED);
});

test('the lock file ties nobody to one registry', () => {
  expect(readFileSync('package-lock.json', 'utf8')).not.toContain('"resolved"');
});
