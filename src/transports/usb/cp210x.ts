import { littleEndian } from '../bytes.js';
import { control, PARITY, type Chip } from './chip.js';

const ENABLE = 0x00;
const SET_FORMAT = 0x03;
const SET_MODEM_LINES = 0x07;
const SET_FLOW = 0x13;
const SET_BAUD_RATE = 0x1e;
const DTR_AND_RTS = 0x0303;

/** Four words: how DTR and CTS work, how RTS works, and two limits for XON/XOFF. */
const FLOW = { none: [0x01, 0x40, 0, 0], hardware: [0x09, 0x80, 0, 0] };

/** A chip with several ports is used on its first. */
export const cp210x: Chip = {
  vendorId: 0x10c4,
  productIds: [0xea60, 0xea70, 0xea71],
  async setUp(device, { baudRate, dataBits, parity, stopBits, flowControl }, port) {
    const vendor = control(device, 'vendor', 'interface');
    const format = (dataBits << 8) | (PARITY[parity] << 4) | (stopBits === 2 ? 2 : 0);
    const flow = FLOW[flowControl].flatMap((word) => littleEndian(word, 4));
    await vendor.write(ENABLE, 1, port);
    await vendor.write(SET_BAUD_RATE, 0, port, littleEndian(baudRate, 4));
    await vendor.write(SET_FORMAT, format, port);
    // The chip keeps its last flow setting, and may refuse to set RTS while that is RTS/CTS.
    await vendor.offer(SET_MODEM_LINES, DTR_AND_RTS, port);
    await vendor.write(SET_FLOW, 0, port, flow);
  },
};
