import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';

/** The declarations for TypeScript 7.1 and later, which package.json's `exports` selects. */
const LATER = 'dist/ts7.1';
const WEB_SERIAL = 'web-serial.d.ts';

function node(...args: string[]) {
  execFileSync(process.execPath, args, { stdio: 'inherit' });
}

export function buildDeclarations() {
  node('node_modules/typescript/bin/tsc', '--project', 'scripts/tsconfig.types.json');
  copyForLaterTypeScript();
}

/**
 * From 7.1 TypeScript's DOM library declares Web Serial, and `@types/w3c-web-serial` collides with
 * it. A reference cannot depend on the compiler's version, so those versions get their own copy.
 */
function copyForLaterTypeScript() {
  const files = readdirSync('dist', { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.d.ts'))
    .map((name) => name.replaceAll('\\', '/'));
  for (const file of files) {
    const reference = `path="${posix.relative(posix.dirname(file), WEB_SERIAL)}"`;
    const text = readFileSync(join('dist', file), 'utf8');
    mkdirSync(dirname(join(LATER, file)), { recursive: true });
    writeFileSync(join(LATER, file), text.replace('types="w3c-web-serial"', reference));
  }
  cpSync(new URL(WEB_SERIAL, import.meta.url), join(LATER, WEB_SERIAL));
}

/** `custom-elements.json`, from which editors learn the element. */
export function buildManifest() {
  node(
    'node_modules/@custom-elements-manifest/analyzer/cem.js',
    ...['analyze', '--quiet', '--config', 'scripts/manifest.config.js'],
  );
}
