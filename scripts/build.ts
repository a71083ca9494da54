// Usage: build.ts [package | library | demo] [folder]. With no argument, the package and the demo.
import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import { build, type BuildOptions } from 'vite';
import { packFont } from './pack-font.js';

const node = (...args: string[]) => execFileSync(process.execPath, args, { stdio: 'inherit' });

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
    // Library mode would keep the white space, for the sake of bundlers that never see this file.
    rolldownOptions: { output: { entryFileNames: 'vfd-display.js', minify: true } },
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
