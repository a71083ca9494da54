export { startBed } from './bed.js';
export { VirtualFutaba } from './hid.js';
export { VirtualMcp2210 } from './mcp2210.js';
export { VirtualSerialPort } from './serial.js';
export { VirtualFtdi } from './usb.js';
