import { control, PARITY, type Chip } from './chip.js';

const RESET = 0x00;
const SET_MODEM_LINES = 0x01;
const SET_FLOW = 0x02;
const SET_BAUD_RATE = 0x03;
const SET_FORMAT = 0x04;
const PORT_A = 1;
const DTR_AND_RTS = 0x0303;
const RTS_CTS = 0x0100;

/** The code for each number of eighths in the divisor. */
const EIGHTHS = [0, 3, 2, 4, 1, 5, 6, 7];

/** FT232R and FT-X. The multi-port and high-speed chips have other ids and another divisor. */
export const ftdi: Chip = {
  vendorId: 0x0403,
  productIds: [0x6001, 0x6015],
  async setUp(device, { baudRate, dataBits, parity, stopBits, flowControl }) {
    const vendor = control(device, 'vendor', 'device');
    const eighths = Math.round(24_000_000 / baudRate);
    const divisor = (eighths >> 3) | ((EIGHTHS[eighths & 7] ?? 0) << 14);
    const format = dataBits | (PARITY[parity] << 8) | (stopBits === 2 ? 0x1000 : 0);
    await vendor.write(RESET, 0, PORT_A);
    await vendor.write(SET_MODEM_LINES, DTR_AND_RTS, PORT_A);
    await vendor.write(SET_BAUD_RATE, divisor & 0xffff, divisor >> 16);
    await vendor.write(SET_FORMAT, format, PORT_A);
    await vendor.write(SET_FLOW, 0, (flowControl === 'hardware' ? RTS_CTS : 0) | PORT_A);
  },
};
