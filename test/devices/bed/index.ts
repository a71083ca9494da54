export { hide } from '../../support/hidden-tab.js';
export { startBed, startHideableTab } from './bed.js';
export { virtualBa6x, VirtualFutaba, VirtualNcr } from './hid.js';
export { VirtualMcp2210 } from './mcp2210.js';
export { PRINTER_IDS, PROLIFIC_IDS, VirtualSerialPort } from './serial.js';
export { VirtualFtdi, VirtualUsbDevice } from './usb.js';
