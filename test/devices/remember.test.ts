import { expect, test } from 'vitest';
import { describeWith } from '../support/needs.js';
import { VirtualFtdi, VirtualFutaba, VirtualSerialPort } from './bed/index.js';
import V1 from './fixtures/remembered-v1.json' with { type: 'json' };
import { expectOnGlass } from './glass.js';
import { displayIn, libraryPage } from './page.js';

const REMEMBER = { remember: true };
const namedFtdi = () => Object.assign(new VirtualFtdi(), { serialNumber: 'FT123456' });

/** Makes the database as the fixture describes it. */
const store = (page, fixture) =>
  page.evaluate(async ({ database, store, records }) => {
    indexedDB.deleteDatabase(database);
    const request = indexedDB.open(database);
    request.onupgradeneeded = () => {
      const made = request.result.createObjectStore(store);
      for (const [key, record] of Object.entries(records)) made.put(record, key);
    };
    await new Promise((resolve) => (request.onsuccess = resolve));
    request.result.close();
  }, fixture);

describeWith(['chromium', 'virtual-devices'], 'a remembered device', () => {
  const site = libraryPage();

  test('is found from version 1 of the stored format', async () => {
    const [port, futaba, ftdi] = [new VirtualSerialPort(), new VirtualFutaba(), namedFtdi()];
    const page = await site.openWith(port, futaba, ftdi, new VirtualFtdi());
    await store(page, V1);
    for (const [device, transport, remember] of [
      [port, 'webSerial', true],
      [futaba, 'webHid', 'lane 2'],
      [ftdi, 'webUsb', 'kitchen'],
    ]) {
      const display = await displayIn(page, 'm202md20cy');
      await display.show(transport);
      expect(await display.reconnect(transport, { remember }), transport).toBe(true);
      await expectOnGlass(device, 'm202md20cy', [transport]);
    }
  });

  test('is not guessed from damaged storage, and a new choice still works', async () => {
    const page = await site.openWith(new VirtualFutaba());
    const display = await displayIn(page, 'm202md20cy');
    const good = V1.records['lane 2'];
    const damaged = [null, 'text', [], { ...good, version: 2 }, { ...good, twins: 'none' }];
    for (const fixture of [
      ...damaged.map((record) => ({ ...V1, records: { '': record } })),
      { ...V1, store: 'another' },
    ]) {
      await store(page, fixture);
      expect(await display.reconnect('webHid', REMEMBER), JSON.stringify(fixture)).toBe(false);
      await display.connect('webHid', REMEMBER);
      await display.disconnect();
      expect(await display.reconnect('webHid', REMEMBER)).toBe(true);
      await display.disconnect();
    }
    expect((await display.log()).join()).not.toContain('error');
  });

  test('outlasts the page in a database that other code made with no store', async () => {
    const page = await site.openWith(new VirtualFutaba());
    await store(page, { ...V1, store: 'another' });
    await (await displayIn(page, 'm202md20cy')).connect('webHid', REMEMBER);
    await page.reload();
    expect(await (await displayIn(page, 'm202md20cy')).reconnect('webHid', REMEMBER)).toBe(true);
  });

  test('is found by a worker', async () => {
    const futaba = new VirtualFutaba();
    const page = await site.openWith(futaba);
    const chooser = await displayIn(page, 'm202md20cy');
    await chooser.connect('webHid', REMEMBER);
    await chooser.disconnect();
    const [worker] = await Promise.all([
      page.waitForEvent('worker'),
      page.evaluate(() => void new Worker('page.js', { type: 'module' })),
    ]);
    await expect.poll(() => worker.evaluate(() => 'Display' in globalThis)).toBe(true);
    const display = await displayIn(worker, 'm202md20cy');
    await display.show('From a worker');
    expect(await display.reconnect('webHid', { remember: 'never chosen' })).toBe(false);
    expect(await display.reconnect('webHid', REMEMBER)).toBe(true);
    await expectOnGlass(futaba, 'm202md20cy', ['From a worker']);
  });

  test('stays forgotten after a reload, even where a policy keeps the grant', async () => {
    const page = await site.openWith(new VirtualFutaba());
    await page.evaluate(() => void (HIDDevice.prototype.forget = async () => {}));
    const first = await displayIn(page, 'm202md20cy');
    await first.connect('webHid', REMEMBER);
    await first.forget();
    await page.reload();
    const second = await displayIn(page, 'm202md20cy');
    expect(await second.reconnect('webHid', REMEMBER)).toBe(false);
    expect(await second.reconnect('webHid')).toBe(true);
  });
});
