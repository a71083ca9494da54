// Prints what a user's bundler makes of the built package, minified and gzipped. It fails if a bundle
// is over its budget, or holds any part of what its page did not import. A kB is 1000 bytes.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build, type Rolldown } from 'vite';
import { models } from 'web-vfd';
import * as scripts from 'web-vfd/scripts';

/** For `Display` with any one model and transport, which is what a till's page loads. */
const PAIR_BUDGET = 59_000;
/** For every model, transport and script, with the element and Lit. */
const FULL_BUDGET = 116_000;
/** For `web-vfd/element/lean`, which is what a still banner loads. */
const LEAN_BUDGET = 63_000;

/** The inputs of a module that each transport can reach. */
const INPUTS = {
  webHid: ['hid'],
  webSerial: ['serial'],
  webUsb: ['serial'],
  mcp2210: ['spi'],
  arduinoBridge: ['spi', 'parallel'],
} as const;

/** The scripts that may load bidi-js. */
const RIGHT_TO_LEFT = ['arabic', 'hebrew'];

interface Bundle {
  readonly code: string;
  /** The files that left code in it. */
  readonly files: readonly string[];
}

/** The parts that a bundle may hold only if its page imports them, each with a test for its presence. */
const PARTS: Record<string, (bundle: Bundle) => boolean> = {
  ...Object.fromEntries(Object.keys(models).map((id) => [id, holdsModel(id)])),
  ...Object.fromEntries(Object.keys(scripts).map((name) => [name, holdsScript(name)])),
  'bidi-js': holdsFile(/\/node_modules\/bidi-js\//),
  lit: holdsFile(/\/node_modules\/@?lit/),
};

function holdsFile(pattern: RegExp) {
  return ({ files }: Bundle) => files.some((file) => pattern.test(file));
}

function holdsModel(id: string) {
  const holdsFolder = holdsFile(new RegExp(`/dist/modules/models/${id}/`));
  // Two models may share a file, and then only the id shows that one was kept.
  const quoted = new RegExp(`['"\`]${id}['"\`]`);
  return (bundle: Bundle) => holdsFolder(bundle) || quoted.test(bundle.code);
}

function holdsScript(name: string) {
  return holdsFile(new RegExp(`/dist/writing-systems/(.+/)?${name}\\.js$`));
}

async function bundle(source: string): Promise<Bundle> {
  // Inside the package, so that `web-vfd` resolves through its own `exports`.
  const input = '.cache/size/entry.js';
  mkdirSync('.cache/size', { recursive: true });
  writeFileSync(input, source);
  const { output } = (await build({
    configFile: false,
    logLevel: 'warn',
    build: { write: false, rolldownOptions: { input, preserveEntrySignatures: 'strict' } },
  })) as Rolldown.RolldownOutput;
  const [{ code, modules }] = output;
  return { code, files: Object.keys(modules).filter((file) => modules[file].renderedLength > 0) };
}

function singleFile(name: string): Bundle {
  return { code: readFileSync(`dist/${name}`, 'utf8'), files: [] };
}

/** @param wanted - The parts that it must hold. It may hold no other. */
function report(title: string, bundle: Bundle, budget: number, wanted?: readonly string[]) {
  const size = gzipSync(bundle.code, { level: 9 }).length;
  const faults = Object.entries(wanted ? PARTS : {})
    .filter(([part, isIn]) => isIn(bundle) !== wanted?.includes(part))
    .map(([part, isIn]) => `${isIn(bundle) ? 'HOLDS' : 'LACKS'} ${part}`);
  if (size > budget) faults.push(`OVER by ${size - budget} bytes`);
  if (faults.length > 0) process.exitCode = 1;
  const figure = `${(size / 1000).toFixed(2)} of ${budget / 1000} kB`;
  console.log([title.padEnd(38), figure, ...faults].join('  '));
}

async function reportPart(...names: string[]) {
  report(
    names.join(' + '),
    await bundle(`export { ${names} } from 'web-vfd';`),
    PAIR_BUDGET,
    names,
  );
}

await reportPart('Display');
for (const { id, wiring } of Object.values(models)) {
  for (const [transport, inputs] of Object.entries(INPUTS)) {
    if (inputs.some((input) => wiring[input])) await reportPart('Display', id, transport);
  }
}

for (const name of Object.keys(scripts)) {
  const source = `export { Display } from 'web-vfd'; export { ${name} } from 'web-vfd/scripts';`;
  const wanted = RIGHT_TO_LEFT.includes(name) ? [name, 'bidi-js'] : [name];
  report(`Display + ${name}`, await bundle(source), FULL_BUDGET, wanted);
}

const lean = await bundle(`import 'web-vfd/element/lean';`);
report('The lean element', lean, LEAN_BUDGET, ['lit']);
report('vfd-display.lean.js', singleFile('vfd-display.lean.js'), LEAN_BUDGET);
report('The element', await bundle(`import 'web-vfd/element';`), FULL_BUDGET);
const entries = ['web-vfd', 'web-vfd/scripts', 'web-vfd/module', 'web-vfd/element'];
const everything = await bundle(entries.map((entry) => `export * from '${entry}';`).join(''));
report('Everything', everything, FULL_BUDGET, Object.keys(PARTS));
for (const file of ['vfd-display.js', 'vfd-display.global.js']) {
  report(file, singleFile(file), FULL_BUDGET);
}
