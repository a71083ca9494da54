import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A folder that this process shares with its children, and removes when it exits. */
export function scratchRoot() {
  if (!process.env.WEB_VFD_SCRATCH) {
    const root = mkdtempSync(join(tmpdir(), 'web-vfd-'));
    process.once('exit', () => rmSync(root, { recursive: true, force: true }));
    process.env.WEB_VFD_SCRATCH = root;
  }
  return process.env.WEB_VFD_SCRATCH;
}

/** A new, empty folder that lasts as long as the test run. */
export function scratchFolder(name: string) {
  return mkdtempSync(join(scratchRoot(), `${name}-`));
}

/** Vitest's global set-up. Workers share one root, and a rerun in watch mode builds afresh. */
export function setup(project: { onTestsRerun(listener: () => void): void }) {
  const root = scratchRoot();
  project.onTestsRerun(() => {
    rmSync(root, { recursive: true });
    mkdirSync(root);
  });
}
