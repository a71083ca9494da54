export { hide } from '../../support/hidden-tab.js';
export { startBed, startHideableTab } from './bed.js';
export { virtualBa6x, VirtualFutaba } from './hid.js';
export { VirtualMcp2210 } from './mcp2210.js';
export { VirtualSerialPort } from './serial.js';
export { VirtualFtdi, VirtualUsbDevice } from './usb.js';
