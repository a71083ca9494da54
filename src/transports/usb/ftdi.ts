import { bitIs, controlTransfers, PARITY, type Chip } from './chip.js';

const RESET = 0x00;
const SET_MODEM_LINES = 0x01;
const SET_FLOW = 0x02;
const SET_BAUD_RATE = 0x03;
const SET_FORMAT = 0x04;
const GET_MODEM_LINES = 0x05;
const PORT_A = 1;
const DTR_AND_RTS = 0x0303;
const RTS_CTS = 0x0100;
const CTS_BIT = 4;
const FT232R_RELEASE = 6;

/** The code for each number of eighths in the divisor. */
const EIGHTHS = [0, 3, 2, 4, 1, 5, 6, 7];

/** FT232B, FT232R and FT-X. The multi-port and high-speed chips have other ids. */
export const ftdi: Chip = {
  ids: [
    [0x0403, 0x6001, 0x6015],
    [0x0403, 0xfa00, 0xfa01, 0xfa02, 0xfa03, 0xfa04, 0xfa05, 0xfa06], // Matrix Orbital
    [0x1208, 0x0780], // Epson DM-D110
    [0x1504, 0x0011, 0x008c], // Bixolon BCD-1100 and BCD-2000
  ],
  async setUp(device, { baudRate, dataBits, parity, stopBits, flowControl }) {
    const vendor = controlTransfers(device, 'vendor', 'device');
    // The divisor is 3 MHz over the rate, counted here in eighths.
    const eighths = Math.round(24_000_000 / baudRate);
    const divisor = (eighths >> 3) | ((EIGHTHS[eighths & 7] ?? 0) << 14);
    // Chips after the FT232R want the port in the low byte here too, under the divisor's top bit.
    const topBit = divisor >> 16;
    const index = device.deviceVersionMajor > FT232R_RELEASE ? (topBit << 8) | PORT_A : topBit;
    const format = dataBits | (PARITY[parity] << 8) | (stopBits === 2 ? 0x1000 : 0);
    await vendor.write(RESET, 0, PORT_A);
    await vendor.write(SET_MODEM_LINES, DTR_AND_RTS, PORT_A);
    await vendor.write(SET_BAUD_RATE, divisor & 0xffff, index);
    await vendor.write(SET_FORMAT, format, PORT_A);
    await vendor.write(SET_FLOW, 0, (flowControl === 'hardware' ? RTS_CTS : 0) | PORT_A);
    return async () => bitIs(1, CTS_BIT, await vendor.read(GET_MODEM_LINES, 0, 2, PORT_A));
  },
};
