import type { VfdError } from '../screen/error.js';
import type { Wiring } from '../screen/wiring.js';
import { arduinoBridge } from '../transports/arduino-bridge.js';
import type { LineOptions } from '../transports/framing.js';
import { webHid } from '../transports/hid.js';
import { mcp2210 } from '../transports/mcp2210.js';
import { webSerial } from '../transports/serial.js';
import { availableTransports } from '../transports/support.js';
import type { Transport } from '../transports/transport.js';
import { webUsb } from '../transports/usb/index.js';

/** One Connect button. */
export interface Way {
  readonly label: string;
  readonly transport: Transport;
  /** Why this page cannot use it. */
  readonly error?: VfdError | undefined;
}

/** The built-in transports that can reach a module, the most direct first. */
export function waysInto({ hid, serial, spi }: Wiring, line: LineOptions): Way[] {
  const support = availableTransports();
  const way = (name: keyof typeof support, label: string, transport: Transport): Way => ({
    label: `Connect ${label}`,
    transport,
    error: support[name].error,
  });
  const ways: Way[] = [];
  if (hid) ways.push(way('webHid', 'USB', webHid()));
  if (serial) {
    ways.push(way('webSerial', 'serial port', webSerial(line)));
    ways.push(way('webUsb', 'USB adapter', webUsb(line)));
  }
  if (spi) {
    ways.push(way('mcp2210', 'MCP2210', mcp2210()));
    ways.push(way('arduinoBridge', 'Arduino', arduinoBridge()));
  }
  return ways;
}
