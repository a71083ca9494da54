/// <reference types="w3c-web-serial" preserve="true" />
import { fields } from '../screen/arguments.js';
import { incompatible } from './browser/errors.js';
import { serialDriver } from './browser/serial-driver.js';
import { browserTransport, ownHandle, type Picker } from './browser/transport.js';
import { openSketch } from './spi/arduino-sketch.js';
import type { Transport } from './transport.js';

export interface ArduinoBridgeOptions {
  /** A port to use in place of the chooser. */
  readonly port?: SerialPort | undefined;
  /** Names the device that is meant among the granted ones that match, for `reconnect` and after a replug. */
  readonly pick?: Picker<SerialPort> | undefined;
}

/** An SPI module through an Arduino that runs `hardware/web_vfd_bridge`, over Web Serial. */
export function arduinoBridge(options: ArduinoBridgeOptions = {}): Transport {
  const { port, pick } = fields('options', options, ['port', 'pick']);
  return browserTransport(
    ownHandle('port', port, 'open'),
    (wiring) => (wiring.spi ? serialDriver([], openSketch) : incompatible(wiring, 'SPI')),
    { name: 'arduinoBridge', pick },
  );
}
