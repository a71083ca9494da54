import { describe, expect, test, vi } from 'vitest';
import { parseHex } from '../../demo/formats/hex.js';
import { describeCuts } from '../../demo/workbench/text-problems.js';
import { installApi } from '../transports/fakes/api.js';
import { FakeSerialPort } from '../transports/fakes/serial-port.js';
import { actOn, BOX, linesOf, newBrowser, pictureOf, settle, SLASH } from './open-workbench.js';

function showing(model, screen) {
  const workbench = newBrowser().newTab();
  workbench.setModel(model);
  workbench.setScreen({ example: 'text', ...screen });
  return workbench;
}

describe('glyphs', () => {
  test('Undo brings back each deleted glyph under its own character, on the same display', async () => {
    const workbench = showing('m0420sd', { text: '\uE000♥' });
    const { shelf, display } = workbench;
    shelf.set('\uE000', BOX);
    const [glyphs, seen] = [shelf.all, await pictureOf(workbench)];
    shelf.delete('\uE000');
    shelf.delete('♥');
    expect((await linesOf(workbench))[0]).toMatch(/^\?/);
    expect(shelf.create('', {})).toBe('\uE001');

    actOn(workbench, 'deleted-glyph');
    expect(shelf.all).toMatchObject(glyphs);
    expect(await pictureOf(workbench)).toEqual(seen);
    expect(workbench.display).toBe(display);
  });

  test('a drawing that pasted bytes replace can be brought back', () => {
    const workbench = showing('m0420sd', {});
    workbench.shelf.set('A', BOX);
    workbench.shelf.replace('A', SLASH);
    actOn(workbench, 'replaced-glyph');
    expect(workbench.shelf.all.A).toEqual(BOX);
  });

  test.for(['', 'A'])('New glyph %j in a second tab leaves the first tab’s drawing', (typed) => {
    const { newTab, settings } = newBrowser();
    const [first, second] = [newTab(), newTab()];
    const character = first.shelf.create(typed, {});
    first.shelf.set(character, BOX);
    second.shelf.create(typed, {});
    expect(settings().glyphs[character]).toEqual(BOX);
    expect(second.shelf.all).toEqual(settings().glyphs);
  });

  test('a tab follows another’s glyphs, and keeps one that a full storage refused', async () => {
    const { newTab, storage } = newBrowser();
    const [first, second] = [newTab(), newTab()];
    second.setScreen({ example: 'text', text: 'A' });
    storage.isFull = true;
    second.shelf.set('B', SLASH);
    storage.isFull = false;
    first.shelf.set('A', BOX);
    first.shelf.delete('♥');

    second.followOtherTabs();
    await settle();
    expect(Object.keys(second.shelf.all)).toEqual(['☕', '⚡', 'B', 'A']);
    expect(second.display.state.cells[0].dots).toBe(BOX.join(''));
  });
});

describe('the setup', () => {
  test.for([
    { line: { baudRate: 9600 } },
    { transport: 'webUsb' },
    { options: { foldPunctuation: true } },
  ])('%j leaves a screen that was drawn with hex', async (changes) => {
    const workbench = showing('m202md20cy', { text: 'Example' });
    workbench.send(parseHex('0D 18 00 AA 55 F0 0F 20 19 00 48 69 04 40'));
    const drawn = await pictureOf(workbench);
    workbench.setSetup(changes);
    expect(await pictureOf(workbench)).toEqual(drawn);
    expect(workbench.brightness).toBe(0.4);
  });

  test('a baud rate from one tab leaves the options that another has saved', () => {
    const { newTab, settings } = newBrowser();
    const [first, second] = [newTab(), newTab()];
    first.setSetup({ options: { cyrillic: 'cp1251' } });
    second.setSetup({ line: { baudRate: 9600 } });
    expect(settings().setups.m202md20cy.options).toEqual({ cyrillic: 'cp1251' });
  });

  test('Connect works straight after a change of transport, as after a cancelled chooser', async () => {
    const workbench = showing('m202md20cy', {});
    const api = installApi('serial');
    api.choice = api.plug(new FakeSerialPort());
    workbench.setSetup({ transport: 'webSerial' });
    const connecting = workbench.connect();
    await vi.advanceTimersByTimeAsync(1000);
    await connecting;
    expect(workbench.connection.status).toBe('connected');
    workbench.disconnect();
    await vi.advanceTimersByTimeAsync(5000);
  });

  test('options that the model refuses are not saved', () => {
    const { newTab, storage } = newBrowser();
    expect(() => newTab().setSetup({ options: { cyrillic: 'none' } })).toThrow('cyrillic');
    expect(storage.saved).toBeUndefined();
  });
});

describe('Pause', () => {
  test.for([
    { example: 'marquee' },
    { example: 'player' },
    { example: 'panel' },
    { text: 'A text that is much too long for one row', overflow: 'scroll' },
  ])('it holds %j where it is', async (screen) => {
    const workbench = showing('m0420sd', screen);
    const atStart = await linesOf(workbench);
    await vi.advanceTimersByTimeAsync(8000);
    const moved = await linesOf(workbench);
    expect(moved).not.toEqual(atStart);

    workbench.pause();
    await vi.advanceTimersByTimeAsync(60_000);
    expect(await linesOf(workbench)).toEqual(moved);
    expect(vi.getTimerCount()).toBe(0);
  });

  test.for([
    ['a flash', 2500, 'To pay'],
    ['sleep', 7300, 'Paid'],
  ])('it ends %s', async ([, time, word]) => {
    const workbench = showing('escpos', { example: 'counter' });
    await vi.advanceTimersByTimeAsync(time);
    expect((await linesOf(workbench))[0]).not.toContain(word);
    workbench.pause();
    expect((await linesOf(workbench))[0]).toContain(word);
  });
});

test('the slider follows a brightness command, until it is moved or the example plays', async () => {
  const workbench = showing('m202md20cy', { brightness: 0.95 });
  const after = async (action) => {
    action();
    await settle();
    return workbench.brightness;
  };
  expect(await after(() => workbench.send(parseHex('41')))).toBe(0.95);
  expect(await after(() => workbench.send(parseHex('04 20')))).toBe(0.2);
  expect(await after(() => workbench.setBrightness(0.25))).toBe(0.25);
  expect(await after(() => workbench.send(parseHex('04 60')))).toBe(0.6);
  expect(await after(() => workbench.play())).toBe(0.25);
});

const LONG = 'The quick brown fox jumps over the lazy dog again';

test.for([
  ['m66004', 'One\nTwo', 'clip', 'This display has only one row.'],
  ['m66004', 'One\r\nTwo', 'scroll', 'This display has only one row.'],
  ['escpos', 'One\nTwo\nThree', 'wrap', 'This display has only 2 rows.'],
  ['m66004', LONG, 'clip', 'Try Scroll.'],
  ['escpos', LONG, 'wrap', 'Try Scroll.'],
  ['escpos', `${LONG}\nTwo`, 'clip', 'Try Scroll.'],
  ['escpos', LONG, 'ellipsis', 'Try Wrap or Scroll.'],
])('on the %s, %j with %s gets the advice “%s”', async ([model, text, overflow, advice]) => {
  const workbench = showing(model, { text, overflow });
  await settle();
  expect(describeCuts(workbench.display, workbench.screen)).toBe(`Not all of it fits. ${advice}`);
});
