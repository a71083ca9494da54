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
export interface TransportChoice {
  readonly label: string;
  readonly transport: Transport;
  /** Why this page cannot use it. */
  readonly error?: VfdError | undefined;
}

export interface ChoiceOptions extends LineOptions {
  readonly remember: boolean | string;
}

/** The built-in transports that can reach a module, the most direct first. */
export function transportChoices(wiring: Wiring, options: ChoiceOptions): TransportChoice[] {
  const { remember } = options;
  const support = availableTransports();
  const choices: TransportChoice[] = [];
  const add = (name: keyof typeof support, label: string, transport: Transport): void => {
    choices.push({ label: `Connect ${label}`, transport, error: support[name].error });
  };
  if (wiring.hid) add('webHid', 'USB', webHid({ remember }));
  if (wiring.serial) {
    // On most Android devices Web Serial lists only Bluetooth ports. A tablet's user agent may say
    // Linux, but only Android has WebUSB without WebHID.
    const isAndroid = support.webUsb.available && support.webHid.error?.code === 'api-missing';
    if (isAndroid) add('webUsb', 'USB adapter', webUsb(options));
    add('webSerial', 'serial port', webSerial(options));
    if (!isAndroid) add('webUsb', 'USB adapter', webUsb(options));
  }
  if (wiring.spi) {
    add('mcp2210', 'MCP2210', mcp2210({ remember }));
    add('arduinoBridge', 'Arduino', arduinoBridge({ remember }));
  }
  return choices;
}
