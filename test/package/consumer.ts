import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { once } from '../support/builds.js';
import { scratchFolder } from '../support/scratch.js';

/** Time for two installs and a build, with an empty cache and a slow line. */
export const INSTALL_TIME = 600_000;

/** A new shell's environment: nothing of the npm script or of the Vitest run that we are in. */
export const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(NODE_ENV|NODE_PATH|VITEST|GIT_|npm_(package|lifecycle|config_(local_prefix|loglevel)))/.test(
        name,
      ),
  ),
);

/** Resolves with the program's output, or rejects with it: tsc and npm explain themselves there. */
export function run(cwd: string, program: string, ...args: string[]) {
  // On Windows npm is a batch file.
  const shell = program === 'npm' && process.platform === 'win32';
  return new Promise<{ stdout: string; stderr: string }>((resolve, reject) => {
    execFile(program, args, { cwd, env, shell, timeout: INSTALL_TIME }, (error, stdout, stderr) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve({ stdout, stderr }),
    );
  });
}

export const node = (cwd: string, ...args: string[]) => run(cwd, process.execPath, ...args);

const install = (project: string, spec: string) =>
  run(project, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', spec);

/** A new project that has installed this working tree from a git URL, and nothing else. */
export function bareProject() {
  return once('bare-project', async (project) => {
    writeFileSync(join(project, 'package.json'), JSON.stringify({ type: 'module' }));
    await install(project, `git+${pathToFileURL(await snapshot())}`);
  });
}

/**
 * The project in `app/`, which has frameworks and compilers, with the package installed from a
 * tarball and the files of docs/recipes.md in `src/`. What npm said is in `install.log`.
 */
export function appProject() {
  return once('app-project', async (project) => {
    cpSync(new URL('app', import.meta.url), project, { recursive: true });
    writeExamples('docs/recipes.md', project);

    // Packing what the git install built saves a second build. `.ci/run` packs from the source.
    const built = join(await bareProject(), 'node_modules/web-vfd');
    const { stdout } = await run(project, 'npm', 'pack', '--ignore-scripts', '--json', built);
    const { stderr } = await install(project, `./${JSON.parse(stdout)[0].filename}`);
    writeFileSync(join(project, 'install.log'), stderr);
  });
}

/** Writes each code block that has a `title` to the file of that name. */
export function writeExamples(page: string, folder: string) {
  const text = readFileSync(page, 'utf8').replaceAll('\r\n', '\n');
  for (const [, name, code] of text.matchAll(/^```\w+ title="(.+)"\n([^]*?)^```/gm)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), code);
  }
}

/** A repository that holds what ours would if every change in the working tree were committed. */
async function snapshot() {
  const copy = scratchFolder('source');
  const { stdout } = await run('.', 'git', 'ls-files', '-z', '-co', '--exclude-standard');
  for (const file of stdout.split('\0').filter(existsSync)) cpSync(file, join(copy, file));

  const git = (...args: string[]) =>
    run(copy, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args);
  await git('init');
  await git('add', '--all');
  await git('commit', '--no-gpg-sign', '--message', 'Snapshot');
  return copy;
}
