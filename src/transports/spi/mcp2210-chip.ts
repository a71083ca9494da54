import { VfdError } from '../../screen/error.js';
import { sleep } from '../../timers.js';
import { deviceLost } from '../browser/errors.js';
import { sendReport } from '../browser/hid-driver.js';
import { littleEndian } from '../bytes.js';
import type { Connection } from '../transport.js';
import { Replies } from '../replies.js';
import { transfers, type SpiFormat } from './transfers.js';

// The chip's commands. They change only its RAM, so the settings stored on the board stay.
const CANCEL = 0x11;
const GET_PINS = 0x20;
const SET_PINS = 0x21;
const SET_SPI = 0x40;
const TRANSFER = 0x42;

// A reply's status, in byte 1.
const DONE = 0x00;
const BUS_TAKEN = 0xf7;
const BUSY = 0xf8;

/** The SPI engine's state after a transaction, in byte 3 of a transfer's reply. */
const FINISHED = 0x10;
const ROLE_CHIP_SELECT = 0x01;
/** A 64-byte report, less the 4 bytes of the transfer command. */
const TRANSFER_SIZE = 60;
/** In hertz. Slow enough for long jumper wires; USB limits the speed far more than this does. */
const CLOCK_RATE = 100_000;

/**
 * The first tries follow each other with no timer, which a hidden tab would slow down. Each takes
 * 1 ms or more on USB, so together they outlast the longest transfer, which takes 11 ms.
 */
const QUICK_TRIES = 20;
/** With the pauses between them, in milliseconds, a busy chip gets about a second. */
const MAX_TRIES = 200;
const RETRY_PAUSE = 5;
const REPLY_LIMIT = { milliseconds: 1000, message: 'The MCP2210 does not answer. Replug it.' };

/** Sets up an open MCP2210. The connection owns the device from here on. */
export async function startMcp2210(
  device: HIDDevice,
  chipSelect: number,
  format: SpiFormat,
): Promise<Connection> {
  const clockRate = Math.min(CLOCK_RATE, format.maxClockRate ?? Infinity);
  const replies = new Replies<Uint8Array>();
  const onReport = ({ data }: HIDInputReportEvent): void =>
    replies.receive(new Uint8Array(data.buffer, data.byteOffset, data.byteLength));
  device.addEventListener('inputreport', onReport);

  /** Sends a report, and repeats it while the chip is busy or `isFinal` rejects its reply. */
  async function command(
    report: readonly number[],
    isFinal: (reply: Uint8Array) => boolean = () => true,
  ): Promise<Uint8Array> {
    for (let tries = 1; tries <= MAX_TRIES; tries++) {
      const reply = await replies.ask(
        () => sendReport(device, report),
        ([echo]) => echo === report[0],
        REPLY_LIMIT,
      );
      const [, status = BUSY] = reply;
      if (status === DONE && isFinal(reply)) return reply;
      if (status !== DONE && status !== BUSY) throw refusal(status);
      if (tries >= QUICK_TRIES) await sleep(RETRY_PAUSE);
    }
    throw new VfdError('timeout', 'The MCP2210 stays busy. Replug it.');
  }

  // The chip holds chip select low for a set number of bytes, so each new length needs a report.
  let length = 0;
  async function setLength(wanted: number): Promise<void> {
    if (wanted !== length) await command(spiSettings(chipSelect, clockRate, wanted));
    length = wanted;
  }

  async function write(commands: readonly Uint8Array[]): Promise<void> {
    const finished = (reply: Uint8Array): boolean => reply[3] === FINISHED;
    for (const bytes of transfers(commands, TRANSFER_SIZE, format)) {
      await setLength(bytes.length);
      const reply = await command([TRANSFER, bytes.length, 0, 0, ...bytes]);
      // The transaction stays open until the bytes that were clocked in have been fetched.
      if (!finished(reply)) await command([TRANSFER, 0], finished);
    }
  }

  async function close(): Promise<void> {
    replies.fail(deviceLost());
    device.removeEventListener('inputreport', onReport);
    await device.close();
  }

  try {
    // A closed tab may have left a transaction open.
    await command([CANCEL]);
    // This also sets the idle level, which must be high before the pin becomes a chip select.
    await setLength(1);
    // Byte 18 is the access control, which is sent back as 0: no lock.
    const pins = [...(await command([GET_PINS])).subarray(4, 18)];
    pins[chipSelect] = ROLE_CHIP_SELECT;
    await command([SET_PINS, 0, 0, 0, ...pins]);
    return { write, close };
  } catch (error) {
    await Promise.allSettled([close()]);
    throw error;
  }
}

function spiSettings(chipSelect: number, clockRate: number, length: number): number[] {
  const allHigh = 0x1ff;
  // In units of 100 µs. One unit is the shortest delay that covers the M66004's 12 µs.
  const delay = littleEndian(1, 2);
  return [
    ...[SET_SPI, 0, 0, 0],
    ...littleEndian(clockRate, 4),
    ...littleEndian(allHigh, 2), // chip selects when idle
    ...littleEndian(allHigh & ~(1 << chipSelect), 2), // and when active
    ...delay, // before the first byte
    ...delay, // after the last
    ...delay, // between bytes
    ...littleEndian(length, 2),
    3, // SPI mode
  ];
}

function refusal(status: number): VfdError {
  return status === BUS_TAKEN
    ? new VfdError('busy', "Another master holds the MCP2210's SPI bus. Take it off the bus.")
    : new VfdError(
        'transport-failed',
        `The MCP2210 refused a command with status 0x${status.toString(16)}. Replug it.`,
      );
}
