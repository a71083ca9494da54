export { arduinoBridge, type ArduinoBridgeOptions } from './arduino-bridge.js';
export type { Picker } from './browser/pick.js';
export { webHid, type WebHidOptions } from './hid.js';
export { mcp2210, type Mcp2210Options } from './mcp2210.js';
export { webSerial, type WebSerialOptions } from './serial.js';
export { availableTransports, type Availability } from './support.js';
export type { Connection, Device, Transport } from './transport.js';
export { webUsb, type WebUsbOptions } from './usb/index.js';
