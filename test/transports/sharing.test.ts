import fc from 'fast-check';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { strictDecoder } from '../strict/index.js';
import { pass, record, settle } from '../support/wire.js';
import { installApi, stubGlobal } from './fakes/api.js';
import { FakeHidDevice } from './fakes/hid-device.js';
import { installLocks } from './fakes/locks.js';
import { FakeSerialPort } from './fakes/serial-port.js';
import { FakeStorage } from './fakes/storage.js';
import { useFakeClock } from './helpers.js';
import { seeded } from '../support/property.js';

useFakeClock();

const KEEP = { keepTrying: true };

/** Like a tab, each copy of the library knows of the other only through locks and channels. */
async function newTab() {
  vi.resetModules();
  // Real tabs have handles of their own. These share one, which must not look opened by the page.
  const check = await import('../../src/transports/browser/ownership/opened-by-page.js');
  beforeEach(() => {
    const spy = vi.spyOn(check, 'isOpenedByPage').mockReturnValue(false);
    return () => spy.mockRestore();
  });
  return import('../../src/index.js');
}
const here = await newTab();
const there = await newTab();

const displayIn = (tab) => new tab.Display(tab.m202md20cy, { refreshInterval: 0 });
const disconnect = (displays) => settle(Promise.all(displays.map((each) => each.disconnect())));

test.each([
  ['webHid', 'hid', FakeHidDevice],
  ['webSerial', 'serial', FakeSerialPort],
] as const)('%s: calls in any order leave one writer, and no leak', async (name, apiName, Fake) => {
  const ACTIONS = {
    connect: ({ display, transport }) => display.connect(transport),
    reconnect: ({ display, transport }) => display.reconnect(transport),
    keepTrying: ({ display, transport }) => display.reconnect(transport, KEEP),
    disconnect: ({ display }) => display.disconnect(),
    forget: ({ display }) => display.forget(),
    unplug({ api }) {
      if (api.choice) api.unplug(api.choice);
      api.choice = undefined;
    },
    plug: ({ api }) => void (api.choice ??= api.plug(new Fake())),
    refuse: ({ api }) => void (api.choice && (api.choice.refuses = !api.choice.refuses)),
    freeze: ({ site }) => void (site.answers = !site.answers),
  };
  const step = fc.record({
    action: fc.constantFrom(...Object.keys(ACTIONS), 'keepTrying', 'plug'),
    who: fc.nat(2),
    wait: fc.constantFrom(undefined, undefined, 0, 30, 400, 6000),
  });

  const steps = fc.array(step, { minLength: 30, maxLength: 30 });
  const property = fc.asyncProperty(steps, async (sequence) => {
    const api = installApi(apiName);
    const site = installLocks();
    const tabs = [here, here, there];
    const displays = tabs.map(displayIn);
    const connected = () => displays.filter(({ status }) => status === 'connected');
    const calls = [];
    displays.forEach((display, who) => display.show(`Display ${who}`));
    ACTIONS.plug({ api });

    for (const { action, who, wait } of sequence) {
      const [tab, display] = [tabs[who], displays[who]];
      const call = Promise.resolve(ACTIONS[action]({ api, site, display, transport: tab[name]() }));
      calls.push(call.catch((error) => expect(error).toBeInstanceOf(tab.VfdError)));
      // Nobody pulls a plug in the instant in which they choose it.
      if (wait === undefined && action !== 'connect') continue;
      await pass(wait ?? 0);
      expect(connected().length).toBeLessThan(2);
    }
    ACTIONS.plug({ api });
    api.choice.refuses = false;
    await pass(20_000);

    // Each that has not given up gets its turn, and repaints, as the one before it leaves.
    while (displays.some(({ status }) => status !== 'disconnected')) {
      expect(connected()).toHaveLength(1);
      const { lines } = strictDecoder('m202md20cy').feed(api.choice.sent);
      expect(lines[0].trim()).toBe(`Display ${displays.indexOf(connected()[0])}`);
      await disconnect(connected());
      await pass(7000);
    }
    await settle(Promise.all(calls));
    expect(api.choice.opened).toBe(false);
    expect([site.locks.requests, [...site.channels]]).toEqual([[], []]);
    expect([api.listenerCount, api.choice.listenerCount, vi.getTimerCount()]).toEqual([0, 0, 0]);
  });
  await fc.assert(property, { ...seeded(30, 808), endOnFailure: true });
});

test('an hour of waiting for another tab piles nothing up', async () => {
  const api = installApi('hid');
  const site = installLocks();
  api.plug(new FakeHidDevice());
  const [first, second] = [here, there].map(displayIn);
  const log = record(second);
  await settle(first.reconnect(here.webHid()));
  await settle(second.reconnect(there.webHid(), KEEP));
  const inUse = () => [
    site.locks.requests.length,
    site.channels.size,
    api.listenerCount,
    vi.getTimerCount(),
  ];
  const atFirst = inUse();
  await pass(3_600_000);
  expect([inUse(), log]).toEqual([atFirst, ['connecting', 'waiting', 'error: busy']]);
  await disconnect([second, first]);
});

describe('a tab that waits', () => {
  /** A till that has the display, and an office tab. `leave` ends the till's page with no goodbye. */
  async function twoTabs({ officeWaits = true } = {}) {
    const api = installApi('hid');
    const site = installLocks();
    const device = api.plug(new FakeHidDevice());
    const [till, office] = [here, there].map(displayIn);
    const load = () => settle(till.reconnect(here.webHid(), KEEP));
    const wait = () => settle(office.reconnect(there.webHid(), KEEP));
    async function leave() {
      site.answers = false;
      await disconnect([till]);
      site.answers = true;
    }
    await load();
    if (officeWaits) await wait();
    await pass(20_000);
    const end = async () => {
      await disconnect([office, till]);
      await pass(0);
      expect([site.locks.requests, [...site.channels]]).toEqual([[], []]);
    };
    return { api, device, till, office, load, wait, leave, end };
  }

  test('never gets in between page loads, however many', async () => {
    const { office, load, leave, end } = await twoTabs();
    const log = record(office);
    for (const gap of [...Array(30).fill(400), 2500, 2500]) {
      await leave();
      await pass(gap);
      expect(await load()).toBe(true);
    }
    expect(log).toEqual([]);
    await end();
  });

  describe('and starts while the till is between two pages', () => {
    /** Gives the tabs a window and storage. `inTab` runs a step with that tab's sessionStorage. */
    async function duringNavigation(activation: object | null = {}) {
      const page = new EventTarget();
      for (const name of ['addEventListener', 'removeEventListener']) {
        stubGlobal(name, page[name].bind(page));
      }
      const [shared, ofTill, ofOffice] = [0, 1, 2].map(() => new FakeStorage());
      stubGlobal('localStorage', shared);
      const inTab = (storage, step) => () => (stubGlobal('sessionStorage', storage), step());
      const tabs = await inTab(ofTill, () => twoTabs({ officeWaits: false }))();
      page.dispatchEvent(Object.assign(new Event('pageswap'), { activation }));
      await tabs.leave();
      return { ...tabs, shared, load: inTab(ofTill, tabs.load), wait: inTab(ofOffice, tabs.wait) };
    }

    test('leaves the display to the till, which does not wait for itself', async () => {
      const { office, shared, load, wait, end } = await duringNavigation();
      expect(await wait()).toBe(false);
      await pass(2000);
      expect(await load()).toBe(true);
      await pass(10_000);
      expect([office.status, shared.size]).toEqual(['waiting', 0]);
      await end();
    });

    test("takes over after 3 s if the till's next page does not connect", async () => {
      const { office, wait, end } = await duringNavigation();
      expect(await wait()).toBe(false);
      await pass(3300);
      expect(office.status).toBe('connected');
      await end();
    });

    test.for([
      ['went to another site', null, 0],
      ['left long ago', {}, 3000],
    ])('does not wait for a till that %s', async ([, activation, gap]) => {
      const { wait, end } = await duringNavigation(activation);
      await pass(gap);
      expect(await wait()).toBe(true);
      await end();
    });
  });

  test('takes over 3 s after the other has gone', async () => {
    const { office, leave, end } = await twoTabs();
    await leave();
    await pass(2700);
    expect(office.status).toBe('waiting');
    await pass(600);
    expect(office.status).toBe('connected');
    await end();
  });

  test('takes over at once after a disconnect', async () => {
    const { till, office, end } = await twoTabs();
    await disconnect([till]);
    await pass(250);
    expect(office.status).toBe('connected');
    await end();
  });

  test.each(['connect', 'reconnect'])('does not hold up a call to %s', async (method) => {
    const { api, device, office, leave, end } = await twoTabs();
    await leave();
    api.choice = device;
    await settle(office[method](there.webHid()));
    expect(office.status).toBe('connected');
    await end();
  });

  test.each(['before', 'after'])(
    'since %s an unplug leaves the display to the till, even if that is slow',
    async (when) => {
      const { api, device, till, office, wait, end } = await twoTabs({
        officeWaits: when === 'before',
      });
      api.unplug(device);
      await pass(60_000);
      await wait();
      const log = record(office);
      // The till's first tries fail, so only a head start can keep the display for it.
      const back = api.plug(Object.assign(new FakeHidDevice(), { refuses: true }));
      const open = vi.spyOn(back, 'open');
      await pass(50);
      expect(open).toHaveBeenCalledOnce();
      back.refuses = false;
      await pass(10_000);
      expect([till.status, log.includes('connected')]).toEqual(['connected', false]);
      await end();
    },
  );

  test('gets a replugged display that the till cannot recognise', async () => {
    const api = installApi('hid');
    installLocks();
    const device = (api.choice = api.plug(new FakeHidDevice()));
    const [till, office] = [here, there].map(displayIn);
    await settle(till.connect(here.webHid({ pick: () => undefined })));
    await settle(office.reconnect(there.webHid(), KEEP));
    api.unplug(device);
    await pass(10_000);
    api.plug(new FakeHidDevice());
    await pass(3500);
    expect([till.status, office.status]).toEqual(['needs-permission', 'connected']);
    await disconnect([till, office]);
  });
});

test('an equal transport takes the place of the earlier one', async () => {
  const api = installApi('serial');
  const display = displayIn(here);
  for (let call = 0; call < 3; call++) await display.reconnect(here.webSerial(), KEEP);
  expect(api.listenerCount).toBe(1);
  await disconnect([display]);
});

test.each(['program', 'tab'])('two Displays that wait for another %s slow down', async (holder) => {
  const api = installApi('serial');
  installLocks();
  const port = api.plug(Object.assign(new FakeSerialPort(), { refuses: holder === 'program' }));
  const [rival, ...waiting] = [there, here, here].map(displayIn);
  await settle(rival.reconnect(there.webSerial()));
  // If each refusal woke the other, only this would end it.
  let looks = 0;
  api.getPorts = async () => (++looks < 1000 ? [port] : []);
  await settle(Promise.all(waiting.map((each) => each.reconnect(here.webSerial(), KEEP))));
  await pass(60_000);
  await disconnect([...waiting, rival]);
  expect(looks).toBeLessThan(200);
});

describe('where tabs cannot confer, the only one connects', () => {
  const denied = () => Promise.reject(new DOMException('Access is denied.', 'SecurityError'));
  test.each([
    ['no Web Locks', () => delete navigator.locks],
    ['Web Locks that are null', () => (navigator.locks = null)],
    ['a sandbox', () => (navigator.locks = { request: denied, query: denied })],
    ['a double with no query', () => (navigator.locks.query = undefined)],
    ['no BroadcastChannel', () => stubGlobal('BroadcastChannel', undefined)],
  ])('%s', async (_, spoil) => {
    const device = installApi('hid').plug(new FakeHidDevice());
    const site = installLocks();
    spoil();
    const display = displayIn(here);
    for (let round = 0; round < 2; round++) {
      expect(await settle(display.reconnect(here.webHid()))).toBe(true);
      await disconnect([display]);
    }
    expect([device.opened, site.locks.requests]).toEqual([false, []]);
  });
});

test('a tab that freezes while it asks is named as the cause, and then waited for', async () => {
  installApi('hid').plug(new FakeHidDevice());
  const site = installLocks();
  let thaw;
  vi.spyOn(site.locks, 'query').mockReturnValueOnce(new Promise((resolve) => (thaw = resolve)));
  const [frozen, display] = [there, here].map(displayIn);
  const log = record(display);
  void frozen.reconnect(there.webHid());
  await pass(0);
  await settle(display.reconnect(here.webHid(), KEEP));
  await pass(60_000);
  expect(log).toEqual(['connecting', 'waiting', 'error: busy']);

  thaw({ held: [] });
  await disconnect([frozen]);
  await pass(6000);
  expect(display.status).toBe('connected');
  await disconnect([display]);
  await pass(6000);
});

test("a device is busy if the owner's list has another length, as its place proves nothing", async () => {
  const api = installApi('hid');
  installLocks();
  const [taken, free] = [new FakeHidDevice(), new FakeHidDevice()].map((each) => api.plug(each));
  const [owner, display] = [there, here].map(displayIn);
  await settle(owner.connect(there.webHid({ device: taken })));
  const connect = (device) => settle(display.connect(here.webHid({ device })));

  // This tab sees the owner's device second of three. By the owner's answer it is first of two.
  vi.spyOn(api, 'getDevices').mockImplementation(async () =>
    isAsked ? [taken, free] : [new FakeHidDevice(), taken, free],
  );
  let isAsked = false;
  const { postMessage } = BroadcastChannel.prototype;
  BroadcastChannel.prototype.postMessage = function (data) {
    isAsked = true;
    postMessage.call(this, data);
  };
  await expect(connect(taken)).rejects.toMatchObject({ code: 'busy' });
  await connect(free);
  await disconnect([display, owner]);
});

test('in Firefox, where each tab lists only its own port, two identical adapters work', async () => {
  const api = installApi('serial');
  installLocks();
  navigator.userAgent = 'Mozilla/5.0 (X11; Linux x86_64; rv:151.0) Gecko/20100101 Firefox/151.0';
  const displays = [here, there].map(displayIn);
  for (const [index, tab] of [here, there].entries()) {
    api.granted = [new FakeSerialPort()];
    // The first tab would answer that its port is the first of one, which is how silence is read.
    vi.spyOn(BroadcastChannel.prototype, 'postMessage').mockReturnValue();
    expect(await settle(displays[index].reconnect(tab.webSerial()))).toBe(true);
  }
  await disconnect(displays);
});
