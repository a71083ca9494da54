import { describe, expect, test, vi } from 'vitest';
import { Display, m202md20cy } from '../../src/index.js';
import { webUsb } from '../../src/transports/usb/index.js';
import { installApi } from './fakes/api.js';
import { FakeUsbDevice, usbInterface } from './fakes/usb-device.js';
import { BA63 } from './fakes/ba63.js';
import { after, bytes, failure, FUTABA, NEWHAVEN, open, useFakeClock } from './helpers.js';

useFakeClock();

const descriptor = (packetSize) => ({ '06 0100': [18, 1, 0, 2, 0, 0, 0, packetSize] });
const FTDI = {};
const FT_X = { productId: 0x6015, deviceVersionMajor: 0x10 };
const CP210X = { vendorId: 0x10c4, productId: 0xea60 };
const cp210x = (part) => ({ ...CP210X, answers: { 'ff 370b': [part] } });
const [CP2101, CP2102, CP2104, CP2102N] = [0x01, 0x02, 0x04, 0x20].map(cp210x);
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
  [921600, '8003 0000', 'f387'],
  [1000000, '0003 0000', 'fa83'],
])('%i baud is %s to an FTDI and %s to a CH340', async (baudRate, ftdi, ch340) => {
  expect(await requests(FTDI, { baudRate })).toContain(`40 03 ${ftdi}`);
  expect(await requests(CH340, { baudRate })).toContain(`40 9a 1312 ${ch340}`);
});

const ODD = { dataBits: 7, parity: 'odd', stopBits: 2 };
const FLOW = { flowControl: 'hardware' };
const PL2303H = { ...PL2303, answers: descriptor(8) };
const PL2303TA = { ...PL2303G, answers: { ...descriptor(64), '01 8080': [0] } };

test.each([
  ['FT-X at 9600', FT_X, { baudRate: 9600 }, '40 03 4138 0001'],
  ['FT-X at 14400', FT_X, { baudRate: 14400 }, '40 03 00d0 0101'],
  ['CP2102 at 250000', CP2102, { baudRate: 250000 }, '41 1e 0000 0000 90 d0 03 00'],
  ['CP2102 just under 115200', CP2102, { baudRate: 115000 }, '41 1e 0000 0000 38 c1 01 00'],
  ['CP2104 at 62500', CP2104, { baudRate: 62500 }, '41 1e 0000 0000 24 f4 00 00'],
  ['CP2102N at 31250', CP2102N, { baudRate: 31250 }, '41 1e 0000 0000 12 7a 00 00'],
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
  ['CDC-ACM with no line to set', { ...CDC, stalls: ['21 20'] }, {}, '21 22 0003 0001'],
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
  ['a rate that a CH340 misses', CH340, { baudRate: 960000 }, 'unsupported-feature', /960000/],
  ['62500 on a CP2102', CP2102, { baudRate: 62500 }, 'unsupported-feature', /62500/],
  ['31250 on a CP2102', CP2102, { baudRate: 31250 }, 'unsupported-feature', /31250/],
  ['1000000 on a CP2102', CP2102, { baudRate: 1000000 }, 'unsupported-feature', /1000000/],
  ['250000 on a CP2101', CP2101, { baudRate: 250000 }, 'unsupported-feature', /250000/],
  ['31250 on a nameless CP210x', CP210X, { baudRate: 31250 }, 'unsupported-feature', /31250/],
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

describe('RTS/CTS', () => {
  /** Each chip, its request for the modem lines, and the reply with only CTS low and only CTS raised. */
  const MODEM_LINES = [
    ['FT232R', FTDI, 'c0 05 0000 0001', [0xe1, 0x60], [0x11, 0x60]],
    ['FT-X', FT_X, 'c0 05 0000 0001', [0xe1, 0x60], [0x11, 0x60]],
    ['CP210x', CP210X, 'c1 08 0000 0000', [0xe3], [0x13]],
    ['CH340', CH340, 'c0 95 0706 0000', [0x91, 0xee], [0x9e, 0xee]],
    ['PL2303H', PL2303H, 'c0 01 0087 0000', [0x08], [0xf7]],
    ['PL2303HX', PL2303, 'c0 01 0087 0000', [0x08], [0xf7]],
    ['PL2303TA', PL2303TA, 'c0 01 0087 0000', [0x08], [0xf7]],
    ['PL2303GT', PL2303G, 'c0 81 0080 0000', [0x08], [0xf7]],
  ] as const;
  const CTS_LOW = { answers: { '05 0000': [0x01, 0x60] } };

  test.each(MODEM_LINES)(
    'on a %s, a CTS that stays low is a timeout, and a short wait is not',
    async (_, chip, request, low, raised) => {
      const device = new FakeUsbDevice(chip);
      const answer = (reply) =>
        (device.answers = { ...device.answers, [request.slice(3, 10)]: reply });
      const display = new Display(m202md20cy);
      const connect = () => display.connect(webUsb({ device, ...FLOW }));

      answer(low);
      const error = await after(4000, failure(connect(), 'timeout'));
      expect(error.message).toMatch(/wire CTS or turn flowControl off/);
      expect(device.requests.at(-1)).toBe(request);
      expect(device.opened).toBe(false);

      setTimeout(() => answer(raised), 1000);
      await after(1500, connect());
      expect(display.status).toBe('connected');
      await after(500, display.disconnect());
    },
  );

  test('a CTS that drops later is reported, and the screen is restored once it is raised', async () => {
    const device = new FakeUsbDevice({ answers: { '05 0000': [0x11, 0x60] } });
    const display = new Display(m202md20cy);
    const errors = [];
    display.addEventListener('error', ({ detail }) => errors.push(detail.code));
    await after(500, display.connect(webUsb({ device, ...FLOW })));

    const { answers } = device;
    Object.assign(device, CTS_LOW);
    await after(3100, display.show('Held'));
    expect([display.status, ...errors]).toEqual(['reconnecting', 'timeout']);

    Object.assign(device, { answers, sent: [] });
    await vi.advanceTimersByTimeAsync(5000);
    expect(display.status).toBe('connected');
    expect(String.fromCharCode(...device.sent)).toContain('Held');
    await after(500, display.disconnect());
  });

  test.each([
    ['stalls', async () => ({ status: 'stall' })],
    ['is empty', async () => ({ status: 'ok', data: new DataView(new ArrayBuffer(0)) })],
    ['fails', () => Promise.reject(new DOMException('A transfer error.', 'NetworkError'))],
  ])('a chip whose reply %s is taken as clear to send', async (_, controlTransferIn) => {
    expect(await requests({ controlTransferIn }, FLOW)).toContain('40 02 0000 0101');
  });

  test('a closed connection stops asking, even if the device is open again', async () => {
    const device = new FakeUsbDevice(CTS_LOW);
    const connection = await open(webUsb({ device, ...FLOW }), NEWHAVEN);
    const write = connection.write([bytes('41')]);
    await vi.advanceTimersByTimeAsync(10);
    await connection.close();
    await open(webUsb({ device }), NEWHAVEN);
    device.requests = [];
    await after(100, write);
    expect(device.requests).toEqual([]);
  });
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

describe('pole displays', () => {
  test.each([
    ['Epson DM-D110', 0x1208, 0x0780, FTDI],
    ['Matrix Orbital with an FT232B', 0x0403, 0xfa03, { deviceVersionMajor: 4 }],
    ['Matrix Orbital VK204-25-USB', 0x1b3d, 0x0158, FTDI],
    ['Bixolon BCD-1100', 0x1504, 0x0011, FTDI],
    ['Bixolon BCD-2000', 0x1504, 0x008c, FT_X],
    ['HP LD220', 0x03f0, 0x3524, PL2303],
    ['HP LD960', 0x03f0, 0x0b39, PL2303],
    ['HP LD220TA', 0x03f0, 0x4349, PL2303],
    ['HP LD960TA', 0x03f0, 0x4439, PL2303],
    ['HP LCM220', 0x03f0, 0x3139, PL2303],
    ['HP LCM960', 0x03f0, 0x3239, PL2303],
    ['HP LM920', 0x03f0, 0x026b, PL2303],
    ['HP TD620', 0x03f0, 0x0956, PL2303],
    ['HP LM940', 0x03f0, 0x5039, PL2303],
    ['Digipos', 0x10c4, 0x1234, CP210X],
    ['Digipos, if it is CDC-ACM,', 0x10c4, 0x1234, CDC],
    ['Logic Controls, if it is CDC-ACM,', 0x0fa8, 0xa030, CDC],
  ])('the %s is offered, found, and set up as its chip', async (_, vendorId, productId, chip) => {
    const display = { ...chip, vendorId, productId };
    expect(await requests(display)).toEqual(await requests(chip));

    const api = installApi('usb');
    api.choice = new FakeUsbDevice(display);
    await webUsb().request(NEWHAVEN);
    expect(api.choosers[0].filters).toContainEqual(
      [0x10c4, 0x1b3d].includes(vendorId) ? { vendorId } : { vendorId, productId },
    );
    expect(await webUsb().find(NEWHAVEN)).toBeDefined();
  });

  test('the LTX9000 gets bytes and no request, and only its bulk interface is claimed', async () => {
    const interfaces = [usbInterface(0, 3, 0), usbInterface(1, 0xff, 0, 2)];
    const device = new FakeUsbDevice({ vendorId: 0x0fa8, productId: 0xa090, interfaces });
    await (await open(webUsb({ device }), NEWHAVEN)).write([bytes('10 00 41')]);
    expect(device).toMatchObject({ sent: [0x10, 0x00, 0x41], requests: [], claimed: [1] });
  });

  test.each([
    ['a BA63', BA63],
    ['another model', NEWHAVEN],
  ])("a BA63's own port is never opened for %s", async (_, wiring) => {
    const interfaces = [usbInterface(0, 3, 0), usbInterface(1, 3, 0)];
    const device = new FakeUsbDevice({ vendorId: 0x0aa7, productId: 0x0200, interfaces });
    const opening = vi.spyOn(device, 'open');
    await failure(open(webUsb({ device }), wiring), 'unsupported-device');
    expect(opening).not.toHaveBeenCalled();
  });

  test("another product of a display's maker is not taken for one", async () => {
    // A Bixolon label printer.
    installApi('usb').plug(new FakeUsbDevice({ vendorId: 0x1504, productId: 0x0027 }));
    expect(await webUsb().find(NEWHAVEN)).toBeUndefined();
  });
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
