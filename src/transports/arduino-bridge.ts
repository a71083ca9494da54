/// <reference types="w3c-web-serial" preserve="true" />
import { fields } from '../screen/arguments.js';
import { VfdError } from '../screen/error.js';
import type { Wiring } from '../screen/wiring.js';
import { openSketch, type ToFrames } from './arduino/connection.js';
import {
  FRAME_SIZE,
  PARALLEL_SKETCH,
  SPI_CLOCK_RATE,
  SPI_SKETCH,
  type Sketch,
} from './arduino/sketches.js';
import type { Driver } from './browser/driver.js';
import { incompatible } from './browser/errors.js';
import { serialDriver } from './browser/serial-driver.js';
import { browserTransport, FIND_KEYS, checkHandle, type FindOptions } from './browser/transport.js';
import { packets } from './bytes.js';
import { transfers } from './spi/transfers.js';
import type { Transport } from './transport.js';

export interface ArduinoBridgeOptions extends FindOptions<SerialPort> {
  /** A port to use in place of the chooser. */
  readonly port?: SerialPort | undefined;
}

/**
 * A module through an Arduino, over Web Serial. The board runs `hardware/web_vfd_bridge` for an SPI
 * module, or `hardware/web_vfd_parallel` for a parallel input.
 */
export function arduinoBridge(options: ArduinoBridgeOptions = {}): Transport {
  const { port, remember, pick } = fields('options', options, ['port', ...FIND_KEYS]);
  return browserTransport(checkHandle('port', port, 'open'), driverFor, {
    name: 'arduinoBridge',
    remember,
    pick,
  });
}

function driverFor(wiring: Wiring): Driver<SerialPort> {
  const { name, spi, spiFormat = {}, parallel } = wiring;
  if (spi) {
    if ((spiFormat.maxClockRate ?? Infinity) < SPI_CLOCK_RATE) {
      const message = `The Arduino's SPI clock is too fast for the ${name}. Use mcp2210().`;
      throw new VfdError('incompatible-transport', message);
    }
    return sketchDriver(SPI_SKETCH, (commands) => transfers(commands, FRAME_SIZE, spiFormat));
  }
  if (!parallel) incompatible(wiring, 'SPI or parallel');
  return sketchDriver(PARALLEL_SKETCH, (commands) => packets(commands, FRAME_SIZE));
}

function sketchDriver(sketch: Sketch, toFrames: ToFrames): Driver<SerialPort> {
  return serialDriver([], (port, onLost) => openSketch(port, onLost, sketch, toFrames));
}
