import { expect, onTestFinished, test } from 'vitest';
import { models } from '../../src/index.js';
import { startBed, VirtualSerialPort } from '../devices/bed/index.js';
import { describeWith } from '../support/needs.js';
import { mount, pollLabel, serveElement, settled, usePages } from './page.js';

const WAITING = 'Waiting for a display';

const pollStatus = (page) => expect.poll(() => page.getByRole('status').innerText());
const buttons = (page) => page.getByRole('button').allInnerTexts();
const pollLog = (page) => expect.poll(() => page.evaluate(() => transport.log));

describeWith('chromium', 'controls', () => {
  const lateScriptPage = (type) => `<!doctype html><vfd-display controls></vfd-display>
    <script ${type} src="vfd-display.global.js"></script>
    <script ${type} src="count.js"></script><script ${type} src="late.js"></script>`;
  const open = usePages({
    'classic.html': lateScriptPage(''),
    'deferred.html': lateScriptPage('defer'),
    'count.js': `window.looks = 0;
      window.statuses = [];
      addEventListener('vfd-status', ({ detail }) => statuses.push(detail));
      document.querySelector('vfd-display').transport = { request() {}, find: async () => void looks++ };`,
    'late.js': `document.querySelector('vfd-display').display = new WebVfd.Display(WebVfd.escpos);`,
  });

  async function openWith(options, attributes = 'controls text="Hello"') {
    const page = await open();
    await mount(page, attributes);
    await page.evaluate((given) => {
      el.transport = window.transport = probe.fakeTransport(given);
    }, options);
    return page;
  }

  test('offer the ways into each model', async () => {
    const serial = ['Connect serial port', 'Connect USB adapter'];
    const hid = ['Connect USB', ...serial];
    const spi = ['Connect MCP2210', 'Connect Arduino'];
    const special = {
      m202md20cy: hid,
      ba63: hid,
      ba66: hid,
      ncr597x: hid,
      m0420sd: [...serial, 'Connect Arduino'],
      svc2004a: [...serial, 'Connect Arduino'],
      m66004: spi,
      md06inkm: spi,
      sd13gink: spi,
      hd44780: spi,
    };
    const page = await open();
    await mount(page, 'controls', 300);
    for (const id of Object.keys(models)) {
      await page.evaluate((model) => void (el.model = model), id);
      expect(await buttons(page), id).toEqual(special[id] ?? serial);
    }
  });

  test('offer only what the browser has, and say so if that is nothing', async () => {
    const page = await open();
    await page.evaluate(() => delete Navigator.prototype.serial);
    await mount(page, 'controls');
    expect(await buttons(page)).toEqual(['Connect']);

    await page.evaluate(() => (el.remove(), delete Navigator.prototype.usb));
    await mount(page, 'controls');
    expect(await buttons(page)).toEqual([]);
    await pollStatus(page).toContain('Open this page in Chrome or Edge');
  });

  test('connect and disconnect by keyboard, which keeps its place', async () => {
    const page = await openWith({});
    await pollStatus(page).toBe(WAITING);
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await pollStatus(page).toBe('Connected');
    await expect.poll(() => page.evaluate(() => transport.text())).toContain('Hello');
    await page.keyboard.press('Shift+Tab');
    await page.keyboard.press('Enter');
    await pollStatus(page).toBe('Not connected');
    await pollLog(page).toEqual(['open', 'close']);
  });

  const clickConnect = (page) => page.getByRole('button').click();
  async function focusConnectThenPlugIn(page) {
    await page.keyboard.press('Tab');
    await page.evaluate(() => ((transport.granted = true), transport.plug()));
  }
  async function focusDisconnect(page) {
    await clickConnect(page);
    await page.getByRole('button', { name: 'Disconnect' }).focus();
  }

  test.for([
    ['after a click on Connect', clickConnect, ['Enter', 'Space', '4', 'Tab', 'Enter']],
    ['when it connects while Connect has the focus', focusConnectThenPlugIn, ['Enter', 'Space']],
    ['when Disconnect has the focus', focusDisconnect, ['4', '0', 'Enter', 'A', 'Space', 'Enter']],
  ])("a scanner's keys reach the page and press nothing %s", async ([, prepare, keys]) => {
    const page = await openWith({});
    await pollStatus(page).toBe(WAITING);
    await prepare(page);
    await page.getByRole('button', { name: 'Disconnect' }).waitFor();
    await page.keyboard.press(keys[0]);
    expect(await page.locator('[role=status]:focus').count()).toBe(1);

    await page.evaluate(() => {
      window.keys = [];
      addEventListener('keydown', (event) => keys.push(event.defaultPrevented));
      el.after(document.createElement('input'));
    });
    for (const key of keys.slice(1)) await page.keyboard.press(key);
    expect(await page.evaluate(() => [el.display.status, ...keys])).toEqual([
      'connected',
      ...keys.slice(1).map(() => false),
    ]);
  });

  test("show a visitor what to do, and keep the programmer's message for the event", async () => {
    const page = await openWith({ failure: 'Perhaps from before a hot reload.' });
    await page.evaluate(() =>
      addEventListener('vfd-error', ({ detail }) => (window.last = detail)),
    );
    await page.getByRole('button').click();
    expect(await page.getByRole('alert').innerText()).toBe(
      'The display is in use. Close any other tab or program that uses it, then press Connect.',
    );
    await pollStatus(page).toBe(WAITING);
    expect(await page.evaluate(() => [last.code, last.message])).toEqual([
      'busy',
      'Perhaps from before a hot reload.',
    ]);
  });

  test("speak the page's language, each text in its own direction and within the glass", async () => {
    const labels = { connect: 'התחבר', blank: 'ריק', busy: 'Sehr lang. '.repeat(40).trim() };
    const page = await openWith(
      { failure: 'Busy.' },
      `controls labels='${JSON.stringify(labels)}'`,
    );
    const width = () => page.evaluate(() => el.getBoundingClientRect().width);
    await page.evaluate(() => {
      document.dir = 'rtl';
      el.style.width = 'fit-content';
    });
    const before = await width();
    await page.getByRole('button', { name: 'התחבר' }).click();
    expect(await page.getByRole('alert').innerText()).toBe(labels.busy);
    await pollStatus(page).toBe(WAITING);
    await pollLabel(page).toBe('ריק');
    const directions = await page
      .locator('button, [role=status], [role=alert]')
      .evaluateAll((all) => all.map((each) => getComputedStyle(each).direction));
    expect([directions, await width()]).toEqual([['rtl', 'ltr', 'ltr'], before]);

    await page.evaluate(() => (el.labels = { waiting: 'Warten' }));
    await pollStatus(page).toBe('Warten');
    expect(await buttons(page)).toEqual(['Connect']);
  });

  test('a double click connects, and another disconnects', async () => {
    const page = await openWith({});
    await pollStatus(page).toBe(WAITING);
    const { x, y } = await page.getByRole('button').boundingBox();
    await page.mouse.move(x + 9, y + 9);
    for (const status of ['Connected', 'Not connected']) {
      for (const clickCount of [1, 2]) {
        await page.mouse.down({ clickCount });
        await page.mouse.up({ clickCount });
        await page.evaluate(() => probe.frames(2));
        await pollStatus(page).toBe(status);
      }
    }
    await pollLog(page).toEqual(['open', 'close']);
  });

  test('Tab goes forward after the chooser has had the focus', async () => {
    const page = await openWith({});
    await page.evaluate(() => el.after(document.createElement('input')));
    await clickConnect(page);
    await pollStatus(page).toBe('Connected');
    // This is all that an element sees when its window loses the focus and gets it back.
    for (const type of ['blur', 'focus']) await page.getByRole('status').dispatchEvent(type);
    await page.keyboard.press('Tab');
    expect(await page.locator('input:focus').count()).toBe(1);
  });

  test('take a port that was busy when it was first chosen, as soon as it is free', async () => {
    const page = await openWith({});
    await pollStatus(page).toBe(WAITING);
    await page.evaluate(() => (transport.busy = true));
    await clickConnect(page);
    await page.getByRole('alert').waitFor();
    await page.evaluate(() => ((transport.busy = false), transport.plug()));
    await pollStatus(page).toBe('Connected');
    expect(await page.getByRole('alert').count()).toBe(0);
  });

  test('bring back a forgotten device with one click', async () => {
    const page = await openWith({ granted: true });
    await pollStatus(page).toBe('Connected');
    await page.evaluate(() => ((transport.forgotten = true), transport.unplug()));
    await pollStatus(page).toContain('connect again');
    await page.getByRole('button', { name: 'Connect', exact: true }).click();
    await pollStatus(page).toBe('Connected');
    expect(await page.getByRole('alert').count()).toBe(0);
  });

  test('take a device that turns up later, offer a way in while it is lost, and tell it all', async () => {
    const page = await openWith({});
    await pollStatus(page).toBe(WAITING);
    await page.evaluate(() => {
      probe.heard.length = 0;
      transport.granted = true;
      transport.plug();
    });
    await pollStatus(page).toBe('Connected');
    await page.evaluate(() => ((transport.away = true), transport.unplug()));
    await pollStatus(page).toContain('Reconnecting');
    expect(await buttons(page)).toEqual(['Connect', 'Disconnect']);
    expect(await page.evaluate(() => probe.heard)).toEqual([
      'connected',
      'reconnecting',
      'device-lost',
    ]);

    await page.getByRole('button', { name: 'Connect', exact: true }).click();
    await pollStatus(page).toBe('Connected');
    await page.evaluate(() =>
      el.addEventListener('vfd-status', ({ detail }) => (window.last = detail)),
    );
    await page.evaluate(() => el.remove());
    await expect.poll(() => page.evaluate(() => window.last)).toBe('disconnected');
  });

  test('stop waiting when they are taken away', async () => {
    const page = await openWith({});
    await pollStatus(page).toBe(WAITING);
    await page.evaluate(() => (el.controls = false));
    await expect.poll(() => page.evaluate(() => el.display.status)).toBe('disconnected');
  });

  test('an equal transport changes nothing, and another setting does', async () => {
    const page = await open();
    await page.evaluate(async () => {
      const log = (window.transport = { log: [] }).log;
      const port = {
        open: async ({ baudRate }) => {
          log.push(baudRate);
          port.writable = new WritableStream();
        },
        close: async () => void log.push('close'),
      };
      window.render = (options) => void (el.transport = probe.vfd.webSerial({ port, ...options }));
      await probe.mount('controls');
      render();
    });
    await pollStatus(page).toBe('Connected');
    await page.evaluate(() => (render({ parity: undefined }), probe.frames()));
    await pollLog(page).toEqual([19200]);
    await page.evaluate(() => render({ baudRate: 4800 }));
    await pollLog(page).toEqual([19200, 'close', 4800]);
  });

  test('Disconnect lasts through every change, until the next connection', async () => {
    const page = await openWith({ granted: true });
    await page.getByRole('button', { name: 'Disconnect' }).click();
    await page.evaluate(async () => {
      const changes = [{ transport: { ...transport } }, { model: 'svc2004a' }, { baudRate: 4800 }];
      for (const change of [...changes, { controls: false }, { controls: true }]) {
        Object.assign(el, change);
        await probe.frames(2);
      }
      el.remove();
      await probe.frames(2);
      document.body.append(el);
      await probe.frames(2);
    });
    await pollStatus(page).toBe('Not connected');
    await pollLog(page).toEqual(['open', 'close']);

    await page.getByRole('button').click();
    await pollStatus(page).toBe('Connected');
    await page.evaluate(() => (el.baudRate = 9600));
    await pollLog(page).toEqual(['open', 'close', 'open', 'close', 'open']);
  });

  test('a listener that asks for the display as it is replaced gets the new one', async () => {
    const page = await openWith({ granted: true });
    await pollStatus(page).toBe('Connected');
    const same = await page.evaluate(async () => {
      let asked;
      el.addEventListener('vfd-status', () => (asked = el.display), { once: true });
      el.model = 'svc2004a';
      await el.updateComplete;
      return asked === el.display;
    });
    expect(same).toBe(true);
  });

  test.for(['classic', 'deferred'])(
    'look for no device before a later %s script has set the display',
    async (kind) => {
      const page = await open({ path: `${kind}.html` });
      await pollStatus(page).toBe('Not connected');
      expect(await page.evaluate(() => [looks, statuses])).toEqual([0, []]);
    },
  );

  test('nothing connects by itself without them', async () => {
    const page = await openWith({ granted: true }, 'text="Hello"');
    await settled(page);
    await pollLog(page).toEqual([]);
    await page.evaluate(() => (el.controls = true));
    await pollLog(page).toEqual(['open']);
  });

  test('a move keeps the connection, a removal ends it, and a return opens it again', async () => {
    const page = await openWith({ granted: true });
    await pollStatus(page).toBe('Connected');
    await page.evaluate(() => (document.body.append(el), probe.frames()));
    await pollLog(page).toEqual(['open']);
    await page.evaluate(() => el.remove());
    await pollLog(page).toEqual(['open', 'close']);
    await page.evaluate(() => document.body.append(el));
    await pollLog(page).toEqual(['open', 'close', 'open']);
    await pollStatus(page).toBe('Connected');
  });

  test.each([
    ['another model', () => void (el.model = 'svc2004a')],
    ['another line setting', () => void (el.baudRate = 4800)],
    [
      'a replacement of the element',
      () => el.replaceWith(Object.assign(el.cloneNode(), { transport })),
    ],
  ])('after %s, the device is closed before it is opened again', async (_, change) => {
    const page = await openWith({ granted: true });
    await pollStatus(page).toBe('Connected');
    await page.evaluate(change);
    await pollLog(page).toEqual(['open', 'close', 'open']);
  });

  test('act on a mirrored display, and leave its connection to the page', async () => {
    const page = await open();
    await mount(page, 'controls');
    await page.evaluate(() => {
      el.transport = window.transport = probe.fakeTransport({ granted: true });
      el.display = window.display = new probe.vfd.Display(probe.vfd.m0420sd);
      return probe.frames();
    });
    await pollLog(page).toEqual([]);
    await page.getByRole('button').click();
    await pollStatus(page).toBe('Connected');
    await page.evaluate(() => (el.remove(), probe.frames()));
    expect(await page.evaluate(() => display.status)).toBe('connected');
  });
});

describeWith(['chromium', 'virtual-devices'], 'one tag and one script', () => {
  test('drive a serial port that is plugged in late, at the baud rate of the attribute', async () => {
    const server = await serveElement({
      'tag.html': `<!doctype html><script type="module" src="vfd-display.js"></script>
        <vfd-display model="svc2004a" text="Hello" baud-rate="9600" controls></vfd-display>`,
    });
    onTestFinished(() => server.close());
    const port = new VirtualSerialPort();
    const [page] = (await startBed(server.origin, [port])).pages();
    await port.unplug();
    await page.goto(`${server.url}tag.html`);
    await pollStatus(page).toBe(WAITING);
    await port.plug();

    await pollStatus(page).toBe('Connected');
    await expect.poll(() => String.fromCharCode(...port.received)).toContain('Hello');
    expect(await port.terminal.settings()).toMatchObject({ baudRate: 9600 });

    await page.getByRole('button', { name: 'Disconnect' }).click();
    await pollStatus(page).toBe('Not connected');
    await page.getByRole('button', { name: 'Connect serial port' }).click();
    await pollStatus(page).toBe('Connected');
  });

  test('with remember, take only the port that was chosen, also after a reload', async () => {
    const server = await serveElement({
      'tag.html': `<!doctype html><script type="module" src="vfd-display.js"></script>
        <vfd-display model="escpos" controls remember>Hello</vfd-display>`,
    });
    onTestFinished(() => server.close());
    const port = new VirtualSerialPort();
    const [page] = (await startBed(server.origin, [port])).pages();
    await page.goto(`${server.url}tag.html`);
    // The port is granted and is the only one, but nobody has chosen it: it may be a printer.
    await pollStatus(page).toBe(WAITING);
    expect([...port.received]).toEqual([]);

    await page.getByRole('button', { name: 'Connect serial port' }).click();
    await pollStatus(page).toBe('Connected');
    await page.reload();
    await pollStatus(page).toBe('Connected');

    const remember = (value) =>
      page.locator('vfd-display').evaluate((el, to) => void (el.remember = to), value);
    await remember('kitchen');
    await pollStatus(page).toBe(WAITING);
    await remember(true);
    await pollStatus(page).toBe('Connected');
  });
});
