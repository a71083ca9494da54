import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { setTimeout as realSleep } from 'node:timers/promises';
import { pass, settle, Wire } from './support/wire.js';
import { CountingTarget } from './transports/fakes/events.js';

/** Other test files leave displays connected, and those keep time for all timers of their copy. */
async function freshClock() {
  vi.resetModules();
  return { ...(await import('../src/alarms.js')), ...(await import('../src/timers.js')) };
}
const { keepTime, timersRunLate, sleep, startTimer } = await freshClock();
const { Display, m0420sd, marquee } = await import('../src/index.js');

afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

function stubDocument(hidden = true) {
  const document = Object.assign(new CountingTarget(), { hidden });
  vi.stubGlobal('document', document);
  return document;
}

/** A tab whose ordinary timers fire only when the test calls them, from the returned set. */
function throttle() {
  const timers = new Set<() => void>();
  vi.stubGlobal('setTimeout', (callback) => (timers.add(callback), callback));
  vi.stubGlobal('clearTimeout', (callback) => timers.delete(callback));
  return timers;
}

/** Waits for a condition with none of the global timers. */
async function until(isMet) {
  while (!isMet()) await realSleep(2);
}

describe('in a hidden tab that keeps time', () => {
  function setUp() {
    stubDocument();
    onTestFinished(keepTime());
    return throttle();
  }

  test('timers fire in order, once, and never early', async () => {
    const timers = setUp();
    const fired = [];
    const start = performance.now();
    const stop = startTimer(60_000, () => fired.push('much later'));
    for (const time of [5, 20, 20, 40]) {
      startTimer(time, () => fired.push(performance.now() - start >= time ? time : 'early'));
    }
    startTimer(1, () => fired.push('cancelled'))();
    await sleep(41);
    stop();
    expect([fired, timers.size]).toEqual([[5, 20, 20, 40], 0]);
  });

  test('an ordinary timer that comes first cancels the alarm', async () => {
    const timers = setUp();
    const callback = vi.fn();
    startTimer(5, callback);
    for (const fire of timers) fire();
    await sleep(10);
    expect(callback).toHaveBeenCalledOnce();
  });

  test('no alarm rings while the page is frozen', async () => {
    setUp();
    const callback = vi.fn();
    startTimer(1, callback);
    document.dispatchEvent(new Event('freeze'));
    await realSleep(30);
    expect(callback).not.toHaveBeenCalled();
    document.dispatchEvent(new Event('resume'));
    await sleep(1);
    expect(callback).toHaveBeenCalledOnce();
  });
});

test('a timer that is running gets its alarm when the tab is hidden', async () => {
  const document = stubDocument(false);
  const waits = vi.spyOn(Atomics, 'waitAsync');
  const stop = keepTime();
  throttle();
  const slept = sleep(5);
  expect(waits).not.toHaveBeenCalled();
  document.hidden = true;
  document.dispatchEvent(new Event('visibilitychange'));
  await slept;
  stop();
  expect(document.listenerCount).toBe(0);
});

test('a hidden page keeps time only while a device is connected', async () => {
  const document = stubDocument();
  throttle();
  const display = new Display(m0420sd);
  const wire = new Wire();
  let steps = 0;
  await display.show(marquee('Fresh bread every morning from seven', { interval: 20, pause: 0 }));
  display.addEventListener('change', () => steps++);
  async function expectStill() {
    await until(() => timersRunLate());
    const before = steps;
    await realSleep(80);
    expect([steps, document.listenerCount]).toEqual([before, 0]);
  }

  await expectStill();
  await display.connect(wire);
  await until(() => steps > 5);
  wire.unplug();
  await expectStill();
  wire.plug();
  await until(() => steps > 15);
  await display.disconnect();
  await expectStill();
  await display.clear();
});

test.each([
  ['all of them', undefined],
  [
    'but not `performance`',
    { toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'] },
  ],
])('fake timers, %s, are the only clock in a hidden document', async (_, options) => {
  stubDocument();
  vi.useFakeTimers(options);
  const display = new Display(m0420sd, { refreshInterval: 0 });
  await settle(display.connect(new Wire()));
  await settle(display.show('Total'));
  const callback = vi.fn();
  startTimer(10, callback);
  await realSleep(40);
  expect(callback).not.toHaveBeenCalled();
  await pass(30);
  expect(callback).toHaveBeenCalledOnce();
  await settle(display.disconnect());
});

test.each([
  ['WebAssembly', () => vi.stubGlobal('WebAssembly', undefined)],
  ['Atomics.waitAsync', () => vi.stubGlobal('Atomics', {})],
  [
    'shared memory',
    () =>
      vi.stubGlobal('WebAssembly', {
        Memory: class {
          buffer = new ArrayBuffer(4);
        },
      }),
  ],
])('with no %s, ordinary timers take over', async (_, remove) => {
  const fresh = await freshClock();
  stubDocument();
  remove();
  onTestFinished(fresh.keepTime());
  await fresh.sleep(1);
  expect(fresh.timersRunLate()).toBe(true);
});
