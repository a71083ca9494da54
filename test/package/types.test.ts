import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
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

  test('programs written against the released API still compile', async () => {
    cpSync(new URL('released', import.meta.url), join(app, 'released'), { recursive: true });
    writeExamples(join(app, 'released/manual.md'), join(app, 'released'));
    const files = sourcesIn('released');
    expect(files).toContain(join('released', 'readme-1.ts'));
    const options = [...NODE, '--jsx', 'react-jsx', '--moduleDetection', 'force'];
    await expectClean(app, '7.0', ...options, ...files);
  });
});
