// A till's needs: receipts on the display's line, and a page that loads anew at each scan.

import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { ba63, cd5220, Display, dmd110, escpos, ld9000, marquee } from '../../src/index.js';
import { hex } from '../strict/decoder.js';
import { fewReadings, sheetOf, strictDecoder, UNSURE } from '../strict/index.js';
import { wire as notation } from '../strict/notation.js';
import { AT_9600, sale } from '../support/faults.js';
import { seen, trimmed } from '../support/intent.js';
import { unitsOf } from '../support/rig.js';
import { connected, MODULES, pass, settle, Wire } from '../support/wire.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const RECEIPT = Uint8Array.from(notation('1B 40 "Total 29.75" 0A 1D 56 00'));
const outcome = (promise) =>
  settle(
    promise.then(
      () => 'printed',
      ({ code }) => code,
    ),
  );

describe('sendToPrinter', () => {
  const WITH_PRINTER = MODULES.filter((module) => new Display(module).features.printer);

  test('the models with a pass-through port have it', () => {
    expect(WITH_PRINTER.map(({ id }) => id)).toEqual(['escpos', 'dmd110', 'cd5220', 'ld9000']);
    expect(() => new Display(ba63).sendToPrinter(RECEIPT)).toThrow(
      expect.objectContaining({ code: 'unsupported-feature' }),
    );
  });

  test.each(WITH_PRINTER)('$id: prints 72 kB with nothing of ours in it', async (module) => {
    const options = { byteTime: AT_9600, refreshInterval: undefined };
    const { display, glass } = await connected(module, options);
    const receipt = Uint8Array.from({ length: 72_000 }, (_, index) => 0x41 + (index % 199));
    const moving = marquee('abcdefghijklmnopqrstuvwxyz0123456789');
    void display.show(['Total 29.75', moving]);
    let done = false;
    void display.sendToPrinter(receipt).then(() => (done = true));
    // 72,000 bytes are 75 s on the line.
    await pass(74_900);
    expect(done).toBe(false);
    await pass(500);
    expect(done).toBe(true);
    expect(Buffer.from(glass.printed).equals(receipt)).toBe(true);

    const [total, step] = trimmed(glass);
    await pass(3000);
    expect(total).toBe('Total 29.75');
    expect(trimmed(glass)[1]).not.toBe(step);
    expect(glass.printed).toHaveLength(receipt.length);
  });

  test('selects the printer, takes the line back, and leaves a flash alone', async () => {
    const { display, wire, glass } = await connected(escpos);
    await settle(display.show('Next'));
    await settle(display.flash('Change 0.25'));
    wire.take();
    await settle(display.sendToPrinter(RECEIPT));
    expect(hex(wire.take())).toBe(`1B 3D 01 ${hex(RECEIPT)} 1B 3D 02`);
    expect(trimmed(glass)).toEqual(['Change 0.25', '']);
    await pass(2000);
    expect(trimmed(glass)).toEqual(['Next', '']);
  });

  test('waits for a connection attempt, and keeps receipts in order', async () => {
    const [display, wire] = [new Display(escpos), new Wire()];
    const glass = strictDecoder('escpos');
    Object.assign(wire, { listeners: [glass], openTime: 500 });
    const printing = [];
    const print = (byte) => printing.push(display.sendToPrinter(Uint8Array.of(byte)));
    display.addEventListener('status', ({ detail }) => detail === 'connected' && print(0x43));
    void display.reconnect(wire, { keepTrying: true });
    print(0x41);
    print(0x42);
    await pass(2000);
    await Promise.all(printing);
    expect(hex(glass.printed)).toBe('41 42 43');
    await settle(display.disconnect());
  });

  test('rejects with no connection, in a waiting tab and during a loss', async () => {
    const [display, wire] = [new Display(escpos), new Wire()];
    expect(await outcome(display.sendToPrinter(RECEIPT))).toBe('device-lost');
    wire.plugged = false;
    void display.reconnect(wire, { keepTrying: true });
    expect(await outcome(display.sendToPrinter(RECEIPT))).toBe('device-lost');
    wire.plug();
    await pass(6000);
    expect(await outcome(display.sendToPrinter(RECEIPT))).toBe('printed');
    wire.unplug();
    expect(await outcome(display.sendToPrinter(RECEIPT))).toBe('device-lost');

    // What was refused is not printed later.
    wire.take();
    wire.plug();
    await pass(6000);
    expect(display.status).toBe('connected');
    expect(hex(wire.take())).not.toContain(hex(RECEIPT));
    await settle(display.disconnect());
  });

  test.each([
    ['its write fails', 'device-lost', ({ wire }) => (wire.fault = 0.5), 2000],
    ['its write hangs', 'device-lost', ({ wire }) => (wire.fault = 'hang'), 2000],
    ['an unplug cuts it', 'device-lost', ({ wire }) => setTimeout(() => wire.unplug(), 1000), 2000],
    [
      'a disconnect cuts it',
      'device-lost',
      ({ display }) => queueMicrotask(() => display.disconnect()),
      9000,
    ],
    [
      'a disconnect can wait for it',
      'printed',
      ({ display }) => queueMicrotask(() => display.disconnect()),
      500,
    ],
  ])('if %s, the outcome is %s', async (_, expected, disturb, length) => {
    const rig = await connected(escpos, { byteTime: AT_9600 });
    disturb(rig);
    const receipt = new Uint8Array(length).fill(0x41);
    expect(await outcome(rig.display.sendToPrinter(receipt))).toBe(expected);
    await settle(rig.display.disconnect());
  });

  test('prints after raw bytes have left half a command', async () => {
    const { display, glass } = await connected(escpos);
    await settle(display.send(Uint8Array.of(0x1f, 0x24)));
    await settle(display.sendToPrinter(RECEIPT));
    expect(hex(glass.printed)).toBe(hex(RECEIPT));
  });

  test('refuses bytes that would take the line from the printer before their end', async () => {
    const { display, wire } = await connected(escpos);
    expect(() => display.sendToPrinter(Uint8Array.of(0x41, 0x1b, 0x3d, 0x02, 0x42))).toThrow(
      /offset 1 select the display/,
    );
    expect(() => display.sendToPrinter('text')).toThrow(/must be a Uint8Array/);
    await pass(100);
    expect(wire.take()).toEqual([]);
    expect(await outcome(display.sendToPrinter(Uint8Array.of(0x41, 0x1b, 0x3d, 0x02)))).toBe(
      'printed',
    );
  });

  test.each([escpos, dmd110, cd5220])('$id: refuses every way to select the display', (module) => {
    for (const device of ['02', '03', '32', '33']) {
      const receipt = notation(`"ab" 1B 1B 3D ${device} 1F 28 45`);
      expect(() => new Display(module).sendToPrinter(receipt)).toThrow(/offset 3 select/);
    }
  });

  test.each([
    [escpos, '1B 3D 01 "a" 1B 3D 31 "b"', '1B 3D 01 "a" 1B 3D 31 "b" 1B 3D 02'],
    [escpos, '"a" 1B 3D 03', '"a" 1B 3D 03 1B 3D 02'],
    [escpos, '"a" 1B', '"a" 1B 00 1B 3D 02'],
    [dmd110, '"a" 1B 3D', '"a" 1B 3D 00 1B 3D 02'],
    [cd5220, '"a" 1B 3D', '"a" 1B 3D 00 1B 3D 02'],
    [ld9000, '"Thanks!"', '"Thanks!" 0D 21 23 02'],
    [ld9000, '"a" 21 23 02', '"a" 21 23 02'],
  ])('gets the line back whatever a receipt ends in (%#)', async (module, receipt, expected) => {
    const { display, wire, glass } = await connected(module);
    await settle(display.sendToPrinter(notation(receipt)));
    expect(hex(wire.take().slice(module === ld9000 ? 1 : 3))).toBe(hex(notation(expected)));
    const printed = hex(glass.printed);
    await settle(display.show('Next'));
    expect([trimmed(glass), hex(glass.printed)]).toEqual([['Next', ''], printed]);
  });
});

describe('resetOnConnect: false', () => {
  /** A new page, connected to these glasses. */
  async function load(module, options, glasses, screen) {
    const display = new Display(module, { resetOnConnect: false, ...options });
    const wire = Object.assign(new Wire(), { listeners: glasses });
    if (screen) void display.show(screen);
    await settle(display.connect(wire));
    return { display, wire };
  }

  async function earlierPage(module, options, glasses, screen) {
    const { display } = await load(module, { ...options, resetOnConnect: true }, glasses, screen);
    await settle(display.disconnect());
  }

  const UNITS = MODULES.flatMap((module) =>
    unitsOf(module).map((options) => [module.id, options, module]),
  );

  describe.each(UNITS)('%s %j', (id, options, module) => {
    const glasses = () => fewReadings(id).map((reading) => strictDecoder(id, reading, options));
    const size = new Display(module, options).module;
    const [first, second] = sale(size);
    // No repaint may help.
    const silent = { ...options, refreshInterval: 0 };

    test('the old picture stays until the first screen, which comes with no blink', async () => {
      const glass = strictDecoder(id, {}, options);
      await earlierPage(module, options, [glass], first);
      const { display } = await load(module, options, [glass]);
      const moments = new Set();
      glass.onCommand = () => moments.add(`${glass.lines[0].slice(0, 3)} ${glass.override}`);
      await settle(display.setBrightness(1));
      await pass(70_000);
      expect(trimmed(glass).slice(0, 2)).toEqual(first);
      await settle(display.show(second));
      expect(trimmed(glass).slice(0, 2)).toEqual(second);
      // Matrix Orbital needs a 00 first, or a half-sent FE 93 would store. It shows in one cell.
      if (id.startsWith('vk')) moments.delete(`${UNSURE}um undefined`);
      expect([...moments]).toEqual(['Sum undefined']);
      // An LD9000 shows the 21 23 02 that takes the line from a printer, until the row is written.
      const violations = glass.violations.filter(
        (each) => id !== 'ld9000' || !each.startsWith('02'),
      );
      expect([...violations, ...glass.stored]).toEqual([]);
      await settle(display.disconnect());
    });

    test('ends right on a unit that has just been powered', async () => {
      const all = glasses();
      const { display } = await load(module, silent, all, fullOf('Ж€a', size));
      for (const glass of all) expect(seen(glass)).toEqual(seen(display.state));
    });

    test("ends right after an earlier page's glyphs", async () => {
      const all = glasses();
      await earlierPage(module, silent, all, fullOf('бгджзилąęłśżğ', size));
      const { display } = await load(module, silent, all, '`^Ж');
      for (const screen of ['~{}|\\_[]', '<>;"@=QZ', 'ЮЯ`']) {
        for (const glass of all) expect(seen(glass)).toEqual(seen(display.state));
        await settle(display.show(screen));
      }
    });

    // On SPI, chip select ends a command when the page goes.
    if (sheetOf(id).pulsed) return;

    test('ends right after a page that stopped at any byte', async () => {
      const { display: earlier, wire } = await connected(module, options);
      await settle(earlier.show(['Ж 1.00']));
      const update = wire.take();
      const start = [...notation(sheetOf(id).start ?? '')];
      for (let length = 1; length < update.length; length++) {
        const glass = strictDecoder(id, {}, options).feed([...start, ...update.slice(0, length)]);
        const { display } = await load(module, silent, [glass], second);
        expect(seen(glass), hex(update.slice(0, length))).toEqual(seen(display.state));
        expect(glass.stored).toEqual([]);
      }
    });
  });

  const fullOf = (letters, { rows, columns }) =>
    Array(rows).fill(letters.repeat(columns).slice(0, columns));

  test.each(MODULES.filter(({ dialect }) => dialect.selectPrinter))(
    '$id: takes the line from a printer that an earlier page left selected',
    async (module) => {
      const glass = strictDecoder(module.id).feed(module.id === 'ld9000' ? [1] : [0x1b, 0x3d, 1]);
      await load(module, { refreshInterval: 0 }, [glass], 'Hello');
      expect([trimmed(glass), glass.printed]).toEqual([['Hello', ''], []]);
    },
  );

  test.each(MODULES.filter(({ dialect }) => dialect.selectPrinter))(
    '$id: after a reload in mid-receipt, no setting reaches the printer',
    async (module) => {
      const { commands, dialect } = module;
      for (const dim of [
        (display) => display.setBrightness(0.4),
        (display) => display.send(commands.brightness(40)),
      ]) {
        const glass = strictDecoder(module.id).feed(dialect.selectPrinter);
        const display = new Display(module, { resetOnConnect: false });
        void display.setCursor({ row: 1, column: 4 });
        await settle(display.connect(Object.assign(new Wire(), { listeners: [glass] })));
        await settle(dim(display));
        await pass(2000);
        expect([glass.printed, display.state.brightness]).toEqual([[], 0.4]);
        await settle(display.show('Hello'));
        expect([glass.printed, glass.brightness, trimmed(glass)]).toEqual([[], 0.4, ['Hello', '']]);
        await settle(display.disconnect());
      }
    },
  );

  test('a receipt leaves the old picture, and raw text replaces it', async () => {
    const glass = strictDecoder('escpos');
    await earlierPage(escpos, {}, [glass], 'Total 17.00');
    const { display } = await load(escpos, {}, [glass]);
    await settle(display.sendToPrinter(RECEIPT));
    await pass(2000);
    expect([trimmed(glass), hex(glass.printed)]).toEqual([['Total 17.00', ''], hex(RECEIPT)]);
    await settle(display.send(Uint8Array.of(0x41)));
    expect(trimmed(glass)).toEqual(['A', '']);
    await settle(display.disconnect());
  });

  test('only the first connection does without a reset', async () => {
    const { display, wire } = await load(dmd110, {}, [], 'Hello');
    expect(hex(wire.take())).not.toContain('1B 40');
    wire.unplug();
    wire.plug();
    await pass(1000);
    expect(hex(wire.take())).toContain('1B 40');
    await settle(display.disconnect());
  });

  test('refuses a value that is no boolean', () => {
    expect(() => new Display(escpos, { resetOnConnect: 'no' })).toThrow(/resetOnConnect must be/);
  });
});
