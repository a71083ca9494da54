import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { scratchFolder, scratchRoot } from './scratch.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** The folder of a fresh build of the library's JavaScript: what `dist/` holds, without types. */
export function buildLibrary() {
  return buildOnce('library');
}

/** The folder of a fresh build of the demo: what `demo/dist/` holds. */
export function buildDemo() {
  return buildOnce('demo');
}

/**
 * Bundles a page's script against the built library, as a user's bundler would. It may import
 * each entry of `web-vfd`, and any installed package.
 *
 * @returns A folder with `page.js`, and an empty `index.html` that loads it.
 */
export async function bundlePage(entry: string | URL) {
  const library = await buildLibrary();
  const outDir = scratchFolder('page');
  // Loading Vite takes a while, and most suites do not need it.
  const { build } = await import('vite');
  await build({
    configFile: false,
    root: ROOT,
    logLevel: 'error',
    resolve: {
      // Under Vitest the default conditions would pick Lit's development build.
      conditions: ['browser', 'production'],
      alias: {
        'web-vfd/element/lean': join(library, 'element/lean.js'),
        'web-vfd/element': join(library, 'element/index.js'),
        'web-vfd/module': join(library, 'modules/kit/index.js'),
        'web-vfd/scripts': join(library, 'writing-systems/index.js'),
        'web-vfd': join(library, 'index.js'),
      },
      dedupe: ['lit', 'bidi-js'],
    },
    build: {
      outDir,
      minify: false,
      lib: { entry: entry instanceof URL ? fileURLToPath(entry) : entry, formats: ['es'] },
      rolldownOptions: { output: { entryFileNames: 'page.js' } },
    },
  });
  writeFileSync(
    join(outDir, 'index.html'),
    '<!doctype html><html lang="en"><title>Test</title><script type="module" src="page.js"></script>',
  );
  return outDir;
}

/**
 * A folder that is made once in a test run. The first worker to ask makes it, and the others wait
 * for its outcome.
 */
export async function once(name: string, make: (folder: string) => Promise<unknown>) {
  const folder = join(scratchRoot(), name);
  const outcome = `${folder}.outcome`;
  if (mkdirSync(folder, { recursive: true })) {
    const failure = await make(folder).then(() => '', String);
    writeFileSync(`${outcome}.part`, failure);
    renameSync(`${outcome}.part`, outcome);
  }
  while (!existsSync(outcome)) await sleep(50);

  const failure = readFileSync(outcome, 'utf8');
  if (failure) throw new Error(`The ${name} could not be made. ${failure}`);
  return folder;
}

/** The folder of one target of `scripts/build.ts`. */
export function buildOnce(target: string) {
  return once(target, (folder) =>
    promisify(execFile)(process.execPath, ['--import', 'tsx', 'scripts/build.ts', target, folder], {
      cwd: ROOT,
      env: { ...process.env, NODE_ENV: 'production' },
    }),
  );
}
