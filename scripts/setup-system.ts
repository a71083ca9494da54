// Installs the Debian packages that the tests lack, if it can do so without a password. If it
// cannot, it names the command and lets the tests run: they skip what they must, or fail in CI.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync } from 'node:fs';
import { scratchFolder } from '../test/support/scratch.js';
import { type Need, needs, remedy, UNPACKED, which } from '../test/support/system.js';

const unmet = () => (Object.keys(needs) as Need[]).filter((need) => !needs[need].isMet());

function run([program, ...args]: string[], cwd?: string) {
  return spawnSync(program, args, { cwd, stdio: 'inherit' }).status === 0;
}

function aptGet(...args: string[]) {
  const sudo = process.getuid?.() === 0 ? [] : ['sudo', '--non-interactive'];
  return run([...sudo, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-q', ...args]);
}

/** Installing lcdproc would also start LCDd as a service, at once and at every boot. */
function unpackLcdproc() {
  const folder = scratchFolder('download');
  if (!run(['apt-get', '-q', 'download', 'lcdproc'], folder)) return;
  mkdirSync(UNPACKED, { recursive: true });
  run(['dpkg-deb', '--extract', readdirSync(folder)[0], UNPACKED], folder);
}

const lacking = unmet();
if (lacking.length > 0 && which('apt-get')) {
  const packages = lacking.flatMap((need) => needs[need].packages);
  console.log(`The tests need these Debian packages: ${packages.join(' ')}`);
  aptGet('update');
  aptGet(
    'install',
    '-y',
    '--no-install-recommends',
    ...packages.filter((name) => name !== 'lcdproc'),
  );
  if (lacking.includes('lcdproc')) unpackLcdproc();
}
for (const need of unmet()) console.warn(`Some tests need ${need}. ${remedy([need])}`);
