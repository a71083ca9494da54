// The recipes in docs/details, saved as a reader would and run against the built package.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { Display, escpos } from '../../src/index.js';
import { openPeer } from '../bench/recording-port.js';
import { strictDecoder } from '../strict/index.js';
import { buildLibrary } from '../support/builds.js';
import { describeWith } from '../support/needs.js';
import { scratchFolder } from '../support/scratch.js';
import { openTerminal } from '../support/terminal.js';
import { env, node, writeExamples } from './consumer.js';

const PAGES = ['unit-tests', 'node-and-electron', 'from-webserial-customer-display'];
const PACKAGES = ['lit', 'bidi-js', 'vitest', 'jsdom', 'happy-dom', 'serialport'];

let project;
beforeAll(async () => {
  project = scratchFolder('recipes');
  const installed = (name) => join(project, 'node_modules', name);
  mkdirSync(installed('web-vfd'), { recursive: true });
  cpSync(await buildLibrary(), installed('web-vfd/dist'), { recursive: true });
  cpSync('package.json', installed('web-vfd/package.json'));
  for (const name of PACKAGES)
    symlinkSync(resolve('node_modules', name), installed(name), 'junction');
  writeFileSync(join(project, 'package.json'), JSON.stringify({ type: 'module' }));
  for (const page of PAGES) writeExamples(`docs/details/${page}.md`, project);
});

/** Runs a module in the project, and resolves with what it printed once it has ended by itself. */
const evaluate = async (code) => (await node(project, '--input-type=module', '-e', code)).stdout;

describe('unit-tests.md', () => {
  test.each(['jsdom', 'happy-dom'])('its tests pass in %s, with no warning', async (dom) => {
    const vitest = ['node_modules/vitest/vitest.mjs', 'run', '--no-color', '--no-isolate'];
    const { stdout, stderr } = await node(
      project,
      ...vitest,
      '--maxWorkers=1',
      '--environment',
      dom,
    );
    expect(stdout).toMatch(/Tests +4 passed \(4\)/);
    // Vitest picks Lit's development build, which announces itself.
    expect(stderr.replace(/^stderr \|.*\nLit is in dev mode.*/m, '').trim()).toBe('');
  });
});

describeWith('virtual-devices', 'node-and-electron.md', () => {
  async function pole() {
    const glass = strictDecoder('escpos');
    const terminal = await openTerminal((data) => glass.feed(data));
    onTestFinished(terminal.close);
    return { glass, terminal };
  }

  test('say.js shows its text at the factory rate, and ends', async () => {
    const { glass, terminal } = await pole();
    await node(project, 'say.js', terminal.path, 'Back at 2');
    await expect.poll(() => glass.lines[0]).toBe('Back at 2'.padEnd(20));
    expect(glass.violations).toEqual([]);
    expect(await terminal.settings()).toEqual({ baudRate: 9600, stopBits: 1, rtsCts: false });
  });

  test('the timers of the screen and of keepTrying do not keep a process alive', async () => {
    const said = await evaluate(`
      import { Display, escpos, marquee } from 'web-vfd';
      import { serialPort } from './serial-port.js';
      const HOUR = 3_600_000;
      const display = new Display(escpos, { idle: { after: HOUR, screen: () => 'Welcome' } });
      await display.reconnect(serialPort('./no-such-port'), { keepTrying: true });
      await display.show(marquee('A text that is much longer than one row'));
      await display.flash('Hello', { duration: HOUR });

      const open = async () => ({ write: async () => {}, close: async () => {} });
      const repainted = new Display(escpos);
      await repainted.connect({ request: async () => ({ open }) });
      await repainted.show(marquee('A text that is much longer than one row'));
      console.log(display.status, repainted.status);`);
    expect(said).toBe('waiting connected\n');
  });

  test('the retries after an unplug keep a process alive', async () => {
    const said = await evaluate(`
      import { Display, escpos } from 'web-vfd';
      let unplug;
      async function open(onLost) {
        if (unplug) console.log('opened again');
        unplug = onLost;
        return { write: async () => {}, close: async () => {} };
      }
      await new Display(escpos).connect({ request: async () => ({ open }) });
      unplug();`);
    expect(said).toBe('opened again\n');
  });

  test('clock.js waits for its display, and comes back after a replug', async () => {
    const path = join(project, 'ttyDisplay');
    const clock = spawn(process.execPath, ['clock.js', path], { cwd: project, env });
    onTestFinished(() => void clock.kill());
    expect(String(await once(clock.stderr, 'data'))).toContain('No such file');

    for (let plugs = 0; plugs < 2; plugs++) {
      const { glass, terminal } = await pole();
      symlinkSync(terminal.path, path);
      await expect.poll(() => glass.lines[0]).toMatch(/^ {6}\d\d:\d\d:\d\d {6}$/);
      rmSync(path);
      await terminal.close();
    }
  });
});

describe('from-webserial-customer-display.md', () => {
  const CALLS = [
    ['Welcome', ''],
    'Crème brûlée',
    'Total       € 126.00',
    ['São João', 'A name that is too long for a row'],
    'next',
    ['only the first row'],
    'last',
  ];

  test.each(['bixolon', 'digipos'])('shows what the old package did, as %s', async (language) => {
    const peer = await openPeer(9600, language);
    const mirror = new Display(escpos, { codePages: 'bixolon' });
    peer.port.onData = (data) => mirror.send(data);
    const before = [];
    for (const call of CALLS) {
      await peer.show(call);
      await mirror.send(new Uint8Array());
      before.push(mirror.state.lines);
    }
    expect(before[2]).toEqual(['Crème brûlée        ', 'Total       € 126.00']);

    const now = await evaluate(`
      import { customerDisplay } from './customer-display.js';
      const { display, line } = customerDisplay('${language}');
      const screens = [];
      for (const call of ${JSON.stringify(CALLS)}) {
        await line(call);
        screens.push(display.state.lines);
      }
      console.log(JSON.stringify(screens));`);
    expect(JSON.parse(now)).toEqual(before);
  });
});
