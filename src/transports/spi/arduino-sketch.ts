// The page's side of the protocol that hardware/web_vfd_bridge/web_vfd_bridge.ino sets out.
import { VfdError } from '../../screen/error.js';
import type { LineSettings } from '../../screen/wiring.js';
import { deviceLost } from '../browser/errors.js';
import { openPort } from '../browser/serial-port.js';
import { packets } from '../bytes.js';
import type { Connection } from '../transport.js';
import { Replies } from './replies.js';

const LINE: LineSettings = {
  baudRate: 115200,
  dataBits: 8,
  parity: 'none',
  stopBits: 1,
  flowControl: 'none',
};
const GREETING = 'web-vfd 1';
const STARTED = `${GREETING} start`;
const FRAME_SIZE = 28;
const LONGEST_REPLY = 32;

const MAX_PROBES = 4;
const MAX_SILENCES = 2;
/** Long, because some boot loaders keep waiting for as long as bytes arrive. */
const PROBE_LIMIT = { milliseconds: 2000, message: 'The sketch did not answer.' };
const FRAME_LIMIT = { milliseconds: 2000, message: 'The Arduino stopped answering. Replug it.' };

export async function openSketch(
  port: SerialPort,
  onLost: (cause?: unknown) => void,
): Promise<Connection> {
  const replies = new Replies<string>();
  let greeted = false;

  function lose(error: VfdError): void {
    replies.fail(error);
    onLost(error);
  }

  const serial = await openPort(
    port,
    LINE,
    (cause) => lose(deviceLost(cause)),
    lines((line) => {
      if (greeted && line === STARTED) {
        lose(new VfdError('device-lost', 'The Arduino restarted. Check its power.'));
      } else {
        replies.receive(line);
      }
    }),
  );
  const send = (frame: string): Promise<void> => serial.write([new TextEncoder().encode(frame)]);

  async function greet(): Promise<void> {
    // The token tells our answer from one that an earlier page left unread.
    const token = hex([Math.floor(Math.random() * 256)]);
    const answer = `${GREETING} ${token}`;
    const isNews = (line: string): boolean => line === answer || line === STARTED;
    let silences = 0;
    let cause: unknown;
    for (let probes = 0; probes < MAX_PROBES && silences < MAX_SILENCES; probes++) {
      try {
        // If opening reset the board, the probe is lost, and the sketch's own word that it has
        // started is the cue to ask again.
        if ((await replies.ask(() => send(`?${token}\n`), isNews, PROBE_LIMIT)) === answer) return;
      } catch (error) {
        if (!(error instanceof VfdError && error.code === 'timeout')) throw error;
        silences++;
        cause = error;
      }
    }
    throw new VfdError(
      'bridge-missing',
      "No bridge answers on this port. Upload web-vfd's hardware/web_vfd_bridge sketch to the board.",
      { cause },
    );
  }

  async function write(commands: readonly Uint8Array[]): Promise<void> {
    const isVerdict = (line: string): boolean => line === 'ok' || line === 'bad';
    for (const packet of packets(commands, FRAME_SIZE)) {
      if ((await replies.ask(() => send(`:${hex(packet)}\n`), isVerdict, FRAME_LIMIT)) === 'bad') {
        throw new VfdError('transport-failed', 'The Arduino got damaged data. Check its cable.');
      }
    }
  }

  function close(): Promise<void> {
    replies.fail(deviceLost());
    return serial.close();
  }

  try {
    await greet();
    greeted = true;
    return { write, close };
  } catch (error) {
    await Promise.allSettled([close()]);
    throw error;
  }
}

function hex(bytes: readonly number[]): string {
  return bytes.map((byte) => byte.toString(16).toUpperCase().padStart(2, '0')).join('');
}

/** Turns chunks into lines. Endless junk with no line break takes no memory. */
function lines(onLine: (line: string) => void): (bytes: Uint8Array) => void {
  let line = '';
  return (bytes) => {
    for (const byte of bytes) {
      if (byte === 0x0a) {
        onLine(line);
        line = '';
      } else if (line.length < LONGEST_REPLY) {
        line += String.fromCharCode(byte);
      }
    }
  };
}
