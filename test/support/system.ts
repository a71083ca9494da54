import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const onLinux = process.platform === 'linux';

/** The full path of a program on PATH. */
export function which(program: string) {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, program))
    .find((path) => existsSync(path));
}

/** `CHROMIUM_PATH` if it is set, or else the first Chromium, Chrome or Edge on this machine. */
export function findChromium() {
  const { CHROMIUM_PATH, PROGRAMFILES, LOCALAPPDATA } = process.env;
  if (CHROMIUM_PATH) {
    if (existsSync(CHROMIUM_PATH)) return CHROMIUM_PATH;
    throw new Error(`CHROMIUM_PATH is ${CHROMIUM_PATH}, but there is no such file.`);
  }
  const onPath = ['chromium', 'chromium-browser', 'google-chrome', 'microsoft-edge'].map(which);
  const onMac = ['/Applications', join(homedir(), 'Applications')].flatMap((folder) =>
    ['Chromium', 'Google Chrome', 'Microsoft Edge'].map((name) =>
      join(folder, `${name}.app`, 'Contents', 'MacOS', name),
    ),
  );
  const onWindows = [PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA].flatMap(
    (folder) =>
      [
        'Chromium/Application/chrome.exe',
        'Google/Chrome/Application/chrome.exe',
        'Microsoft/Edge/Application/msedge.exe',
      ].map((path) => folder && join(folder, path)),
  );
  return [...onPath, '/opt/google/chrome/chrome', ...onMac, ...onWindows].find(
    (path) => path && existsSync(path),
  );
}

/** `FIREFOX_PATH` if it is set, or else the first Firefox on this machine. */
export function findFirefox() {
  const { FIREFOX_PATH, PROGRAMFILES } = process.env;
  if (FIREFOX_PATH) {
    if (existsSync(FIREFOX_PATH)) return FIREFOX_PATH;
    throw new Error(`FIREFOX_PATH is ${FIREFOX_PATH}, but there is no such file.`);
  }
  return [
    ...['firefox-esr', 'firefox'].map(which),
    '/Applications/Firefox.app/Contents/MacOS/firefox',
    PROGRAMFILES && join(PROGRAMFILES, 'Mozilla Firefox/firefox.exe'),
  ].find((path) => path && existsSync(path));
}

/** The first Firefox that has Web Serial. */
const FIRST_FIREFOX = 151;

function hasRecentFirefox() {
  const firefox = findFirefox();
  if (!firefox) return false;
  const { stdout } = spawnSync(firefox, ['--version'], { encoding: 'utf8' });
  return Number(/\d+/.exec(stdout)?.[0]) >= FIRST_FIREFOX;
}

/** The system's own Python: one from pyenv or a virtual environment does not see python3-gi. */
export const PYTHON = '/usr/bin/python3';

export const ARDUINO_CORE = '/usr/share/arduino/hardware/arduino/avr';

/** Where `npm test` unpacks the Debian packages that it should not install. */
export const UNPACKED = fileURLToPath(new URL('../../.cache/debian', import.meta.url));

/** lcdproc's server, and the folder of its drivers. */
export function findLcdproc() {
  const root = [UNPACKED, '/'].find((root) => existsSync(join(root, 'usr/sbin/LCDd')));
  if (!root) return undefined;
  const lib = join(root, 'usr/lib');
  const drivers = ['', ...readdirSync(lib)]
    .map((architecture) => join(lib, architecture, 'lcdproc/'))
    .find((folder) => existsSync(join(folder, 'serialVFD.so')));
  return drivers ? { server: join(root, 'usr/sbin/LCDd'), drivers } : undefined;
}

function hasUmockdev() {
  const probe = ['-c', 'import gi; gi.require_version("UMockdev", "1.0")'];
  return Boolean(which('umockdev-wrapper')) && spawnSync(PYTHON, probe).status === 0;
}

/** What tests need besides npm packages, and the Debian packages that provide it. */
export const needs = {
  chromium: { packages: ['chromium'], isMet: () => Boolean(findChromium()) },
  firefox: { packages: ['firefox-esr'], isMet: hasRecentFirefox },
  'virtual-devices': {
    packages: ['umockdev', 'gir1.2-umockdev-1.0', 'python3-gi'],
    isMet: () => onLinux && hasUmockdev(),
  },
  lcdproc: {
    packages: ['lcdproc', 'python3'],
    isMet: () => onLinux && Boolean(findLcdproc()) && existsSync(PYTHON),
  },
  pdf: { packages: ['poppler-utils'], isMet: () => Boolean(which('pdftoppm')) },
  avr: {
    packages: ['gcc-avr', 'avr-libc', 'arduino-core-avr'],
    isMet: () => Boolean(which('avr-gcc')) && existsSync(ARDUINO_CORE),
  },
};

export type Need = keyof typeof needs;

/** What to do about needs that are not met. */
export function remedy(unmet: Need[]) {
  if (onLinux) {
    const packages = unmet.flatMap((need) => needs[need].packages);
    return `On Debian: sudo apt-get install ${packages.join(' ')}`;
  }
  const elsewhere: Partial<Record<Need, string>> = {
    chromium: 'Install Chrome, or set CHROMIUM_PATH.',
    firefox: `Install Firefox ${FIRST_FIREFOX} or later, or set FIREFOX_PATH.`,
  };
  const steps = unmet.map((need) => elsewhere[need]);
  return steps.every(Boolean) ? steps.join(' ') : 'This runs on Linux only.';
}
