// Prints what a user's bundler makes of the built package, minified and gzipped, and fails if a
// bundle is over its budget. A kB is 1000 bytes.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build, type Rolldown } from 'vite';

/** What `Display` with one module and one transport should weigh. No pair meets it. */
const PAIR_TARGET = 16_000;
/** Just over the largest pair, so that the gap to the target cannot widen unnoticed. */
const PAIR_BUDGET = 24_000;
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

function report(title: string, code: string, budget: number, target = budget) {
  const size = gzipSync(code, { level: 9 }).length;
  const line = [`${title.padEnd(38)}${(size / 1000).toFixed(2)} of ${budget / 1000} kB`];
  if (size > budget) {
    line.push(`OVER by ${size - budget} bytes`);
    process.exitCode = 1;
  } else if (size > target) {
    line.push(`misses the target of ${target / 1000} kB`);
  }
  console.log(line.join('  '));
}

async function reportPart(...names: string[]) {
  const code = await bundle(`export { ${names} } from 'web-vfd';`);
  report(names.join(' + '), code, PAIR_BUDGET, PAIR_TARGET);
}

await reportPart('Display');
const library = await import('web-vfd');
for (const [module, { wiring }] of Object.entries(library).filter(([, value]) => value.wiring)) {
  for (const [transport] of Object.entries(INPUTS).filter(([, input]) => wiring[input])) {
    await reportPart('Display', module, transport);
  }
}
const everything = await bundle(`export * from 'web-vfd'; export * from 'web-vfd/element';`);
report('Everything, with Lit', everything, FULL_BUDGET);
report('vfd-display.js', readFileSync('dist/vfd-display.js', 'utf8'), FULL_BUDGET);
