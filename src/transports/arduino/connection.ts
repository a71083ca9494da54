// The page's side of the protocol that the sketches in hardware/ describe.
import { VfdError, type VfdErrorCode } from '../../screen/error.js';
import type { LineSettings } from '../../screen/wiring.js';
import { deviceLost } from '../browser/errors.js';
import { openPort } from '../browser/serial-port.js';
import { Replies } from '../replies.js';
import type { Connection } from '../transport.js';
import { sketchThatSaid, type Sketch } from './sketches.js';

/** Groups commands into the frames that a sketch takes. */
export type ToFrames = (commands: readonly Uint8Array[]) => Iterable<number[]>;

const LINE: LineSettings = {
  baudRate: 115200,
  dataBits: 8,
  parity: 'none',
  stopBits: 1,
  flowControl: 'none',
};
/** A sketch's longest line has 24 characters, so a longer one is junk and can be cut. */
const LONGEST_REPLY = 32;

/** Opening the port may reset the board, which costs a probe. A board that keeps resetting fails. */
const MAX_PROBES = 4;
/** A boot loader may swallow the first probe. If the second gets no answer, there is no sketch. */
const MAX_SILENCES = 2;
/** Long, because some boot loaders keep waiting for as long as bytes arrive. */
const PROBE_LIMIT = { milliseconds: 2000, message: 'The sketch did not answer.' };
/** A sketch answers a frame within 250 ms, even if BUSY is stuck. The rest is for a busy computer. */
const FRAME_LIMIT = { milliseconds: 2000, message: 'The Arduino stopped answering. Replug it.' };

/** The answers to a frame other than `ok`. */
const REFUSALS = new Map<string, [VfdErrorCode, string]>([
  ['bad', ['transport-failed', 'The Arduino got damaged data. Check its cable.']],
  [
    'busy',
    ['timeout', "The display's BUSY line stays high. Check its wire to the Arduino's pin 3."],
  ],
]);
const NO_POWER =
  "The display is off. Check its power, and the resistor on the Arduino's pin 2 (WR).";

/** Opens the port, and waits until `sketch` has answered. */
export async function openSketch(
  port: SerialPort,
  onLost: (cause?: unknown) => void,
  sketch: Sketch,
  toFrames: ToFrames,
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
    splitIntoLines((line) => {
      if (greeted && sketchThatSaid(line, 'start')) {
        lose(new VfdError('device-lost', 'The Arduino restarted. Check its power.'));
      } else if (greeted && line === 'off') {
        lose(new VfdError('device-lost', NO_POWER));
      } else {
        replies.receive(line);
      }
    }),
  );
  const send = (frame: string): Promise<void> => serial.write([new TextEncoder().encode(frame)]);

  async function write(commands: readonly Uint8Array[]): Promise<void> {
    const isResult = (line: string): boolean => line === 'ok' || REFUSALS.has(line);
    for (const frame of toFrames(commands)) {
      const result = await replies.ask(() => send(`:${hex(frame)}\n`), isResult, FRAME_LIMIT);
      const refusal = REFUSALS.get(result);
      if (refusal) throw new VfdError(...refusal);
    }
  }

  function close(): Promise<void> {
    replies.fail(deviceLost());
    return serial.close();
  }

  try {
    await greet(sketch, replies, send);
    greeted = true;
    return { write, close };
  } catch (error) {
    await Promise.allSettled([close()]);
    throw error;
  }
}

/** Resolves when `wanted` has answered a probe. Rejects if another sketch answers, or none. */
async function greet(
  wanted: Sketch,
  replies: Replies<string>,
  send: (frame: string) => Promise<void>,
): Promise<void> {
  const missing = (problem: string, options?: { cause: unknown }): VfdError =>
    new VfdError(
      'bridge-missing',
      `${problem} Upload web-vfd's ${wanted.folder} sketch to the board.`,
      options,
    );
  // The sketch echoes the token, so an answer that an earlier page left unread does not count.
  const token = hex([Math.floor(Math.random() * 256)]);
  const isAnswerOrStart = (line: string): boolean =>
    Boolean(sketchThatSaid(line, token) ?? sketchThatSaid(line, 'start'));
  let silences = 0;
  let cause: unknown;
  for (let probes = 0; probes < MAX_PROBES && silences < MAX_SILENCES; probes++) {
    try {
      // If opening the port reset the board, the probe is lost. The sketch then says that it
      // has started, and the loop asks again at once.
      const line = await replies.ask(() => send(`?${token}\n`), isAnswerOrStart, PROBE_LIMIT);
      const found = sketchThatSaid(line, token);
      if (found === wanted) return;
      if (found) throw missing(`This Arduino has the sketch for ${found.input} displays.`);
    } catch (error) {
      if (!(error instanceof VfdError && error.code === 'timeout')) throw error;
      silences++;
      cause = error;
    }
  }
  throw missing('No bridge answers on this port.', { cause });
}

function hex(bytes: readonly number[]): string {
  return bytes.map((byte) => byte.toString(16).toUpperCase().padStart(2, '0')).join('');
}

/** Returns a function that takes chunks of bytes, and calls `onLine` for each whole line. */
function splitIntoLines(onLine: (line: string) => void): (bytes: Uint8Array) => void {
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
