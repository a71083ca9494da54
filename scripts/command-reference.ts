// A command is described once, in the JSDoc of its encoder. This script copies that description to
// the data behind the demo's forms, and to a table on its model's page, with an example and its bytes.
// With --check it writes nothing, and fails if either is out of date.
import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import ts from 'typescript';
import { toTitle } from '../src/modules/kit/decoder.js';
import { models } from '../src/modules/index.js';
import { pageOf } from './model-pages.js';

const CATALOGUE = 'src/modules/catalogue.ts';
const FORMS = 'demo/commands/reference.json';
/** The first table after this heading is replaced. */
const TABLE = /(^## Commands\n[^|]*?)(?:^\|.*\n)+/m;

/** What `glyph` stands for in an example: an S. */
const GLYPH = ['.####', '#....', '#....', '.###.', '....#', '....#', '####.'];

const program = ts.createProgram([CATALOGUE], {
  strict: true,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2023.d.ts'],
  types: [],
});
const checker = program.getTypeChecker();
const member = (type: ts.Type, name: string) => checker.getTypeOfSymbol(type.getProperty(name));
const catalogue = checker.getTypeOfSymbol(
  checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(CATALOGUE)))
    .find(({ name }) => name === 'models'),
);

const attempt = (work: () => unknown) => {
  try {
    work();
  } catch (error) {
    return error;
  }
};

/**
 * What a form needs to know about one argument.
 *
 * @param encode - Encodes the example with another value in this argument's place.
 */
function describeParameter(name: string, declared: ts.Type, example, encode) {
  const type = checker.getNonNullableType(declared);
  const accepts = (value: unknown) => !attempt(() => encode(value));
  const members = type.isUnion() ? type.types : [type];
  if (example === GLYPH) return { name, kind: 'glyph' };
  if (typeof example === 'boolean') return { name, kind: 'flag', example };
  if (Array.isArray(example)) return { name, kind: 'numbers', example };
  if (typeof example === 'object') {
    const fields = Object.keys(example).map((key) =>
      describeParameter(key, member(type, key), example[key], (value) =>
        encode({ ...example, [key]: value }),
      ),
    );
    return { name, kind: 'options', fields };
  }
  if (members.every((each) => each.isLiteral())) {
    const choices = members.map(({ value }) => value as string | number);
    choices.sort((a, b) => String(a).localeCompare(String(b), 'en', { numeric: true }));
    return { name, kind: 'choice', choices, example };
  }
  if (typeof example === 'string') {
    return { name, kind: members.length > 1 ? 'message' : 'text', example };
  }

  // The encoder is the judge of its range, and its error states it.
  const [, min, max] = /from (\d+) to (\d+)/.exec(attempt(() => encode(-1)).message) ?? [];
  if (max === undefined) {
    const choices = Array.from({ length: 256 }, (_, byte) => byte).filter(accepts);
    return { name, kind: 'choice', choices, example };
  }
  return { name, kind: /code$/i.test(name) ? 'code' : 'number', min: +min, max: +max, example };
}

function describeCommand(id: string, key: string, encoder) {
  const symbol = member(member(catalogue, id), 'commands').getProperty(key);
  const about = ts.displayPartsToString(symbol.getDocumentationComment(checker));
  const tag = symbol.getJsDocTags(checker).find(({ name }) => name === 'example');
  const call = tag ? ts.displayPartsToString(tag.text) : `${key}()`;
  const args = new Function(key, 'glyph', `return ${call}`)((...all) => all, GLYPH);
  const [signature] = checker.getTypeOfSymbol(symbol).getCallSignatures();
  const declared = signature.parameters.flatMap((parameter) => {
    const type = checker.getTypeOfSymbol(parameter);
    return checker.isTupleType(type) ? checker.getTypeArguments(type as ts.TypeReference) : [type];
  });
  if (!about || args.length !== declared.length) {
    throw new Error(`${id}.commands.${key} needs a description, and an @example of all arguments.`);
  }

  const parameters = args.map((example, index) => {
    const encode = (value: unknown) => encoder(...args.with(index, value));
    // An argument has the name by which the encoder's errors call it.
    const [, name] = /^(?:A )?(\w+)/.exec(attempt(() => encode(Symbol())).message);
    return describeParameter(name, declared[index], example, encode);
  });
  const bytes = encoder(...args) as Uint8Array;
  return { key, title: toTitle(key), about: about.replace(/\s+/g, ' '), parameters, call, bytes };
}

const hex = (byte: number) => byte.toString(16).toUpperCase().padStart(2, '0');

/** The values that an argument takes, where they can be listed. */
function rangesOf({ name, kind, min, max, choices, fields }): string[] {
  if (kind === 'options') return fields.flatMap(rangesOf);
  if (kind === 'code') return [`${name} ${hex(min)}–${hex(max)}`];
  if (kind === 'number') return [`${name} ${min}–${max}`];
  if (kind !== 'choice') return [];
  const write = (value) =>
    typeof value === 'string' ? `\`'${value}'\`` : name === 'code' ? hex(value) : value;
  return [`${name} ${choices.map(write).join(', ')}`];
}

function toTable(commands): string {
  const rows = commands.map(({ call, bytes, about, parameters }) => [
    `\`${call}\``,
    `\`${Array.from(bytes, hex).join(' ')}\``,
    about.replaceAll('|', '\\|'),
    parameters.flatMap(rangesOf).join('; '),
  ]);
  return [['Call', 'Bytes', 'Does', 'Takes'], ['-', '-', '-', '-'], ...rows]
    .map((row) => `| ${row.join(' | ')} |\n`)
    .join('');
}

async function update(file: string, text: string) {
  const formatted = await format(text, { ...(await resolveConfig(file)), filepath: file });
  if (!process.argv.includes('--check')) writeFileSync(file, formatted);
  else if (readFileSync(file, 'utf8').replaceAll('\r\n', '\n') !== formatted) {
    console.error(`${file} is out of date. Run npm run commands.`);
    process.exitCode = 1;
  }
}

const forms = {};
const written = new Set<string>();
for (const [id, { commands }] of Object.entries(models)) {
  const described = Object.entries(commands).map(([key, each]) => describeCommand(id, key, each));
  forms[id] = described.map(({ key, title, about, parameters }) => ({
    key,
    title,
    about,
    parameters,
  }));
  const page = pageOf(id);
  // Models that share a page share its table, which is that of the first.
  if (written.has(page)) continue;
  written.add(page);
  const text = readFileSync(page, 'utf8').replaceAll('\r\n', '\n');
  const table = toTable(described);
  await update(
    page,
    text.replace(TABLE, (_, before) => before + table),
  );
}
await update(FORMS, JSON.stringify(forms));
