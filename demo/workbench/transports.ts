import {
  arduinoBridge,
  availableTransports,
  mcp2210,
  webHid,
  webSerial,
  webUsb,
  type Transport,
  type Wiring,
} from 'web-vfd';
import { keysOf } from './lists.js';
import { MODELS, type ModelId } from './models.js';
import type { Setup, TransportId } from './settings.js';

/** The option that gives a transport a device in place of its chooser. */
export type DeviceHandle = { port: SerialPort | undefined } | { device: object | undefined };

export type Input = keyof Pick<Wiring, 'hid' | 'serial' | 'spi' | 'parallel'>;

interface TransportInfo {
  readonly label: string;
  readonly api: 'WebHID' | 'Web Serial' | 'WebUSB';
  readonly about: string;
  /** The inputs of a module that it can reach. */
  readonly inputs: readonly Input[];
  readonly create: (options: object) => Transport;
}

/** The library's transports, by name, the most direct first. */
export const TRANSPORTS: Record<TransportId, TransportInfo> = {
  webHid: {
    label: 'USB HID',
    api: 'WebHID',
    about: 'The display’s own USB port, if it does not appear as a serial port.',
    inputs: ['hid'],
    create: webHid,
  },
  webSerial: {
    label: 'Serial port',
    api: 'Web Serial',
    about: 'A serial port, or a USB adapter that the system has a driver for.',
    inputs: ['serial'],
    create: webSerial,
  },
  webUsb: {
    label: 'Direct USB',
    api: 'WebUSB',
    about: 'For a USB display or serial adapter that does not appear as a serial port.',
    inputs: ['serial'],
    create: webUsb,
  },
  mcp2210: {
    label: 'MCP2210',
    api: 'WebHID',
    about: 'A USB-to-SPI board that needs no firmware.',
    inputs: ['spi'],
    create: mcp2210,
  },
  arduinoBridge: {
    label: 'Arduino',
    api: 'Web Serial',
    about: 'An Arduino that runs the SPI or the parallel sketch from the hardware folder.',
    inputs: ['spi', 'parallel'],
    create: arduinoBridge,
  },
};

/** A tablet's user agent may say Linux, but only Android has WebUSB without WebHID. */
export function isAndroid(): boolean {
  const { webUsb, webHid } = availableTransports();
  return webUsb.available && webHid.error?.code === 'api-missing';
}

/** Puts WebUSB first on Android, where Web Serial mostly lists only Bluetooth ports. */
export function bestFirst<Id extends TransportId>(ids: readonly Id[]): Id[] {
  const first = isAndroid() ? ids.filter((id) => id === 'webUsb') : [];
  return [...new Set([...first, ...ids])];
}

/** The input through which this transport reaches this model, if it can. */
export function inputFor(model: ModelId, transport: TransportId): Input | undefined {
  return TRANSPORTS[transport].inputs.find((input) => MODELS[model].wiring[input]);
}

export function transportsFor(model: ModelId): TransportId[] {
  return bestFirst(keysOf(TRANSPORTS).filter((id) => inputFor(model, id)));
}

/** The factory settings, over the most direct transport that works in this browser. */
export function defaultSetup(model: ModelId): Setup {
  const support = availableTransports();
  const suitable = transportsFor(model);
  const transport = suitable.find((id) => support[id].available) ?? suitable[0] ?? 'webSerial';
  return factorySetup(transport);
}

/** No changed line setting, and no option. */
export function factorySetup(transport: TransportId): Setup {
  return { transport, line: {}, chipSelect: 0, options: {} };
}

export function isSerial({ transport }: Setup): boolean {
  return TRANSPORTS[transport].inputs.includes('serial');
}

export function transportOptions(setup: Setup): object {
  const { transport, line, chipSelect } = setup;
  if (isSerial(setup)) return line;
  return transport === 'mcp2210' && chipSelect > 0 ? { chipSelect } : {};
}

/** @param remember - The name under which the library remembers the device, if it should. */
export function createTransport(setup: Setup, handle?: DeviceHandle, remember?: string): Transport {
  return TRANSPORTS[setup.transport].create({ ...transportOptions(setup), ...handle, remember });
}

/** The device that this page has open. With this handle it can be opened again with no chooser. */
export async function handleOfOpenDevice({ transport }: Setup): Promise<DeviceHandle> {
  const { api } = TRANSPORTS[transport];
  if (api === 'Web Serial') {
    return { port: (await navigator.serial.getPorts()).find((port) => port.writable) };
  }
  const devices = await (api === 'WebHID' ? navigator.hid : navigator.usb).getDevices();
  return { device: devices.find((device) => device.opened) };
}
