import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { Display, m0420sd, m202md20cy, svc2004a, VfdError } from '../../src/index.js';
import { seen } from '../support/intent.js';
import { connected, MODULES, pass, record, settle, Wire } from '../support/wire.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

async function dress(display) {
  display.setBrightness(0.4);
  display.setCursor({ row: 0, column: 3, style: 'on' });
  if (display.module.id === 'm202md20cy') {
    display.setBars([1]);
    display.setTriangles([2]);
    display.setBlinking([{ row: 0, column: 0, length: 2 }]);
  }
  await settle(display.show('Żółw ｱ'));
}

const cancelling = { request: () => Promise.reject(new VfdError('cancelled', 'Closed.')) };

describe('connect', () => {
  test('asks for the device before anything is awaited', () => {
    const wire = new Wire();
    const request = vi.spyOn(wire, 'request');
    new Display(m0420sd).connect(wire);
    expect(request).toHaveBeenCalledOnce();
  });

  test('that fails rejects, and leaves the display usable', async () => {
    const display = new Display(m0420sd);
    const log = record(display);
    const wire = Object.assign(new Wire(), { failingOpens: 1 });
    await expect(display.connect(wire)).rejects.toMatchObject({ code: 'busy' });
    expect(log).toEqual(['connecting', 'disconnected']);
    await settle(display.connect(wire));
    expect(display.status).toBe('connected');
  });

  test('wraps what a foreign transport throws', async () => {
    const cause = new Error('No socket');
    const connecting = new Display(m0420sd).connect({ request: () => Promise.reject(cause) });
    await expect(connecting).rejects.toMatchObject({ code: 'transport-failed', cause });
  });

  test('refuses what is not a transport', async () => {
    await expect(new Display(m0420sd).connect(() => {})).rejects.toMatchObject({
      code: 'invalid-argument',
    });
  });

  test('that is cancelled keeps the connection that was open', async () => {
    const { display, wire } = await connected(m0420sd);
    await expect(display.connect(cancelling)).rejects.toMatchObject({ code: 'cancelled' });
    expect([display.status, wire.open]).toEqual(['connected', 1]);
  });

  test('times out on a device that does not open, and closes it if it does later', async () => {
    const wire = Object.assign(new Wire(), { openTime: 15_000 });
    await expect(settle(new Display(m0420sd).connect(wire))).rejects.toMatchObject({
      code: 'timeout',
    });
    await pass(10_000);
    expect([wire.mostOpen, wire.open]).toEqual([1, 0]);
  });

  test('waits at most 10 s for an earlier device that never opens', async () => {
    const display = new Display(m0420sd);
    void display.connect({ request: async () => ({ open: () => new Promise(() => {}) }) });
    await pass(100);
    void display.connect(new Wire());
    await pass(10_100);
    expect(display.status).toBe('connected');
  });

  test('twice at once opens one connection, and both wait for it', async () => {
    const [display, wire] = [new Display(m0420sd), new Wire()];
    const statuses = [wire, wire].map((each) => display.connect(each).then(() => display.status));
    expect(await settle(Promise.all(statuses))).toEqual(['connected', 'connected']);
    expect(wire.mostOpen).toBe(1);
  });

  test('is called off by a disconnect', async () => {
    const [display, wire] = [new Display(m0420sd), new Wire()];
    await settle(Promise.all([display.connect(wire), display.disconnect()]));
    expect([display.status, wire.opens]).toEqual(['disconnected', 0]);
  });
});

test('a change of device is never reported as a disconnection', async () => {
  const { display, wire } = await connected(m0420sd);
  wire.unplug();
  await pass(50);
  const log = record(display);
  await settle(display.reconnect(new Wire()));
  expect(log).toEqual(['connecting', 'connected']);
});

test('a change of device is called off by a listener that disconnects', async () => {
  const { display } = await connected(m0420sd);
  display.addEventListener('status', () => display.disconnect(), { once: true });
  const next = new Wire();
  await settle(display.connect(next));
  expect([display.status, next.open]).toEqual(['disconnected', 0]);
});

test.each([
  ['throws', () => JSON.parse('')],
  ['returns no function', () => 5],
])('a watch that %s is reported, and does not stop the link', async (_, watch) => {
  const display = new Display(m0420sd);
  const log = record(display);
  const wire = new Wire();
  wire.device.watch = watch;
  await settle(display.connect(wire));
  await settle(display.disconnect());
  await settle(display.connect(new Wire()));
  expect([display.status, wire.open]).toEqual(['connected', 0]);
  expect(log).toContain('error: transport-failed');
});

describe('reconnect', () => {
  test('says whether it is connected, and does not open twice', async () => {
    const [display, wire] = [new Display(m0420sd), new Wire()];
    wire.granted = false;
    expect(await display.reconnect(wire)).toBe(false);
    wire.granted = true;
    expect(await settle(display.reconnect(wire))).toBe(true);
    expect(await settle(display.reconnect(wire))).toBe(true);
    expect(wire.opens).toBe(1);
  });

  test('gives the reason for a failure as an event', async () => {
    const display = new Display(m0420sd);
    const log = record(display);
    expect(await display.reconnect(Object.assign(new Wire(), { failingOpens: 1 }))).toBe(false);
    expect(log).toContain('error: busy');
  });
});

describe('disconnect', () => {
  test('lets a last screen out first', async () => {
    const { display, wire, glass } = await connected(svc2004a, { byteTime: 8 });
    await display.show('a screen that keeps\nthe line busy');
    display.show('Closed');
    await settle(display.disconnect());
    expect([glass.lines[0].trim(), wire.open]).toEqual(['Closed', 0]);
  });

  test('ends a write that hangs, and leaves no timer or listener', async () => {
    const { display, wire } = await connected(m0420sd, { refreshInterval: 1000 });
    wire.fault = 'hang';
    const shown = display.show('stuck');
    await pass(0);
    await settle(Promise.all([shown, display.disconnect(), display.disconnect()]));
    expect([wire.open, wire.watchers.size, vi.getTimerCount()]).toEqual([0, 0, 0]);
  });

  test('leaves no timer for a device that is slow to open, and closes it later', async () => {
    const [display, wire] = [new Display(m0420sd), new Wire()];
    const { open } = wire.device;
    let finish;
    wire.device.open = (onLost) => new Promise((resolve) => (finish = () => resolve(open(onLost))));
    const connecting = display.connect(wire);
    await pass(100);
    await settle(Promise.all([connecting, display.disconnect()]));
    expect(vi.getTimerCount()).toBe(0);

    wire.device.open = open;
    void display.connect(wire);
    await pass(5000);
    expect(wire.opens).toBe(0);
    finish();
    await pass(1000);
    expect([display.status, wire.opens, wire.mostOpen]).toEqual(['connected', 2, 1]);
  });

  test('from a listener is safe', async () => {
    const [display, wire] = [new Display(m0420sd), new Wire()];
    display.addEventListener('send', () => display.disconnect());
    await settle(display.connect(wire));
    await pass(1000);
    expect([display.status, wire.open, vi.getTimerCount()]).toEqual(['disconnected', 0, 0]);
  });

  test('from a listener leaves later listeners their events in order', async () => {
    const { display, wire } = await connected(m0420sd);
    const heard = [];
    const leave = () => {
      display.write('b', { column: 1 });
      display.disconnect();
    };
    display.addEventListener('send', leave, { once: true });
    display.addEventListener('send', ({ detail }) => heard.push(...detail.bytes));
    await settle(display.show('a'));
    expect([heard, wire.take()]).toEqual(Array(2).fill([0x61, 0x62]));
  });

  test('waits for a slow transport that states no byte time', async () => {
    const display = new Display(m0420sd);
    const log = [];
    const write = async (commands) => {
      await new Promise((resolve) => setTimeout(resolve, 9 * commands.length));
      log.push('written');
    };
    const open = async () => ({ write, close: async () => void log.push('closed') });
    await settle(display.connect({ request: async () => ({ open }) }));
    log.length = 0;
    display.show(Array(4).fill('x'.repeat(20)));
    await settle(display.disconnect());
    expect(log).toEqual(['written', 'closed']);
  });

  test('a reconnect does not find the device that is being forgotten', async () => {
    const { display, wire } = await connected(m0420sd);
    display.forget();
    expect(await settle(display.reconnect(wire))).toBe(false);
  });

  test('forget also gives up the permission', async () => {
    const { display, wire } = await connected(m0420sd);
    await settle(display.forget());
    expect([wire.open, await display.reconnect(wire)]).toEqual([0, false]);
  });
});

describe.each(MODULES)('$id', (module) => {
  test('is restored after a replug that fails for a while', async () => {
    const { display, wire, glass } = await connected(module);
    await dress(display);
    const dressed = display.state.lines[0].slice(0, 7);
    const log = record(display);
    wire.unplug();
    await display.write('!', { column: 7 });
    expect(display.state.lines[0].trim()).toBe(`${dressed}!`);
    const away = seen(display.state);

    await pass(60_000);
    wire.failingOpens = 4;
    wire.plug();
    await pass(3500);
    expect(log).toEqual(['reconnecting', 'error: device-lost', 'error: busy', 'connected']);
    expect(seen(glass)).toEqual(away);
  });

  test('is restored within a minute of losing power alone', async () => {
    const { display, glass } = await connected(module, { refreshInterval: undefined });
    await dress(display);
    const before = seen(glass);
    // The repaints that follow a change are over by then.
    await pass(20_000);
    glass.powerCycle();
    await pass(39_000);
    expect(seen(glass)).not.toEqual(before);
    await pass(1100);
    expect(seen(glass)).toEqual(before);
  });
});

test('a refresh lets newer screens through between its glyphs', async () => {
  const { display, glass } = await connected(svc2004a, { byteTime: 8 });
  await settle(display.show('бгджзилпфцчшщыэю'));
  await pass(2000);
  display.refresh();
  await pass(10);
  display.write('now', { row: 1 });
  await pass(100);
  expect(glass.lines[1].trim()).toBe('now');
});

test('retries slow down to one in five seconds, and never give up', async () => {
  const { display, wire } = await connected(m0420sd);
  wire.unplug();
  await pass(60_000);
  wire.opens = 0;
  await pass(60_000);
  expect(wire.opens).toBe(12);
  wire.plugged = true;
  await pass(5100);
  expect(display.status).toBe('connected');
});

test('retries slow down too when the link dies each time that it is back', async () => {
  const { display, wire } = await connected(m0420sd);
  const open = wire.device.open;
  wire.device.open = (onLost) => {
    setTimeout(onLost, 50);
    return open(onLost);
  };
  wire.fault = 0;
  display.show('a');
  await pass(20_000);
  wire.opens = 0;
  await pass(50_500);
  expect(wire.opens).toBe(10);
});

test('a write that hangs is a timeout, and the link comes back', async () => {
  const { display, wire, glass } = await connected(m0420sd);
  const log = record(display);
  wire.fault = 'hang';
  await settle(display.show('late'));
  await pass(500);
  expect(log).toEqual(['reconnecting', 'error: timeout', 'connected']);
  expect(glass.lines[0].trim()).toBe('late');
});

test('time in which the page is blocked is not counted against a write', async () => {
  const { display, wire } = await connected(m0420sd);
  const log = record(display);
  wire.fault = 'hang';
  display.show('Printing');
  await pass(0);
  // However long the block, only the timers that were set before it are due when it ends.
  await vi.runOnlyPendingTimersAsync();
  await pass(2000);
  expect(log).toEqual([]);
  await pass(1000);
  expect(log).toContain('error: timeout');
});

test('a forgotten device needs one click, even if it is slow to open', async () => {
  const { display, wire, glass } = await connected(m202md20cy);
  await dress(display);
  const before = seen(glass);
  wire.forgetful = true;
  wire.unplug();
  wire.plug();
  await pass(1000);
  expect(display.status).toBe('needs-permission');

  wire.failingOpens = 2;
  await expect(display.connect(wire)).rejects.toMatchObject({ code: 'busy' });
  await pass(1000);
  expect([display.status, seen(glass)]).toEqual(['connected', before]);
});
