import { FakeHidDevice } from './hid-device.js';

/** The ways into a BA63, from its manuals. */
export const BA63 = {
  name: 'BA63',
  serial: { baudRate: 9600, dataBits: 8, parity: 'odd', stopBits: 1, flowControl: 'none' },
  hid: {
    vendorId: 0x0aa7,
    productId: 0x0200,
    collection: { usagePage: 0xff45, usage: 0x2400 },
    report: { size: 32, header: [0x02, 0x00] },
  },
};

/** The two `HIDDevice`s of one BA63. */
export function fakeBa63() {
  const [firmware, display] = [0xa000, 0x2400].map((usage) =>
    Object.assign(new FakeHidDevice(0x0aa7, 0x0200), {
      collections: [{ usagePage: 0xff45, usage }],
      reportSize: 32,
    }),
  );
  return { firmware, display };
}
