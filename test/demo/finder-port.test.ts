// The finder on a port that is replugged, busy or lacks a rate.

import { expect, onTestFinished, test } from 'vitest';
import { Finder } from '../../demo/finder/finder.js';
import { framingName } from '../../demo/workbench/framing.js';
import { installApi } from '../transports/fakes/api.js';
import { FakeHidDevice } from '../transports/fakes/hid-device.js';
import { FakeSerialPort } from '../transports/fakes/serial-port.js';
import { portWithout } from './ports.js';

const CH340 = { usbVendorId: 0x1a86, usbProductId: 0x7523 };

/** A finder at its first try. After junk there, it tries 19200 baud. */
async function startOn(port) {
  const api = installApi('serial');
  const finder = new Finder(async () => {});
  onTestFinished(() => finder.reset());
  api.choice = port;
  finder.addClues({ isLit: true, rows: 2, housing: 'case', maker: 'Epson' });
  await finder.choose('webSerial');
  return { api, finder };
}

const probeOf = ({ search }) => [...search.trial.probe];

test('after a replug it sends the open try again, and goes on at other rates', async () => {
  const first = new FakeSerialPort();
  const { api, finder } = await startOn(first);
  await finder.answer('junk');
  api.unplug(first);
  expect(finder.failure.kind).toBe('unplugged');

  const second = api.plug(new FakeSerialPort());
  await expect.poll(() => finder.isSent).toBe(true);
  expect([second.options.baudRate, second.sent]).toEqual([19200, probeOf(finder)]);
  await finder.go(finder.search.restart());
  expect([finder.failure, second.options.baudRate]).toEqual([undefined, 9600]);
  expect(api.choosers).toHaveLength(1);
});

test('it never takes a printer’s adapter for the unplugged one', async () => {
  const display = new FakeSerialPort();
  const { api, finder } = await startOn(display);
  const printer = api.plug(new FakeSerialPort());
  await finder.answer('junk');
  api.unplug(display);
  await finder.resume();
  expect([finder.failure.kind, printer.sent]).toEqual(['unplugged', []]);
});

test('a port that the browser forgets is chosen again, and no answer is lost', async () => {
  const first = new FakeSerialPort(CH340);
  const { api, finder } = await startOn(first);
  await finder.answer('junk');
  api.unplug(first);
  await finder.resume();
  expect(finder.failure.kind).toBe('unrecognised');

  api.choice = new FakeSerialPort(CH340);
  await finder.chooseAgain();
  expect([finder.search.sightings, api.choice.sent]).toEqual([['junk'], probeOf(finder)]);
});

test('a busy port takes no answer, and is used once it is free', async () => {
  const port = Object.assign(new FakeSerialPort(), { refuses: true });
  const { finder } = await startOn(port);
  for (const sighting of ['unchanged', 'junk', 'refused']) await finder.answer(sighting);
  expect([finder.failure.kind, finder.search.sightings]).toEqual(['busy', []]);

  port.refuses = false;
  await expect.poll(() => finder.isSent).toBe(true);
  expect([finder.failure, port.sent]).toEqual([undefined, probeOf(finder)]);
});

test('a rate that the adapter lacks is told from a busy port, and can only be skipped', async () => {
  const { finder } = await startOn(portWithout(19200));
  await finder.answer('junk');
  expect(finder.failure).toEqual({ kind: 'refused', text: expect.stringContaining('19200 8N1') });
  await finder.answer('unchanged');
  await finder.answer('refused');
  expect(finder.search.sightings).toEqual(['junk', 'refused']);
  expect([framingName(finder.search.trial.line), finder.isSent]).toEqual(['2400 8N1', true]);
});

test('a pause frees the port, and a find is handed over as it is after a replug', async () => {
  const first = new FakeSerialPort();
  const { api, finder } = await startOn(first);
  await finder.pause();
  expect([first.opened, finder.canAnswer('unchanged')]).toEqual([false, false]);
  await finder.resume();
  await finder.answer('exact');
  await finder.answer('exact');

  api.unplug(first);
  expect([await finder.locateFound(), finder.failure.kind]).toEqual([undefined, 'unplugged']);
  const second = api.plug(new FakeSerialPort());
  const { model, handle } = await finder.locateFound();
  expect([model, handle.port === second, second.opened]).toEqual(['dmd110', true, false]);
});

test('a HID find is handed over after a replug, unless it has a twin', async () => {
  const api = installApi('hid');
  const finder = new Finder(async () => {});
  api.choice = new FakeHidDevice();
  await finder.choose('webHid');
  api.unplug(api.choice);
  const second = api.plug(new FakeHidDevice());
  expect((await finder.locateFound()).handle.device).toBe(second);

  api.plug(new FakeHidDevice());
  expect([await finder.locateFound(), finder.failure.kind]).toEqual([undefined, 'unrecognised']);
});
