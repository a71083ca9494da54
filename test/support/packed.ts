import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { build } from 'vite';
import { packers } from '../../scripts/build/packers.js';

/** An entry as the build packs it: its code, and what that exports. */
export async function packed(entry: URL) {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    plugins: packers(),
    build: { write: false, lib: { entry: fileURLToPath(entry), formats: ['iife'], name: 'built' } },
  });
  const [{ code }] = output;
  return { code, built: runInNewContext(`${code}; built`, { TextDecoder }) };
}
