import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { beforeAll, describe, expect, test } from 'vitest';
import { appProject, bareProject, INSTALL_TIME, node, writeExamples } from './consumer.js';

const STRICTEST = ['--strict', '--exactOptionalPropertyTypes', '--skipLibCheck', 'false'];
const NODE = ['--module', 'nodenext'];
const BUNDLER = ['--module', 'preserve', '--moduleResolution', 'bundler'];

describe('the types, with no set-up and no skipLibCheck', () => {
  let bare, app;
  beforeAll(async () => {
    bare = await bareProject();
    app = await appProject();
  }, INSTALL_TIME);

  async function expectClean(project, version, ...args) {
    const tsc = join(app, `node_modules/typescript-${version}/bin/tsc`);
    const options = ['--noEmit', '--target', 'es2022', ...STRICTEST];
    expect((await node(project, tsc, ...options, ...args)).stdout).toBe('');
  }

  // 7.0 is the last without Web Serial in its DOM library, and 7.1 the first with it.
  test.for([
    ['5.9', NODE],
    ['6.0', BUNDLER],
    ['7.0', NODE],
    ['7.1', NODE],
    ['7.1', BUNDLER],
  ])('a page is clean in TypeScript %s with %j', async ([version, options]) => {
    cpSync(new URL('fixtures/page.ts', import.meta.url), join(bare, 'page.ts'));
    await expectClean(bare, version, ...options, 'page.ts');
  });

  test('a project whose module resolution ignores `exports` gets Web Serial too', async () => {
    const page = `import { webSerial } from 'web-vfd';
      navigator.serial.requestPort().then((port) => webSerial({ port }));`;
    writeFileSync(join(bare, 'old.ts'), page);
    // With its own `typeRoots`, the compiler does not load every installed `@types` package.
    const options = ['--module', 'esnext', '--moduleResolution', 'node10', '--typeRoots', 'none'];
    await expectClean(bare, '5.9', ...options, 'old.ts');
  });

  const sourcesIn = (folder) =>
    readdirSync(join(app, folder))
      .filter((name) => /\.tsx?$/.test(name))
      .map((name) => join(folder, name));

  test('JSX and the recipes are clean', async () => {
    const files = ['jsx.tsx', ...sourcesIn('src')];
    expect(files).toContain(join('src', 'Till.tsx'));
    const options = [...BUNDLER, '--jsx', 'react-jsx', '--types', 'vite/client'];
    await expectClean(app, '7.1', ...options, ...files);
  });

  test('an editor suggests the ids of the models in JSX', () => {
    const file = join(app, 'typing.tsx');
    const source = `import 'web-vfd/react'; <vfd-display model="" />;`;
    writeFileSync(file, source);
    const editor = ts.createLanguageService({
      ...ts.sys,
      useCaseSensitiveFileNames: () => true,
      getCompilationSettings: () => ({ module: ts.ModuleKind.Preserve, jsx: ts.JsxEmit.ReactJSX }),
      getScriptFileNames: () => [file],
      getScriptVersion: () => '1',
      getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(readFileSync(name, 'utf8')),
      getDefaultLibFileName: ts.getDefaultLibFilePath,
    });
    const { entries } = editor.getCompletionsAtPosition(file, source.indexOf('""') + 1, {});
    expect(entries.map(({ name }) => name)).toEqual(expect.arrayContaining(['escpos', 'm66004']));
  });

  test.for([
    ['5a42a0e', NODE],
    // Their examples include the recipes, which are files of a Vite project.
    ['5f2c9dc', [...BUNDLER, '--types', 'vite/client']],
    ['fbeb84f', [...BUNDLER, '--types', 'vite/client']],
  ])('programs written against release %s still compile', async ([release, modules]) => {
    cpSync(new URL('released', import.meta.url), join(app, 'released'), { recursive: true });
    const folder = join('released', release);
    writeExamples(join(app, folder, 'manual.md'), join(app, folder));
    const files = sourcesIn(folder);
    expect(files).toContain(join(folder, 'readme-1.ts'));
    const options = [...modules, '--jsx', 'react-jsx', '--moduleDetection', 'force'];
    await expectClean(app, '7.0', ...options, 'released/globals.d.ts', ...files);
  });
});
