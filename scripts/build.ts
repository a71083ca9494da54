// Usage: build.ts [package | library | workbench | demo] [folder]
// With no argument, the package and the demo.
import { resolve } from 'node:path';
import { build } from 'vite';
import { buildDeclarations, buildManifest } from './build/declarations.js';
import { buildLibrary } from './build/library.js';
import { buildWorkbench } from './build/workbench.js';

async function buildPackage() {
  await buildLibrary('dist');
  await buildWorkbench('dist');
  buildDeclarations();
  buildManifest();
}

async function buildDemo(outDir: string) {
  await build({ logLevel: 'warn', build: { outDir: resolve(outDir), emptyOutDir: true } });
}

const [target, folder] = process.argv.slice(2);
switch (target) {
  case 'package':
    await buildPackage();
    break;
  case 'library':
    await buildLibrary(folder ?? 'dist');
    break;
  case 'workbench':
    await buildWorkbench(folder ?? 'dist');
    break;
  case 'demo':
    await buildDemo(folder ?? 'demo/dist');
    break;
  case undefined:
    await buildPackage();
    await buildDemo('demo/dist');
    break;
  default:
    throw new Error(`The target is package, library, workbench or demo, not ${target}.`);
}
