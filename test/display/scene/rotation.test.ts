import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { blink, Display, escpos, marquee, md06inkm } from '../../../src/index.js';
import { film, picture } from '../../support/film.js';
import { connected, pass, record } from '../../support/wire.js';

beforeEach(() => void vi.useFakeTimers({ now: new Date('2026-01-01T12:00:00.400Z') }));
afterEach(() => void vi.useRealTimers());

/** A rotation that has just begun, and a function for each picture since then with its time. */
function started(pages, options, display = new Display(escpos)) {
  const start = Date.now();
  const shown = [];
  display.addEventListener('change', () => shown.push(`${Date.now() - start} ${picture(display)}`));
  const after = async (milliseconds) => {
    await pass(milliseconds);
    return shown.splice(0);
  };
  return { display, rotation: display.rotate(pages, options), after };
}

test('shows each page for 5 s, or for its own time, until show ends it', async () => {
  const { display, after } = started([['A', 'a'], () => 'B', { screen: 'C', duration: 8000 }]);
  expect(await after(18_000)).toEqual(['0 A|a', '5000 B', '10000 C', '18000 A|a']);
  void display.show('Still');
  expect([await after(20_000), vi.getTimerCount()]).toEqual([['18000 Still'], 0]);
});

test("a page's own options replace the rotation's", async () => {
  const pages = ['A', { screen: 'B', align: 'left' }, { left: 'C' }];
  const { after } = started(pages, { align: 'center', duration: 1000 });
  expect(await after(2000)).toEqual([`0 ${' '.repeat(9)}A`, '1000 B', '2000 C']);
});

test('calls only the function of the page that shows, each second', async () => {
  const { after } = started([() => new Date().getSeconds(), 'B'], { duration: 2000 });
  expect(await after(4000)).toEqual(['0 0', '600 1', '1600 2', '2000 B', '4000 4']);
});

test('skips a page with nothing to show, also in the middle of its turn', async () => {
  let song;
  const { after } = started([() => song, false, 'B', () => null], { duration: 3000 });
  expect(await after(1000)).toEqual(['0 B']);
  song = 'Song';
  expect(await after(3000)).toEqual(['3000 Song']);
  song = false;
  expect(await after(1000)).toEqual(['4600 B']);
});

test('is blank while every page is skipped, and asks again each second', async () => {
  let song = 'Song';
  const { after } = started([() => song]);
  song = undefined;
  expect(await after(9000)).toEqual(['0 Song', '600 ']);
  song = 'Next';
  expect(await after(1000)).toEqual(['9600 Next']);
});

test('a function that throws gives one error, keeps its picture and is then skipped', async () => {
  let weather = { text: 'Sun' };
  const { display, after } = started([() => weather.text, 'B']);
  const log = record(display);
  weather = undefined;
  expect([await after(30_000), log]).toEqual([['0 Sun', '5000 B'], ['error: invalid-argument']]);
});

test('a page stays until its scrolling text has been shown to its end, in each round', async () => {
  const options = { duration: 500, overflow: 'scroll' };
  const { after } = started(['9876, abcd', 'B'], options, new Display(md06inkm));
  const round = (start) =>
    [
      [0, '9876, ab'],
      [1750, '876, abc'],
      [2000, '…6, abcd'],
      [3500, 'B'],
    ].map(([time, text]) => `${start + time} ${text}`);
  expect(await after(7900)).toEqual([...round(0), ...round(4000)]);
});

test('a scrolling text that changes each second does not hold the rotation for ever', async () => {
  const { after } = started([() => marquee(`${Date.now()} and a long text after it`), 'B']);
  expect(await after(6000)).toContain('5600 B');
});

test('a single page carries on, and its marquee does not jump back', async () => {
  const { display } = started([marquee('abcdef', { width: 5, gap: 0 })], { duration: 500 });
  await pass(0);
  const lap = ['abcde', 'bcdef', 'cdefa', 'defab', 'efabc', 'fabcd'];
  expect(await film(display, 1500 + 10 * 250)).toEqual([...lap, ...lap]);
});

test('a page blinks together with what write has added', async () => {
  const { display } = started(['A', blink('B')], { duration: 1250 });
  void display.write(blink('!'), { column: 1 });
  await pass(1250);
  expect(await film(display, 1000)).toEqual(['B!', '', 'B!']);
});

test('a flash interrupts it, and the page then has its full time', async () => {
  const { display, after } = started(['A', 'B']);
  await after(4000);
  void display.flash('Door', { duration: 20_000 });
  expect(await after(25_000)).toEqual(['4000 Door', '24000 A', '29000 B']);
});

test('next, previous and goTo turn the pages, past those that are skipped', async () => {
  const { display, rotation, after } = started(['A', null, 'C', 'D'], { duration: Infinity });
  const { next, previous, goTo } = rotation;
  const seen = [];
  for (const turn of [next, previous, previous, () => goTo(1), next, next]) {
    await turn();
    seen.push(picture(display) + rotation.index);
  }
  expect(seen).toEqual(['C2', 'A0', 'D3', 'C2', 'D3', 'A0']);
  expect(() => goTo(4)).toThrow(/index must be a number from 0 to 3/);
  await display.show('Still');
  await after(0);
  await next();
  expect([await after(60_000), vi.getTimerCount()]).toEqual([[], 0]);
});

test('its own turns are no change for idle and sleepAfter, but next is', async () => {
  const display = new Display(escpos, {
    idle: { after: 7000, screen: 'Idle' },
    sleepAfter: 20_000,
  });
  const { rotation, after } = started(['A', () => 'B', 'C'], {}, display);
  expect(await after(30_000)).toEqual(['0 A', '5000 B', '7000 Idle', '20000 ']);
  expect(vi.getTimerCount()).toBe(0);
  void rotation.next();
  expect(await after(6000)).toEqual(['30000 C', '35000 A']);
});

test.each([
  ['A', {}, /pages must be an array/],
  [[], {}, /at least one page/],
  [['A'], { duration: 5 }, /duration must be milliseconds from 20/],
  [[{ screen: 'A', time: 1 }], {}, /Unknown option "time"/],
  [['A', { middle: 'B' }], {}, /"middle"/],
])('refuses %j with %j, and changes nothing', async (pages, options, message) => {
  const { display, after } = started(['One', 'Two']);
  expect(() => display.rotate(pages, options)).toThrow(message);
  expect(await after(5000)).toEqual(['0 One', '5000 Two']);
});

test.each([
  ['this page', 0, 1000],
  ['a later page', 1, 2000],
])('does not wait for scrolling text that write covers on %s', async (_, index, time) => {
  const pages = ['A', 'B', 'C'].map((name, at) => [name, at === index && marquee('x'.repeat(99))]);
  const { display, rotation, after } = started(pages, { duration: 1000 });
  void display.write('*', { row: 1, column: 19 });
  await after(time);
  expect(rotation.index).toBe(index + 1);
});

test.each(['next', 'previous', 'goTo'])('%s ends sleep even on the same page', async (turn) => {
  const { display, rotation } = started(['A', false]);
  await display.sleep();
  await rotation[turn](0);
  expect(picture(display)).toBe('A');
});

test('a page that returns nothing through its own night can still end it', async () => {
  const display = new Display(escpos);
  let isNight = false;
  const clock = () => {
    void (isNight ? display.sleep({ untilWake: true }) : display.wake());
    return !isNight && 'Clock';
  };
  const { after } = started(['A', clock], { duration: 2000 }, display);
  isNight = true;
  expect(await after(9000)).toEqual(['0 A', '2000 ']);
  isNight = false;
  expect(await after(3000)).toEqual(['9600 Clock', '11600 A']);
});

test.each(['page', 'flash'])('a %s does not scroll to its end behind a receipt', async (kind) => {
  const { display } = await connected(escpos, { byteTime: 1 });
  const text = marquee('abcdef', { width: 3 });
  if (kind === 'page') display.rotate([text, { screen: '', duration: Infinity }]);
  else void display.flash(text, { finishScrolling: true });
  await pass(100);
  void display.sendToPrinter(new Uint8Array(8000).fill(0x41));
  expect(await film(display, 12_000)).toEqual(['abc', 'bcd', 'cde', 'def', '']);
});
