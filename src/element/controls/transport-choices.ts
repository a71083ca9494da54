import type { VfdError } from '../../screen/error.js';
import type { Wiring } from '../../screen/wiring.js';
import { arduinoBridge } from '../../transports/arduino-bridge.js';
import type { LineOptions } from '../../transports/framing.js';
import { webHid } from '../../transports/hid.js';
import { mcp2210 } from '../../transports/mcp2210.js';
import { webSerial } from '../../transports/serial.js';
import { availableTransports } from '../../transports/support.js';
import type { Transport } from '../../transports/transport.js';
import { webUsb } from '../../transports/usb/index.js';
import type { Labels } from '../labels.js';
import { serialOrArduino } from './serial-or-arduino.js';

/** One Connect button. */
export interface TransportChoice {
  /** Its words, where it is one of several. */
  readonly label: keyof Labels;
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
  const add = (name: keyof typeof support, label: keyof Labels, transport: Transport): void => {
    choices.push({ label, transport, error: support[name].error });
  };
  if (wiring.hid) add('webHid', 'connectHid', webHid({ remember }));
  const shared = wiring.parallel ? serialOrArduino(options) : undefined;
  if (wiring.serial) {
    // On most Android devices Web Serial lists only Bluetooth ports. A tablet's user agent may say
    // Linux, but only Android has WebUSB without WebHID.
    const isAndroid = support.webUsb.available && support.webHid.error?.code === 'api-missing';
    if (isAndroid) add('webUsb', 'connectUsb', webUsb(options));
    add('webSerial', 'connectSerial', shared?.serial ?? webSerial(options));
    if (!isAndroid) add('webUsb', 'connectUsb', webUsb(options));
  }
  if (wiring.spi) add('mcp2210', 'connectMcp2210', mcp2210({ remember }));
  if (wiring.spi || wiring.parallel) {
    add('arduinoBridge', 'connectArduino', shared?.arduino ?? arduinoBridge({ remember }));
  }
  return choices;
}
