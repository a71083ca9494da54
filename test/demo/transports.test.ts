import { expect, onTestFinished, test, vi } from 'vitest';
import { defaultSetup } from '../../demo/workbench/transports.js';

test.for([
  ['Android', { usb: {}, serial: {} }, 'webUsb'],
  ['a desktop', { usb: {}, serial: {}, hid: {} }, 'webSerial'],
])('on %s, a pole display starts with the transport that lists it', ([, navigator, transport]) => {
  onTestFinished(() => void vi.unstubAllGlobals());
  vi.stubGlobal('navigator', navigator);
  vi.stubGlobal('isSecureContext', true);
  expect(defaultSetup('escpos').transport).toBe(transport);
});
