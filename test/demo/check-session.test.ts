// The hardware check beside the rest of the workbench, on a fake port.

import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { CheckSession } from '../../demo/check/session.js';
import { Workbench } from '../../demo/workbench/workbench.js';
import { strictDecoder } from '../strict/index.js';
import { installApi, stubGlobal } from '../transports/fakes/api.js';
import { FakeSerialPort } from '../transports/fakes/serial-port.js';
import { portWithout } from './ports.js';

// Each wait for the line ends at once, and the clock jumps by its length.
beforeEach(() => {
  vi.useFakeTimers().setTimerTickMode('nextTimerAsync');
  onTestFinished(() => void vi.useRealTimers());
});

function installStorage() {
  const items = new Map();
  stubGlobal('localStorage', {
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index] ?? null,
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => void items.set(key, value),
    removeItem: (key) => void items.delete(key),
  });
  return items;
}

/** A check at its first question. */
async function startOn(
  model,
  { port = new FakeSerialPort(), baudRate = 115200, options = {} } = {},
) {
  const api = installApi('serial');
  const stored = installStorage();
  const workbench = new Workbench();
  onTestFinished(() => workbench.connection.disconnect());
  workbench.setScreen({ example: 'text', text: 'Mine' });
  workbench.setModel(model);
  workbench.setSetup({ transport: 'webSerial', line: { baudRate }, options });
  api.choice = port;
  // This waits for the changes above, each of which lets go of the device.
  await workbench.connection.disconnect();
  await workbench.connect();
  expect(workbench.connection.status).toBe('connected');
  const session = new CheckSession(workbench);
  await session.start();
  return { api, port, stored, workbench, session };
}

/** Picks the first picture where `picks` names no other answer, up to the topic or the end. */
async function answerUpTo(session, topic = undefined, picks = {}) {
  while (session.question && session.question.topic !== topic) {
    await session.answer(picks[session.question.topic] ?? 0);
  }
}

const NO_PAGES = { 'Page 6 as cp852': 'neither' };

test('a note outlasts Send again, a pause and Back', async () => {
  const { workbench, session } = await startOn('ld9000');
  session.note = 'First';
  await session.send();
  workbench.play();
  expect([session.pause, session.note]).toEqual(['interrupted', 'First']);
  await session.answer(0);
  expect(session.note).toBe('');
  session.note = 'Second';
  await session.back();
  expect(session.note).toBe('First');
  await session.answer(0);
  expect(session.note).toBe('Second');
});

test('the result changes only what the answers settled, and Back takes that back', async () => {
  const { port, workbench, session } = await startOn('ld9000', { options: { codePages: 'ldx' } });
  await session.answer(0);
  workbench.setSetup({ line: { baudRate: 2400, stopBits: 2 } });
  await session.send();
  expect(port.options).toMatchObject({ baudRate: 115200, stopBits: 2 });
  await answerUpTo(session, undefined, { ...NO_PAGES, 'Room for 2 glyphs': 'neither' });

  expect(workbench.setup.line).toEqual({ baudRate: 115200, parity: 'none', stopBits: 2 });
  expect(workbench.setup.options).toEqual({ glyphs: true });
  expect(session.changes).toContainEqual({
    part: 'line',
    name: 'baudRate',
    before: 2400,
    after: 115200,
  });

  await session.back();
  expect(session.question.topic).toBe('Room for 2 glyphs');
  expect(workbench.setup.line).toEqual({ baudRate: 2400, stopBits: 2 });
  expect(workbench.setup.options).toEqual({ codePages: 'ldx' });
});

test('an option that is set during the check stays', async () => {
  const { workbench, session } = await startOn('ld9000');
  workbench.setSetup({ options: { glyphs: true } });
  await answerUpTo(session, undefined, { ...NO_PAGES, Glyphs: 'skipped' });
  expect(workbench.setup.options).toEqual({ glyphs: true });
  expect(session.check.unconfirmedOptions).toEqual({ glyphs: true });
});

test('a power cycle that unplugs the display is asked for only once', async () => {
  const { api, port, session } = await startOn('ld9000');
  await answerUpTo(session, 'Glyphs without power', NO_PAGES);
  expect(session.question.about).toMatch(/^Turn the display off and on/);
  api.unplug(port);
  await expect.poll(() => session.pause).toBe('disconnected');

  const { sent } = api.plug(new FakeSerialPort());
  const firstRow = () => strictDecoder('ld9000').feed(sent).lines[0].trim();
  await expect.poll(firstRow).toBe('Connected again');
  expect(session.pause).toBeUndefined();
  expect(session.question.about).toMatch(/^If the display was just without power, press/);
});

test('a rate that the adapter lacks can be skipped, and the search goes on', async () => {
  const { port, session } = await startOn('ld9000', { port: portWithout(9600) });
  await session.answer('neither');
  expect([session.pause, session.question.line.baudRate]).toEqual(['line-refused', 9600]);
  await session.answer('skipped');
  expect([session.pause, port.options.baudRate]).toEqual([undefined, 19200]);
  expect(String.fromCharCode(...port.sent)).toMatch(/At 19200 8N1 is OK$/);
});

test('a result leaves with its display, and its report is there after a reload', async () => {
  const { workbench, session } = await startOn('ld9000');
  await answerUpTo(session, undefined, { ...NO_PAGES, Glyphs: 'neither' });
  await expect.poll(() => workbench.connection.status).toBe('connected');
  expect(session.check).toBeDefined();
  await workbench.connection.disconnect();
  expect(session.check).toBeUndefined();

  const reloaded = new CheckSession(workbench);
  const [saved, another] = reloaded.archive.checks;
  expect(saved.report).toContain('- Glyphs: do not work\n');
  expect([reloaded.canResume(saved), another]).toEqual([false, undefined]);
});

test('a stopped check goes on after a reload, on its own model only', async () => {
  const { workbench, session } = await startOn('ld9000');
  session.note = 'Dim';
  await answerUpTo(session, 'Brightness command');
  session.stop();

  const reloaded = new CheckSession(workbench);
  const [saved] = reloaded.archive.checks;
  await reloaded.resume(saved);
  expect(reloaded.question.topic).toBe('Brightness command');
  for (let count = 0; count < 3; count++) await reloaded.back();
  expect(reloaded.note).toBe('Dim');
  workbench.setModel('escpos');
  expect([reloaded.check, reloaded.canResume(saved)]).toEqual([undefined, false]);
});

test('a report that cannot be read is left alone, and a full storage loses no answer', async () => {
  const { stored, workbench } = await startOn('ld9000');
  stored.set('web-vfd.check.7', '{"version":2}');
  const session = new CheckSession(workbench);
  await session.start();
  await session.answer(0);
  expect(session.archive.unreadable).toEqual([expect.stringContaining('A newer release')]);
  expect([stored.get('web-vfd.check.7'), session.archive.isFailing]).toEqual([
    '{"version":2}',
    false,
  ]);

  localStorage.setItem = () => {
    throw new DOMException('Full.', 'QuotaExceededError');
  };
  await session.answer(0);
  expect(session.archive.isFailing).toBe(true);
  expect(session.archive.checks[0].unfinished.answers).toHaveLength(2);
});
