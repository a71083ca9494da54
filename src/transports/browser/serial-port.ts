import { VfdError } from '../../screen/error.js';
import type { LineSettings } from '../../screen/wiring.js';
import { atMost, sleep } from '../../timers.js';
import { joined } from '../bytes.js';
import { byteTime } from '../framing.js';
import type { Connection } from '../transport.js';
import { CLOSE_OTHERS, deviceLost, INSTALL_RULES, nameOf } from './errors.js';

/** How long each step of closing may take before the next begins, in milliseconds. */
const STEP_TIME = 100;
/** A line that is all errors is read again only this often. */
const ERROR_PAUSE = 50;

export async function openPort(
  port: SerialPort,
  line: LineSettings,
  onLost: (cause?: unknown) => void,
  onData?: (bytes: Uint8Array) => void,
): Promise<Connection> {
  try {
    await port.open(line);
  } catch (cause) {
    // A port that its owner opened and left idle can be used as it is.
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

  return {
    byteTime: byteTime(line),
    async write(commands) {
      writing = true;
      await writer.write(joined(commands));
      writing = false;
    },
    async close() {
      // Closing the port discards what the system still holds, so that is drained first. But a
      // drain cannot be aborted, and never ends while CTS is low: then we can only give it time.
      const mayHang = writing || line.flowControl === 'hardware';
      await (mayHang ? sleep(STEP_TIME) : atMost(STEP_TIME, writer.close()));
      await atMost(STEP_TIME, Promise.allSettled([writer.abort(), stopReading()]));
      writer.releaseLock();
      await port.close();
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
  let timer: ReturnType<typeof setTimeout> | undefined;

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
      else timer = setTimeout(() => (port.readable ? void run() : onLost(cause)), ERROR_PAUSE);
    }
  }
  void run();

  return async () => {
    clearTimeout(timer);
    const cancelled = reader?.cancel();
    reader?.releaseLock();
    reader = undefined;
    await cancelled;
  };
}
