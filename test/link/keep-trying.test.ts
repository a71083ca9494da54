import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { Display, m0420sd, VfdError } from '../../src/index.js';
import { strictDecoder } from '../strict/index.js';
import { pass, record, settle, Wire } from '../support/wire.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const KEEP = { keepTrying: true };

/** A display that has called `reconnect` on a transport which has only `request` and `find`. */
async function started(faults, options = KEEP) {
  const display = new Display(m0420sd, { refreshInterval: 0 });
  const log = record(display);
  const wire = Object.assign(new Wire(), faults);
  const result = await settle(display.reconnect(wire, options));
  return { display, log, wire, result };
}

test('a device that is there is connected as without the option, and costs no timer', async () => {
  const { log, result } = await started({});
  await pass(1000);
  expect([result, log, vi.getTimerCount()]).toEqual([true, ['connecting', 'connected'], 0]);
});

test('a device that is plugged in later is found and painted', async () => {
  const glass = strictDecoder('m0420sd');
  const { display, log, wire, result } = await started({ plugged: false, listeners: [glass] });
  display.show('Good morning');
  await pass(600_000);
  expect([result, log]).toEqual([false, ['waiting']]);
  wire.plug();
  await pass(5100);
  expect([log, glass.lines[0].trim()]).toEqual([['waiting', 'connected'], 'Good morning']);
});

test('a busy device is reported once, and taken when it is free', async () => {
  const { log, wire, result } = await started({ failingOpens: Infinity });
  await pass(60_000);
  wire.failingOpens = 0;
  await pass(5100);
  expect([result, log]).toEqual([false, ['connecting', 'waiting', 'error: busy', 'connected']]);
});

describe('a device that is chosen while it is busy, and that the transport does not find', () => {
  async function chosen() {
    const all = await started({ find: async () => undefined, failingOpens: Infinity });
    await settle(expect(all.display.connect(all.wire)).rejects.toMatchObject({ code: 'busy' }));
    await pass(60_000);
    return all;
  }

  test('is taken when it is free', async () => {
    const { log, wire } = await chosen();
    wire.failingOpens = 0;
    await pass(5100);
    expect(log).toEqual(['waiting', 'connecting', 'waiting', 'connected']);
  });

  test('does not hide a device that is found', async () => {
    const { display, wire } = await chosen();
    wire.find = new Wire().find;
    await pass(5100);
    expect([display.status, wire.open, wire.watchers.size]).toEqual(['connected', 0, 0]);
  });

  test('is given up when it fails for another reason', async () => {
    const { display, wire } = await chosen();
    wire.unplug();
    await pass(5100);
    Object.assign(wire, { plugged: true, failingOpens: 0 });
    await pass(60_000);
    expect([display.status, wire.watchers.size]).toEqual(['waiting', 0]);
  });

  test('is given up at a disconnect', async () => {
    const { display, wire } = await chosen();
    await settle(display.disconnect());
    wire.failingOpens = 0;
    await settle(display.reconnect(wire, KEEP));
    await pass(60_000);
    expect(display.status).toBe('waiting');
  });
});

test.each([{}, { keepTrying: false }])('with %j nothing goes on', async (options) => {
  const { log } = await started({ plugged: false }, options);
  expect([log, vi.getTimerCount()]).toEqual([[], 0]);
});

test.each([true, null, { keepTrying: 'yes' }, { keeptrying: true }])(
  '%j is refused',
  async (options) => {
    await expect(started({}, options)).rejects.toMatchObject({ code: 'invalid-argument' });
  },
);

describe.each(['disconnect', 'forget'])('%s', (method) => {
  test('ends the wait, and leaves no timer', async () => {
    const { display, log, wire } = await started({ plugged: false });
    await display[method]();
    wire.plug();
    await pass(0);
    expect([log, wire.opens, vi.getTimerCount()]).toEqual([['waiting', 'disconnected'], 0, 0]);
  });

  test('calls it off before the first look is over', async () => {
    const display = new Display(m0420sd);
    const wire = Object.assign(new Wire(), { plugged: false });
    await Promise.all([display.reconnect(wire, KEEP), display[method]()]);
    await pass(0);
    expect([display.status, vi.getTimerCount()]).toEqual(['disconnected', 0]);
  });
});

test("a transport's watch cuts the wait short, even if it reports during a look", async () => {
  const display = new Display(m0420sd);
  const wire = Object.assign(new Wire(), { plugged: false });
  wire.watch = wire.device.watch;
  await display.reconnect(wire, KEEP);
  await pass(60_000);
  vi.spyOn(wire, 'find').mockImplementationOnce(async () => wire.plug());
  for (const onChange of wire.watchers) onChange();
  await pass(100);
  expect(wire.opens).toBe(1);
  await settle(display.disconnect());
  expect(wire.watchers.size).toBe(0);
});

test('several transports add up, and a busy one does not hide the next', async () => {
  const { display, log } = await started({ failingOpens: Infinity });
  const second = Object.assign(new Wire(), { plugged: false });
  await settle(display.reconnect(second, KEEP));
  second.plug();
  await pass(5100);
  expect([log.at(-1), second.open]).toEqual(['connected', 1]);
});

test('a lost device is waited for, and no other is taken in its place', async () => {
  const { display, wire } = await started({});
  const other = new Wire();
  wire.find = other.find;
  wire.unplug();
  await pass(60_000);
  expect([display.status, other.opens]).toEqual(['reconnecting', 0]);
});

test('the wait goes on after a chooser that is cancelled', async () => {
  const { display, log, wire } = await started({ plugged: false });
  const request = () => Promise.reject(new VfdError('cancelled', 'Closed.'));
  await expect(display.connect({ request })).rejects.toMatchObject({ code: 'cancelled' });
  wire.plug();
  await pass(5100);
  expect(log).toEqual(['waiting', 'connecting', 'waiting', 'connected']);
});

test('a find that fails later is reported once, and tried again', async () => {
  const { log, wire } = await started({ plugged: false });
  const find = vi.spyOn(wire, 'find').mockRejectedValue(new Error('No server'));
  await pass(60_000);
  find.mockRestore();
  wire.plug();
  await pass(5100);
  expect(log).toEqual(['waiting', 'error: transport-failed', 'connected']);
});

test('so is a find that fails at first, though without keepTrying that rejects', async () => {
  const { find } = new Wire();
  const failing = { find: () => Promise.reject(new Error('No server')) };
  await expect(started(failing, {})).rejects.toMatchObject({ code: 'transport-failed' });

  const { log, wire, result } = await started(failing);
  await pass(60_000);
  wire.find = find;
  await pass(5100);
  expect([result, log]).toEqual([false, ['waiting', 'error: transport-failed', 'connected']]);
});

test('it starts at whatever moment of a failing connect it is asked for', async () => {
  for (let ticks = 0; ticks < 40; ticks++) {
    const display = new Display(m0420sd);
    const wire = Object.assign(new Wire(), { plugged: false });
    const failed = expect(display.connect(wire)).rejects.toMatchObject({ code: 'device-lost' });
    for (let tick = 0; tick < ticks; tick++) await null;
    await Promise.all([display.reconnect(wire, KEEP), failed]);
    expect(display.status, `after ${ticks} microtasks`).toBe('waiting');
    await display.disconnect();
  }
});

test('a find that hangs holds up no other device, and leaves no timer', async () => {
  const { display, wire } = await started({ plugged: false });
  wire.find = () => new Promise(() => {});
  await pass(1000);
  await settle(display.connect(new Wire()));
  expect(display.status).toBe('connected');
  await settle(display.disconnect());
  expect(vi.getTimerCount()).toBe(0);
});

test('there is no wait with a transport that is incompatible, or cannot find', async () => {
  const display = new Display(m0420sd);
  const { request } = new Wire();
  const find = () => Promise.reject(new VfdError('incompatible-transport', 'No such input.'));
  await expect(display.reconnect({ request, find }, KEEP)).rejects.toThrow('No such input.');
  expect(await display.reconnect({ request }, KEEP)).toBe(false);
  expect([display.status, vi.getTimerCount()]).toEqual(['disconnected', 0]);
});

test('the wait does not keep Node running, though a lost device does', async () => {
  const timers = vi.spyOn(globalThis, 'setTimeout');
  const holdsNode = () => timers.mock.results.at(-1).value.hasRef();
  const display = new Display(m0420sd, { refreshInterval: 0 });
  const wire = Object.assign(new Wire(), { plugged: false });
  await display.reconnect(wire, KEEP);
  expect([display.status, holdsNode()]).toEqual(['waiting', false]);
  wire.plug();
  await pass(1000);
  wire.unplug();
  await pass(50);
  expect([display.status, holdsNode()]).toEqual(['reconnecting', true]);
  // With `mockRestore`, Vitest would put the fake `setTimeout` back again after this file.
  vi.restoreAllMocks();
});

test('a device that reports a plug at each try is still tried only now and then', async () => {
  const { wire } = await started({}, {});
  const { open } = wire.device;
  wire.device.open = (onLost) => {
    if (wire.opens < 100) for (const onPlug of wire.watchers) onPlug();
    return open(onLost);
  };
  wire.unplug();
  await pass(1000);
  expect(wire.opens).toBeLessThan(12);
});

test('a transport may be its own device, and have a key of its own', async () => {
  const display = new Display(m0420sd);
  const wire = Object.assign(new Wire(), { plugged: false, key: 'till' });
  Object.assign(wire, wire.device);
  for (let call = 0; call < 2; call++) await display.reconnect(wire, KEEP);
  await pass(60_000);
  wire.plug();
  await pass(0);
  expect(wire.opens).toBe(1);
});
