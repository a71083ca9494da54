// Usage: build.ts [package | library | demo] [folder]. With no argument, the package and the demo.
import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { build, type BuildOptions } from 'vite';
import { packFont } from './pack-font.js';

function node(...args: string[]) {
  if (spawnSync(process.execPath, args, { stdio: 'inherit' }).status !== 0) process.exit(1);
}

function bundle(options: BuildOptions) {
  return build({
    configFile: false,
    logLevel: 'warn',
    plugins: [packFont()],
    build: { target: 'es2022', ...options },
  });
}

/** The package's JavaScript, which is all that the browser tests need. */
async function buildLibrary(outDir = 'dist') {
  // One file for each source file, so that a user's bundler can drop what it does not need.
  await bundle({
    outDir,
    emptyOutDir: true,
    minify: false,
    lib: {
      entry: ['src/index.ts', 'src/element/index.ts', 'src/element/react.ts'],
      formats: ['es'],
    },
    rolldownOptions: {
      external: /^lit($|\/)/,
      output: { preserveModules: true, preserveModulesRoot: 'src', entryFileNames: '[name].js' },
    },
  });
  await bundle({
    outDir,
    emptyOutDir: false,
    lib: { entry: 'src/element/standalone.ts', formats: ['es'] },
    rolldownOptions: {
      output: {
        entryFileNames: 'vfd-display.js',
        // Library mode would keep the white space, for the sake of tree shaking.
        minify: true,
        postBanner: '/*! web-vfd: MIT. Includes Lit: Copyright 2017 Google LLC, BSD-3-Clause. */',
        // Lit's browser build uses these two as it loads, and a server may import this file.
        intro: 'const { HTMLElement = Object, document = { createTreeWalker() {} } } = globalThis;',
      },
    },
  });
}

async function buildPackage() {
  await buildLibrary();
  node('node_modules/typescript/bin/tsc', '--project', 'scripts/tsconfig.types.json');
  node(
    'node_modules/@custom-elements-manifest/analyzer/cem.js',
    ...['analyze', '--quiet', '--config', 'scripts/manifest.config.js'],
  );
}

async function buildDemo(outDir = 'demo/dist') {
  await build({ logLevel: 'warn', build: { outDir: resolve(outDir), emptyOutDir: true } });
}

const [target, folder] = process.argv.slice(2);
if (target === 'library') await buildLibrary(folder);
if (target === 'package' || !target) await buildPackage();
if (target === 'demo' || !target) await buildDemo(folder);
