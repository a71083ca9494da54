// Prints what a user's bundler makes of the built package, minified and gzipped, and fails if a
// bundle is over its budget. A kB is 1000 bytes.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build, type Rolldown } from 'vite';

const PAIR_BUDGET = 16_000;
const FULL_BUDGET = 45_000;

/** The input that each transport needs a module to have. */
const INPUTS = {
  webHid: 'hid',
  webSerial: 'serial',
  webUsb: 'serial',
  mcp2210: 'spi',
  arduinoBridge: 'spi',
};

async function bundle(source: string) {
  const input = '.cache/size/entry.js';
  mkdirSync('.cache/size', { recursive: true });
  writeFileSync(input, source);
  const { output } = (await build({
    configFile: false,
    logLevel: 'warn',
    build: { write: false, rolldownOptions: { input, preserveEntrySignatures: 'strict' } },
  })) as Rolldown.RolldownOutput;
  return output.map((file) => (file.type === 'chunk' ? file.code : file.source)).join('');
}

function report(title: string, code: string, budget: number) {
  const size = gzipSync(code, { level: 9 }).length;
  const verdict = size > budget ? `  OVER by ${size - budget} bytes` : '';
  console.log(`${title.padEnd(38)}${(size / 1000).toFixed(2)} of ${budget / 1000} kB${verdict}`);
  if (verdict) process.exitCode = 1;
}

const library = await import('web-vfd');
for (const [module, { wiring }] of Object.entries(library).filter(([, value]) => value.wiring)) {
  for (const [transport] of Object.entries(INPUTS).filter(([, input]) => wiring[input])) {
    const names = ['Display', module, transport];
    report(names.join(' + '), await bundle(`export { ${names} } from 'web-vfd';`), PAIR_BUDGET);
  }
}
const everything = await bundle(`export * from 'web-vfd'; export * from 'web-vfd/element';`);
report('Everything, with Lit', everything, FULL_BUDGET);
report('vfd-display.js', readFileSync('dist/vfd-display.js', 'utf8'), FULL_BUDGET);
