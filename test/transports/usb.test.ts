import { describe, expect, test } from 'vitest';
import { webUsb } from '../../src/transports/usb/index.js';
import { installApi } from './fakes/api.js';
import { FakeUsbDevice, usbInterface } from './fakes/usb-device.js';
import { after, bytes, failure, FUTABA, NEWHAVEN, open, useFakeClock } from './helpers.js';

useFakeClock();

const descriptor = (packetSize) => ({ '06 0100': [18, 1, 0, 2, 0, 0, 0, packetSize] });
const FTDI = {};
const CP210X = { vendorId: 0x10c4, productId: 0xea60 };
const CH340 = { vendorId: 0x1a86, productId: 0x7523, answers: { '5f 0000': [0x31, 0] } };
const OLD_CH340 = { ...CH340, answers: { '5f 0000': [0x27, 0] } };
const PL2303 = { vendorId: 0x067b, productId: 0x2303, usbVersionMajor: 1, answers: descriptor(64) };
const PL2303G = { ...PL2303, productId: 0x23c3, usbVersionMajor: 2, deviceVersionMajor: 3 };
const CDC = {
  vendorId: 0x2e8a,
  productId: 0x000a,
  // Mass storage comes first, with a bulk endpoint of its own.
  interfaces: [usbInterface(0, 8, 6, 5), usbInterface(1, 2, 2), usbInterface(2, 0x0a, 0, 4)],
};

/** The set-up requests for the M0420SD's 19200 8E1, after checking that data gets through. */
async function requests(chip, options = {}) {
  const device = new FakeUsbDevice(chip);
  const connection = await open(webUsb({ device, ...options }), NEWHAVEN);
  await connection.write([bytes('1b 49'), bytes('41')]);
  await connection.close();
  expect(device.sent).toEqual([0x1b, 0x49, 0x41]);
  return device.requests;
}

describe('the whole set-up', () => {
  test('FTDI', async () => {
    expect(await requests(FTDI)).toEqual([
      '40 00 0000 0001',
      '40 01 0303 0001',
      '40 03 809c 0000',
      '40 04 0208 0001',
      '40 02 0000 0001',
    ]);
  });

  test('CP210x', async () => {
    expect(await requests(CP210X)).toEqual([
      '41 00 0001 0000',
      '41 1e 0000 0000 00 4b 00 00',
      '41 03 0820 0000',
      '41 07 0303 0000',
      '41 13 0000 0000 01 00 00 00 40 00 00 00 00 00 00 00 00 00 00 00',
    ]);
  });

  test('CH340', async () => {
    expect(await requests(CH340)).toEqual([
      'c0 5f 0000 0000',
      '40 a1 0000 0000',
      '40 9a 1312 d982',
      '40 9a 2518 00db',
      '40 a4 ff9f 0000',
      '40 9a 2727 0000',
    ]);
  });

  test('PL2303HX', async () => {
    expect(await requests(PL2303)).toEqual([
      '80 06 0100 0000',
      ...['c0 01 8484 0000', '40 01 0404 0000', 'c0 01 8484 0000', 'c0 01 8383 0000'],
      ...['c0 01 8484 0000', '40 01 0404 0001', 'c0 01 8484 0000', 'c0 01 8383 0000'],
      ...['40 01 0000 0001', '40 01 0001 0000', '40 01 0002 0044'],
      ...['40 01 0008 0000', '40 01 0009 0000'],
      '21 20 0000 0000 00 4b 00 00 00 02 08',
      '21 22 0003 0000',
      '40 01 0000 0000',
    ]);
  });

  test('PL2303GT', async () => {
    expect(await requests(PL2303G)).toEqual([
      '80 06 0100 0000',
      'c0 01 8080 0000',
      '40 80 0007 0003',
      '21 20 0000 0000 00 4b 00 00 00 02 08',
      '21 22 0003 0000',
      '40 80 000a 00ff',
    ]);
  });

  test('CDC-ACM', async () => {
    expect(await requests(CDC)).toEqual([
      '21 20 0000 0001 00 4b 00 00 00 02 08',
      '21 22 0003 0001',
    ]);
  });
});

test.each([
  [300, '2710 0000', 'd980'],
  [600, '1388 0000', '6481'],
  [1200, '09c4 0000', 'b281'],
  [2400, '04e2 0000', 'd981'],
  [4800, '0271 0000', '6482'],
  [9600, '4138 0000', 'b282'],
  [14400, '00d0 0001', 'cc82'],
  [115200, '001a 0000', 'cc83'],
])('%i baud is %s to an FTDI and %s to a CH340', async (baudRate, ftdi, ch340) => {
  expect(await requests(FTDI, { baudRate })).toContain(`40 03 ${ftdi}`);
  expect(await requests(CH340, { baudRate })).toContain(`40 9a 1312 ${ch340}`);
});

const ODD = { dataBits: 7, parity: 'odd', stopBits: 2 };
const FLOW = { flowControl: 'hardware' };
const PL2303H = { ...PL2303, answers: descriptor(8) };
const PL2303TA = { ...PL2303G, answers: { ...descriptor(64), '01 8080': [0] } };

test.each([
  ['FTDI at 7O2', FTDI, ODD, '40 04 1107 0001'],
  ['CP210x at 7O2', CP210X, ODD, '41 03 0712 0000'],
  ['CH340 at 7O2', CH340, ODD, '40 9a 2518 00ce'],
  ['CDC-ACM at 7O2', CDC, ODD, '21 20 0000 0001 00 4b 00 00 02 01 07'],
  ['FTDI with RTS/CTS', FTDI, FLOW, '40 02 0000 0101'],
  ['CP210x with RTS/CTS', CP210X, FLOW, `41 13 0000 0000 09 00 00 00 80${' 00'.repeat(11)}`],
  ['CH340 with RTS/CTS', CH340, FLOW, '40 9a 2727 0101'],
  ['PL2303HX with RTS/CTS', PL2303, FLOW, '40 01 0000 0061'],
  ['PL2303H with RTS/CTS', PL2303H, FLOW, '40 01 0000 0041'],
  ['PL2303GT with RTS/CTS', PL2303G, FLOW, '40 80 000a 00fa'],
  ['PL2303H', PL2303H, {}, '40 01 0002 0024'],
  ['PL2303TA', PL2303TA, {}, '40 01 0002 0044'],
  ['an early CH340', OLD_CH340, { parity: 'none' }, '40 9a 1312 d902'],
  ['CDC-ACM with no modem lines', { ...CDC, stalls: ['21 22'] }, {}, '21 22 0003 0001'],
  [
    'CDC-ACM on one interface',
    { ...CDC, interfaces: [usbInterface(0, 2, 2, 4)] },
    {},
    '21 22 0003 0000',
  ],
])('%s', async (_, chip, options, request) => {
  expect(await requests(chip, options)).toContain(request);
});

test.each([
  ['RTS/CTS on CDC-ACM', CDC, FLOW, 'unsupported-feature', /RTS\/CTS/],
  ['parity on an early CH340', OLD_CH340, {}, 'unsupported-feature', /8N1/],
  ['a rate that a CH340 misses', CH340, { baudRate: 921600 }, 'unsupported-feature', /921600/],
  ['a rate that a PL2303 lacks', PL2303, { baudRate: 10000 }, 'unsupported-feature', /10000/],
  ['a refused baud rate', { stalls: ['40 03'] }, {}, 'transport-failed', /0x3\b/],
  ['an adapter that a driver holds', { claimedElsewhere: true }, {}, 'busy', /webSerial\(\)/],
  ['an unknown device', { vendorId: 0x1234 }, {}, 'unsupported-device', /FTDI/],
  ["the Futaba's own port", FUTABA.hid, {}, 'unsupported-device', /webHid\(\)/],
])('%s fails clearly and leaves the device closed', async (_, chip, options, code, message) => {
  const device = new FakeUsbDevice(chip);
  const wiring = { ...FUTABA, serial: NEWHAVEN.serial };
  const error = await failure(open(webUsb({ device, ...options }), wiring), code);
  expect(error.message).toMatch(message);
  expect(device.opened).toBe(false);
});

test('offers every adapter and the Futaba, but finds only adapters', async () => {
  const api = installApi('usb');
  api.choice = new FakeUsbDevice(FUTABA.hid);
  await webUsb().request(FUTABA);
  const [{ filters }] = api.choosers;
  for (const { vendorId, productId } of [FUTABA.hid, CP210X, CH340, PL2303G]) {
    expect(filters).toContainEqual({ vendorId, productId });
  }
  expect(filters).toContainEqual({ classCode: 2, subclassCode: 2 });
  expect(await webUsb().find(FUTABA)).toBeUndefined();
});

test('a stalled write fails, and the next connection works', async () => {
  const device = new FakeUsbDevice({ halted: true });
  const connection = await open(webUsb({ device }), NEWHAVEN);
  expect(connection.byteTime).toBeCloseTo(0.5729, 3);
  await failure(connection.write([bytes('41')]), 'transport-failed');
  await connection.close();
  await (await open(webUsb({ device }), NEWHAVEN)).write([bytes('42')]);
  expect(device.sent).toEqual([0x42]);
});

test('closing ends a write that hangs', async () => {
  const device = new FakeUsbDevice({ hangs: true });
  const connection = await open(webUsb({ device }), NEWHAVEN);
  const write = expect(connection.write([bytes('41')])).rejects.toThrow();
  await after(0, connection.close());
  await write;
  expect(device.opened).toBe(false);
});
