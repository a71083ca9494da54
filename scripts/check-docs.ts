// Type-checks each code example in the manual by itself against the built package, and follows
// each relative link.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';

/** Inside the package, so that `web-vfd` resolves through its own `exports`. */
const FOLDER = resolve('.cache/docs');

/** What an example may use without declaring it. */
const GLOBALS = `
declare const display: import('web-vfd').Display;
declare const button: HTMLButtonElement;
`;

const FENCE = /^( *)```(\w*).*\n([^]*?)^\1```/gm;
const INLINE_MODULE = /(<script[^>]*\btype="module"[^>]*>)([^]*?)<\/script>/g;
const LINK = /\]\(<?([^\s)>]+)|^\[.+\]: +(\S+)|\b(?:src|href)="([^"]+)"/gm;
const EXTENSIONS: Record<string, string> = {
  ts: 'ts',
  typescript: 'ts',
  tsx: 'tsx',
  js: 'js',
  javascript: 'js',
  jsx: 'jsx',
};

const read = (page: string) => readFileSync(page, 'utf8').replaceAll('\r\n', '\n');
const lineAt = (text: string, index: number) => text.slice(0, index).split('\n').length;

/** Blanks out code, and leaves everything else where it was. */
const prose = (text: string) => text.replace(FENCE, (code) => code.replace(/./g, ' '));

function* examples(page: string) {
  const text = read(page);
  for (const { 0: block, 2: language, 3: code, index } of text.matchAll(FENCE)) {
    // A block with a title is one file of an app, which the package's tests build whole.
    if (/^.*\btitle=/.test(block)) continue;
    const line = lineAt(text, index) + 1;
    if (language in EXTENSIONS) yield { page, line, code, extension: EXTENSIONS[language] };
    if (language !== 'html') continue;
    for (const { 1: tag, 2: script, index } of code.matchAll(INLINE_MODULE)) {
      const offset = lineAt(code, index + tag.length) - 1;
      if (script.trim()) yield { page, line: line + offset, code: script, extension: 'js' };
    }
  }
}

function* typeErrors({ page, line, code, extension }: Example) {
  const file = join(FOLDER, `example.${extension}`);
  writeFileSync(file, code);
  const program = ts.createProgram([file, join(FOLDER, 'globals.d.ts')], options, host);
  for (const error of ts.getPreEmitDiagnostics(program, program.getSourceFile(file))) {
    const message = ts.flattenDiagnosticMessageText(error.messageText, '\n');
    yield `${page}:${line + lineAt(code, error.start ?? 0) - 1}: ${message}`;
  }
}

/** The names that GitHub gives a page's headings. */
function anchors(page: string) {
  return Array.from(prose(read(page)).matchAll(/^#+ (.+)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  );
}

function* brokenLinks(page: string) {
  const text = prose(read(page)).replace(/`[^`\n]+`/g, (code) => ' '.repeat(code.length));
  for (const match of text.matchAll(LINK)) {
    const link = match[1] ?? match[2] ?? match[3];
    if (/^[a-z]+:/.test(link)) continue;
    const [path, anchor] = decodeURI(link).split('#');
    const target = path ? join(dirname(page), path) : page;
    const resolves =
      existsSync(target) &&
      (!anchor || !target.endsWith('.md') || anchors(target).includes(anchor));
    if (!resolves) yield `${page}:${lineAt(text, match.index)}: ${link} leads nowhere.`;
  }
}

type Example = { page: string; line: number; code: string; extension: string };

const options: ts.CompilerOptions = {
  strict: true,
  checkJs: true,
  allowJs: true,
  noEmit: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.NodeNext,
  jsx: ts.JsxEmit.ReactJSX,
};

// Each example is its own program, so that one's import cannot supply another's types. They share
// the parsed libraries, which would otherwise take a second each.
const host = ts.createCompilerHost(options);
const parse = host.getSourceFile;
const parsed = new Map<string, ts.SourceFile | undefined>();
host.getSourceFile = (name, ...rest) => {
  if (!name.endsWith('.d.ts') || !parsed.has(name)) parsed.set(name, parse(name, ...rest));
  return parsed.get(name);
};

rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER, { recursive: true });
writeFileSync(join(FOLDER, 'globals.d.ts'), GLOBALS);

const pagesIn = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md') && !name.endsWith('.api.md'))
    .map((name) => join(folder, name));
const named = process.argv.slice(2);
const pages = named.length > 0 ? named : ['README.md', ...pagesIn('docs'), ...pagesIn('hardware')];
const all = pages.flatMap((page) => [...examples(page)]);
const problems = [
  ...all.flatMap((example) => [...typeErrors(example)]),
  ...pages.flatMap((page) => [...brokenLinks(page)]),
];

for (const problem of problems) console.error(problem);
console.log(`${pages.length} pages, ${all.length} examples, ${problems.length} problems.`);
if (problems.length > 0) process.exitCode = 1;
