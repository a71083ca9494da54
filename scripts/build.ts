// Usage: build.ts [target [folder]]. With no target it builds them all.
import { join, resolve } from 'node:path';
import { build } from 'vite';

async function library(outDir = 'dist') {
  // One file for each source file, so that a user's bundler can drop what it does not need.
  await build({
    configFile: false,
    logLevel: 'warn',
    build: {
      outDir,
      emptyOutDir: true,
      target: 'es2022',
      minify: false,
      lib: {
        entry: ['src/index.ts', 'src/element/index.ts', 'src/element/react.ts'],
        formats: ['es'],
      },
      rolldownOptions: {
        external: /^lit($|\/)/,
        output: { preserveModules: true, preserveModulesRoot: 'src', entryFileNames: '[name].js' },
      },
    },
  });

  await build({
    configFile: false,
    logLevel: 'warn',
    build: {
      outDir,
      emptyOutDir: false,
      target: 'es2022',
      lib: { entry: 'src/element/standalone.ts', formats: ['es'] },
      // Library mode would keep the white space, for the sake of bundlers that never see this file.
      rolldownOptions: { output: { entryFileNames: 'vfd-display.js', minify: true } },
    },
  });
}

async function demo(outDir = join('demo', 'dist')) {
  await build({ logLevel: 'warn', build: { outDir: resolve(outDir), emptyOutDir: true } });
}

const targets = { library, demo };
const [target, folder] = process.argv.slice(2);
await targets[target as keyof typeof targets](folder);
