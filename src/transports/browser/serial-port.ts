import { VfdError } from '../../screen/error.js';
import type { LineSettings } from '../../screen/wiring.js';
import { atMost, sleep, startTimer, within } from '../../timers.js';
import { joined } from '../bytes.js';
import { byteTime } from '../framing.js';
import { untilClearToSend } from '../handshake.js';
import type { Connection } from '../transport.js';
import { CLOSE_OTHERS, deviceLost, INSTALL_RULES, nameOf } from './errors.js';

/** The milliseconds that a step of closing may take. Two must fit in `CLOSE_TIME` in device.ts. */
const STEP_TIME = 100;
/** The pause after a read error, so that a line full of noise cannot keep the page busy. */
const ERROR_PAUSE = 50;
/**
 * If a driver does not report CTS, only a write that hangs shows it is low. A big buffer hides
 * that.
 */
const SMALL_BUFFER = 8;
/** How long opening waits for an earlier close. It stays under the link's 10 s limit for opening. */
const DRAIN_TIME = 8000;

/** The latest close of each port. It is pending until the last bytes have left. */
const closing = new WeakMap<SerialPort, Promise<unknown>>();

export async function openPort(
  port: SerialPort,
  line: LineSettings,
  onLost: (cause?: unknown) => void,
  onData?: (bytes: Uint8Array) => void,
): Promise<Connection> {
  const closed = closing.get(port);
  if (closed) await within(DRAIN_TIME, closed, 'The port is still sending. Try again later.');
  const handshakes = line.flowControl === 'hardware';
  const watchesCts = handshakes && 'getSignals' in port;
  try {
    await port.open(watchesCts ? { ...line, bufferSize: SMALL_BUFFER } : line);
  } catch (cause) {
    // The caller may pass a port that is open already. If nothing reads or writes it, use it as it is.
    const idle = port.writable?.locked === false && !port.readable?.locked;
    if (!idle || nameOf(cause) !== 'InvalidStateError') throw openError(port, cause);
  }
  const writer = port.writable?.getWriter();
  if (!writer) {
    await port.close();
    throw deviceLost();
  }
  const stopReading = read(port, onLost, onData);
  let writing = false;
  let isOpen = true;

  const close = async (): Promise<void> => {
    isOpen = false;
    // Closing the port discards unsent bytes, so `writer.close()` drains them first. Interrupting a
    // drain locks Chromium's port until a reload, and a drain never ends while CTS is low. So with
    // flow control, or a write that hangs, only wait a moment.
    if (writing || handshakes) await sleep(STEP_TIME);
    else await Promise.allSettled([writer.close()]);
    await atMost(STEP_TIME, Promise.allSettled([writer.abort(), stopReading()]));
    writer.releaseLock();
    await port.close();
  };

  return {
    byteTime: byteTime(line),
    async write(commands) {
      writing = true;
      await writer.write(joined(commands));
      if (watchesCts)
        await untilClearToSend(
          async () => (await port.getSignals()).clearToSend,
          () => isOpen,
        );
      writing = false;
    },
    close() {
      const done = close();
      closing.set(port, Promise.allSettled([done]));
      return done;
    },
  };
}

function openError(port: Partial<SerialPort>, cause: unknown): unknown {
  if (port.connected === false) return deviceLost(cause);
  if (nameOf(cause) !== 'NetworkError' && nameOf(cause) !== 'InvalidStateError') return cause;
  // Chromium says the same whether a program holds the port or the system refused.
  return new VfdError(
    'busy',
    `The port is in use, or the system refused it. ${CLOSE_OTHERS} ${INSTALL_RULES}`,
    { cause },
  );
}

/** Reads until the returned function is called, so that a dead port shows even when idle. */
function read(
  port: SerialPort,
  onLost: (cause?: unknown) => void,
  onData?: (bytes: Uint8Array) => void,
): () => Promise<void> {
  let reader: ReadableStreamDefaultReader<Uint8Array> | undefined;
  let cancelPause: (() => void) | undefined;

  async function run(): Promise<void> {
    try {
      reader = port.readable?.getReader();
      while (reader) {
        const { done, value } = await reader.read();
        if (done) return;
        onData?.(value);
      }
    } catch (cause) {
      if (!reader) return;
      reader.releaseLock();
      reader = undefined;
      // After a parity, framing, break or overrun error, a live port offers a new stream.
      if (nameOf(cause) === 'NetworkError') onLost(cause);
      else
        cancelPause = startTimer(ERROR_PAUSE, () => (port.readable ? void run() : onLost(cause)));
    }
  }
  void run();

  return async () => {
    cancelPause?.();
    const cancelled = reader?.cancel();
    reader?.releaseLock();
    reader = undefined;
    await cancelled;
  };
}
