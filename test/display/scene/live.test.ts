import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { blink, Display, escpos, marquee, md06inkm, typewriter } from '../../../src/index.js';
import { film, picture } from '../../support/film.js';
import { trimmed } from '../../support/intent.js';
import { connected, pass, record, settle, Wire } from '../../support/wire.js';

beforeEach(() => void vi.useFakeTimers({ now: new Date('2026-01-01T12:00:00.400Z') }));
afterEach(() => void vi.useRealTimers());

const seconds = () => new Date().toISOString().slice(17, 23);

describe('show with a function', () => {
  test('calls it now and as each second changes, until another screen replaces it', async () => {
    const display = new Display(escpos);
    await display.show(seconds, { align: 'right' });
    const pictures = await film(display, 2000);
    expect(pictures).toEqual(['00.400', '01.000', '02.000'].map((each) => each.padStart(20)));
    await display.show('Still');
    expect([await film(display, 3000), vi.getTimerCount()]).toEqual([['Still'], 0]);
  });

  test('a throw is one error event, and the last picture stays', async () => {
    const display = new Display(escpos);
    const errors = [];
    display.addEventListener('error', ({ detail }) => errors.push([detail.code, detail.cause]));
    const cause = new Error('Offline');
    let text = '';
    void display.show('Before');
    await display.show(() => {
      if (!text) throw cause;
      return text;
    });
    expect(await film(display, 3000)).toEqual(['Before']);
    text = 'Back';
    expect(await film(display, 1000)).toEqual(['Before', 'Back']);
    expect(errors).toEqual([['invalid-argument', cause]]);
  });

  test('what write adds stays on top, and raw text ends it', async () => {
    const display = new Display(escpos);
    void display.show(seconds);
    await display.write('!', { row: 1 });
    expect(await film(display, 1000)).toEqual(['00.400|!', '01.000|!']);
    await display.send(Uint8Array.of(0x0c, 0x41));
    expect(await film(display, 2000)).toEqual(['A']);
  });

  test('only a new picture counts as a change', async () => {
    const display = new Display(escpos, { sleepAfter: 2500 });
    let door = 'Shut';
    await display.show(() => door);
    expect(await film(display, 5000)).toEqual(['Shut', '']);
    door = 'Open';
    expect(await film(display, 1000)).toEqual(['', 'Open']);
  });
});

describe("a call from inside a page's function holds", () => {
  const STARTS = {
    idle: (screen) => new Display(escpos, { idle: { after: 10_000, screen } }),
    show: (screen) => withCall((display) => display.show(screen)),
    rotate: (screen) => withCall((display) => display.rotate([screen], { duration: 2000 })),
  };
  function withCall(call) {
    const display = new Display(escpos);
    call(display);
    return display;
  }

  /** A display whose function has just made `call`, at its third run. */
  async function calledFrom(place, call) {
    const screen = vi.fn(() => {
      if (screen.mock.calls.length === 3) void call(display);
      return seconds();
    });
    const display = STARTS[place](screen);
    while (screen.mock.calls.length < 3) await pass(100);
    return { display, screen };
  }

  describe.each(Object.keys(STARTS))('%s', (place) => {
    test.each([
      ['show', (display) => display.show('Mine'), 'Mine'],
      ['rotate', (display) => display.rotate(['Mine']), 'Mine'],
      ['sleep', (display) => display.sleep(), ''],
    ])('%s', async (_, call, expected) => {
      const { display, screen } = await calledFrom(place, call);
      expect([await film(display, 5000), screen.mock.calls.length]).toEqual([[expected], 3]);
    });

    test('flash', async () => {
      const { display } = await calledFrom(place, (each) => each.flash('Hi', { duration: 6000 }));
      expect(await film(display, 5000)).toEqual(['Hi']);
    });

    test('dispose', async () => {
      const { display } = await calledFrom(place, (each) => each.dispose());
      expect([(await film(display, 5000)).length, vi.getTimerCount()]).toEqual([1, 0]);
    });
  });

  test.each(['show', 'rotate'])('%s goes on with a fresh picture after wake', async (place) => {
    const { display } = await calledFrom(place, (each) => each.sleep());
    await pass(5000);
    const now = seconds();
    await display.wake();
    const pictures = await film(display, 1000);
    expect([pictures[0], pictures.length]).toEqual([now, 2]);
  });

  test.each(['show', 'rotate'])('%s lets a flash show while it wants sleep', async (place) => {
    const display = new Display(escpos);
    const screen = () => (void display.sleep(), 'Clock');
    void (place === 'show' ? display.show(screen) : display.rotate([screen]));
    await display.flash('Doorbell');
    expect(await film(display, 1900)).toEqual(['Doorbell']);
    expect([await film(display, 3000), display.asleep]).toEqual([['Doorbell', ''], true]);
  });

  test.each(['show', 'rotate'])('%s can begin and end its own night', async (place) => {
    let display = null;
    let isNight = true;
    display = STARTS[place](() => {
      void (isNight ? display?.sleep({ untilWake: true }) : display?.wake());
      return 'Clock';
    });
    await pass(10_000);
    expect(picture(display)).toBe('');
    isNight = false;
    expect(await film(display, 10_000)).toEqual(['', 'Clock']);
  });
});

describe('flash', () => {
  const NEWS = 'Washing machine has finished';

  test('with finishScrolling holds the end of its text, and then gives way', async () => {
    const display = new Display(md06inkm);
    void display.show('Main');
    await display.flash(NEWS, { overflow: 'scroll', finishScrolling: true });
    // 1.5 s at the start, and 20 steps.
    expect((await film(display, 1500 + 20 * 250)).at(-1)).toBe('finished');
    expect(await film(display, 1499)).toEqual(['finished']);
    await pass(1);
    expect([picture(display), vi.getTimerCount()]).toEqual(['Main', 0]);
  });

  test.each([
    ['still text', 'Hi', 2000],
    ['a text that only blinks', blink('Hi', { interval: 9000 }), 2000],
    ['slow typing', typewriter('abc', { interval: 1000 }), 3500],
  ])('with finishScrolling and %s lasts %i ms', async (_, screen, time) => {
    const display = new Display(md06inkm);
    void display.show('Main');
    await display.flash(screen, { finishScrolling: true });
    expect(await film(display, time - 1)).not.toContain('Main');
    await pass(1);
    expect(picture(display)).toBe('Main');
  });

  test('does not wait for scrolling that sleep hides', async () => {
    const display = new Display(md06inkm);
    void display.show('Main');
    void display.flash(marquee(NEWS), { finishScrolling: true });
    void display.sleep();
    await pass(2000);
    await display.wake();
    expect(picture(display)).toBe('Main');
  });

  test('of Infinity stays until endFlash', async () => {
    const display = new Display(escpos);
    void display.show('Main');
    await display.flash('Alarm', { duration: Infinity });
    expect([await film(display, 2 ** 32), vi.getTimerCount()]).toEqual([['Alarm'], 0]);
    await display.endFlash();
    expect(picture(display)).toBe('Main');
  });

  describe('counts its time from when it is on the glass', () => {
    const BYTES = new Uint8Array(2000).fill(0x20);
    test.each([
      ['after a receipt', (display, flash) => [display.sendToPrinter(BYTES), flash()], 5000],
      ['after raw bytes', (display, flash) => [display.send(BYTES), flash()], 5000],
      ['before a receipt', (display, flash) => [flash(), display.sendToPrinter(BYTES)], 3000],
    ])('%s', async (_, calls, end) => {
      const { display, glass } = await connected(escpos, { byteTime: 1 });
      calls(display, () => display.flash('Change 7.20', { duration: 3000 }));
      await pass(end);
      expect(trimmed(glass)[0]).toBe('Change 7.20');
      await pass(100);
      expect(trimmed(glass)[0]).toBe('');
    });
  });
});

describe('sleep until wake', () => {
  test('stays dark while updates go on, and shows a flash', async () => {
    const display = new Display(escpos, { idle: { after: 1000, screen: 'Idle' } });
    void display.show(seconds);
    await display.sleep({ untilWake: true });
    await display.write('!', { row: 1 });
    expect([await film(display, 5000), display.asleep]).toEqual([[''], true]);
    await display.flash('Door');
    await display.sleep({ untilWake: true });
    expect([await film(display, 5000), display.asleep]).toEqual([['Door', ''], true]);
    await display.wake();
    expect([picture(display), display.asleep]).toEqual(['10.000|!', false]);
  });

  test('is not weakened by a plain sleep, and ends at raw text', async () => {
    const display = new Display(escpos);
    void display.sleep({ untilWake: true });
    void display.sleep();
    await display.show('New');
    expect(picture(display)).toBe('');
    await display.send(Uint8Array.of(0x0c, 0x41));
    expect([picture(display), display.asleep]).toEqual(['A', false]);
  });
});

describe('dispose', () => {
  const LONG = marquee('a long text that has to scroll');

  test('lets go of the device and of every timer, and the glass keeps its picture', async () => {
    const options = {
      refreshInterval: 1000,
      sleepAfter: 9000,
      idle: { after: 5000, screen: LONG },
    };
    const { display, wire, glass } = await connected(escpos, options);
    display.rotate([() => LONG, 'Two']);
    await settle(display.flash(blink('Alarm'), { duration: 9000 }));
    const log = record(display);
    await settle(Promise.all([display.dispose(), display.dispose()]));
    expect([log, wire.open, vi.getTimerCount()]).toEqual([['disconnected'], 0, 0]);
    expect(trimmed(glass)[0]).toBe('Alarm');
  });

  test('leaves the mirror lit, typed and marked with no device too', async () => {
    const display = new Display(escpos);
    const balance = marquee('is 125000', { width: 5, interval: 400 });
    void display.show([[blink('Low '), balance], typewriter('Welcome home, dear')]);
    await pass(600);
    expect(picture(display)).toBe('    s 125|Welcome home');
    await display.dispose();
    expect([picture(display), vi.getTimerCount()]).toEqual(['Low s 12>|Welcome home, dear', 0]);
  });

  test('later calls do nothing, and settle with no timer', async () => {
    const display = new Display(escpos, { sleepAfter: 1000 });
    const rotation = display.rotate(['One', 'Two']);
    await display.dispose();
    const wire = new Wire();
    const screen = vi.fn(() => 'x');
    const heard = vi.fn();
    for (const type of ['change', 'send', 'status', 'error']) display.addEventListener(type, heard);
    await Promise.all([
      ...[display.show(screen), display.write(LONG), display.flash('x'), display.endFlash()],
      ...[display.rotate([screen]).next(), rotation.next(), display.freeze(), display.clear()],
      ...[display.sleep(), display.wake(), display.setBrightness(0.2), display.refresh()],
      ...[display.send(Uint8Array.of(0x41)), display.connect(wire), display.forget()],
      display.disconnect(),
    ]);
    expect(await display.reconnect(wire, { keepTrying: true })).toBe(false);
    await expect(display.sendToPrinter(Uint8Array.of(0x41))).rejects.toThrow(/Nothing was printed/);
    expect([picture(display), wire.opens, vi.getTimerCount()]).toEqual(['One', 0, 0]);
    expect([screen.mock.calls, heard.mock.calls]).toEqual([[], []]);
  });

  test('calls off a connection that is still opening', async () => {
    const display = new Display(escpos);
    const wire = Object.assign(new Wire(), { openTime: 500 });
    const connecting = display.connect(wire);
    await pass(100);
    await settle(Promise.all([display.dispose(), connecting]));
    await pass(1000);
    expect([display.status, wire.open, vi.getTimerCount()]).toEqual(['disconnected', 0, 0]);
  });
});

test('freeze stops a function and a marquee where they are, and not a later screen', async () => {
  const display = new Display(escpos);
  void display.show(() => [seconds(), marquee('abcdef', { width: 3 })]);
  await pass(510);
  await display.freeze();
  expect([await film(display, 3000), vi.getTimerCount()]).toEqual([['00.400|cde'], 0]);
  void display.freeze();
  await display.show(marquee('abcdef', { width: 3 }));
  expect(await film(display, 250)).toEqual(['abc', 'bcd']);
});

test('deleteGlyph gives a character its usual look again', async () => {
  const display = new Display(md06inkm);
  await display.show('A');
  const [usual] = display.state.cells;
  display.defineGlyph('A', [31, 31, 31, 31, 31, 31, 31]);
  await pass(0);
  expect(display.state.cells[0].dots).toBe('#'.repeat(35));
  display.deleteGlyph('A');
  await pass(0);
  expect(display.state.cells[0]).toEqual(usual);
});
