import { execFile } from 'node:child_process';
import { cpSync, existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../support/scratch.js';

/** A new shell's environment: nothing of the npm script or of the Vitest run that we are in. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(NODE_ENV|NODE_PATH|GIT_|npm_(package|lifecycle|config_local_prefix))/.test(name),
  ),
);

/** Resolves with the program's output, or rejects with it: tsc and npm explain themselves there. */
export function run(cwd: string, program: string, ...args: string[]) {
  // On Windows npm is a batch file.
  const shell = program === 'npm' && process.platform === 'win32';
  return new Promise<string>((resolve, reject) => {
    execFile(program, args, { cwd, env, shell }, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
    );
  });
}

/** What a fresh clone would hold if every change in the working tree were committed. */
export async function copyOfSource() {
  const copy = scratchFolder('source');
  const listed = await run('.', 'git', 'ls-files', '-z', '-co', '--exclude-standard');
  for (const file of listed.split('\0').filter(existsSync)) cpSync(file, join(copy, file));
  return copy;
}

/** A new project that has installed `packages` and nothing else. */
export async function projectWith(...packages: string[]) {
  const project = scratchFolder('project');
  writeFileSync(join(project, 'package.json'), JSON.stringify({ type: 'module' }));
  await run(project, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...packages);
  return project;
}
