import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { libraryText } from './scripts/build/library-text.js';

const path = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));

/** The tests that need more than Node: a browser, a system tool or the registry. */
const SYSTEM_TESTS = [
  'test/{demo/browser,devices,element,firefox,package}/**/*.test.ts',
  'test/transports/*-sketch.test.ts',
];

/** These install the package beside several compilers and frameworks. Only `.ci/run` runs them. */
const MATRIX_TESTS = ['test/package/{install,recipes,types}.test.ts'];

// The demo and the tests. The library's own builds are in scripts/build.ts.
export default defineConfig({
  root: path('demo'),
  base: './',
  plugins: [libraryText()],
  resolve: {
    alias: {
      'web-vfd/element/lean': path('src/element/lean.ts'),
      'web-vfd/element': path('src/element/index.ts'),
      'web-vfd/module': path('src/modules/kit/index.ts'),
      'web-vfd/scripts': path('src/writing-systems/index.ts'),
      'web-vfd': path('src/index.ts'),
    },
  },
  test: {
    root: path('.'),
    globalSetup: 'test/support/scratch.ts',
    setupFiles: ['test/support/no-leaks.ts', 'test/support/close-with-worker.ts'],
    // Vitest would keep one core for itself, which on two cores is half the machine.
    maxWorkers: Math.min(availableParallelism(), 8),
    // Loading the library and Playwright again for each file would cost more than most files' tests.
    isolate: false,
    // The property tests make much garbage, and run faster if it is collected less often.
    execArgv: ['--max-semi-space-size=64'],
    // No test measures time. These only end a hang, and leave room for a busy machine.
    testTimeout: 60_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 20_000, interval: 20 } },
    projects: [
      {
        extends: true,
        root: path('.'),
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: SYSTEM_TESTS,
          setupFiles: ['test/support/stop-timers.ts'],
        },
      },
      {
        extends: true,
        root: path('.'),
        test: { name: 'system', include: SYSTEM_TESTS, exclude: MATRIX_TESTS },
      },
      {
        extends: true,
        root: path('.'),
        test: { name: 'matrix', include: MATRIX_TESTS },
      },
    ],
  },
});
