import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { buildLibrary } from '../support/builds.js';

const USER_TEST = fileURLToPath(new URL('fixtures/in-test-dom.js', import.meta.url));

// Each runs in a process of its own, since it replaces the globals that test files share.
test.for(['jsdom', 'happy-dom'])('under %s, the display and the label work', async (dom) => {
  const library = await buildLibrary();
  const { stdout, stderr } = await promisify(execFile)(process.execPath, [USER_TEST, dom, library]);
  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toEqual({
    lines: ['Lane 2 open', ''],
    label: 'Lane 2 open',
    hasControls: true,
    mirrored: 'Total 4.70',
    toBlob: 'unsupported-feature',
  });
});
