import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, type BuildOptions, type Rolldown } from 'vite';
import { placeholderCss } from '../../src/element/placeholder.js';
import { licenceBanner } from './licences.js';
import { packers } from './packers.js';

/** The sources of package.json's `exports`. */
const ENTRIES = [
  'src/index.ts',
  'src/writing-systems/index.ts',
  'src/modules/kit/index.ts',
  'src/element/index.ts',
  'src/element/lean.ts',
  'src/element/react.ts',
];

/** The package's JavaScript and stylesheet, which are all that most browser tests need. */
export async function buildLibrary(outDir: string) {
  await buildModules(outDir);
  await buildSingleFiles(outDir);
  await buildLeanScript(outDir);
  writeFileSync(join(outDir, 'vfd-display.css'), placeholderCss());
}

/** One file for each source file, so that a user's bundler can drop what it does not need. */
function buildModules(outDir: string) {
  return bundle({
    outDir,
    emptyOutDir: true,
    minify: false,
    lib: { entry: ENTRIES, formats: ['es'] },
    rolldownOptions: {
      external: /^(lit|bidi-js)($|\/)/,
      output: {
        preserveModules: true,
        preserveModulesRoot: 'src',
        entryFileNames: '[name].js',
        // A bundler folds a `const` into its uses, and not a `var`.
        topLevelVar: false,
        // Variables keep their names and statements their lines, so users need no source map.
        minify: {
          compress: { sequences: false, joinVars: false },
          mangle: false,
          codegen: { removeWhitespace: false },
        },
      },
    },
  });
}

const SINGLE_FILE: Rolldown.OutputOptions = {
  // Library mode would keep the white space, for the sake of tree shaking.
  minify: true,
  topLevelVar: false,
  postBanner: licenceBanner,
};

const CLASSIC_SCRIPT: Rolldown.OutputOptions = {
  ...SINGLE_FILE,
  format: 'iife',
  name: 'WebVfd',
  strict: true,
  plugins: [asciiOnly()],
};

/** Everything in one file, for a page with no bundler: as a module, and as a classic script. */
function buildSingleFiles(outDir: string) {
  return bundle({
    outDir,
    emptyOutDir: false,
    license: { fileName: 'licences.md' },
    lib: { entry: 'src/element/standalone.ts' },
    rolldownOptions: {
      output: [
        {
          ...SINGLE_FILE,
          format: 'es',
          entryFileNames: 'vfd-display.js',
          // Lit's browser build uses these two as it loads, and a server may import this file.
          intro:
            'const { HTMLElement = Object, document = { createTreeWalker() {} } } = globalThis;',
        },
        { ...CLASSIC_SCRIPT, entryFileNames: 'vfd-display.global.js' },
      ],
    },
  });
}

/** The lean element as a classic script. It sets its global itself. */
function buildLeanScript(outDir: string) {
  return bundle({
    outDir,
    emptyOutDir: false,
    license: { fileName: 'licences.md' },
    lib: { entry: 'src/element/standalone-lean.ts' },
    rolldownOptions: { output: [{ ...CLASSIC_SCRIPT, entryFileNames: 'vfd-display.lean.js' }] },
  });
}

/** A classic script is read in its page's encoding, which need not be UTF-8. */
function asciiOnly(): Rolldown.Plugin {
  const escape = (unit: string) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return {
    name: 'ascii-only',
    generateBundle(_, files) {
      for (const file of Object.values(files)) {
        if (file.type === 'chunk') file.code = file.code.replace(/[\x80-\uffff]/g, escape);
      }
    },
  };
}

function bundle({ rolldownOptions, ...options }: BuildOptions) {
  return build({
    configFile: false,
    logLevel: 'warn',
    plugins: packers(),
    build: {
      target: 'es2022',
      ...options,
      rolldownOptions: {
        // Inlined numbers gzip better than named constants.
        optimization: { inlineConst: { mode: 'all', pass: 3 } },
        ...rolldownOptions,
      },
    },
  });
}
