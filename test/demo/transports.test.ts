import { expect, onTestFinished, test, vi } from 'vitest';
import { defaultSetup } from '../../demo/workbench/transports.js';

const api = { requestDevice: () => undefined };

test.for([
  ['Android', { usb: api, serial: api }, 'webUsb'],
  ['a desktop', { usb: api, serial: api, hid: api }, 'webSerial'],
])('on %s, a pole display starts with the transport that lists it', ([, navigator, transport]) => {
  onTestFinished(() => void vi.unstubAllGlobals());
  vi.stubGlobal('navigator', navigator);
  expect(defaultSetup('escpos').transport).toBe(transport);
});
