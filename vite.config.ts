import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const path = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));

// The demo and the tests. The library's own builds are in scripts/build.ts.
export default defineConfig({
  root: path('demo'),
  base: './',
  resolve: {
    alias: {
      'web-vfd/element': path('src/element/index.ts'),
      'web-vfd': path('src/index.ts'),
    },
  },
  test: {
    root: path('.'),
    include: ['test/**/*.test.ts'],
    globalSetup: 'test/support/scratch.ts',
    // No test measures time. These only end a hang, and leave room for a busy machine.
    testTimeout: 60_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 20_000 } },
  },
});
