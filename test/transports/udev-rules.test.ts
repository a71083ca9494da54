import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { m66004, mcp2210, models, webHid, webUsb } from '../../src/index.js';
import { installApi } from './fakes/api.js';
import { hex } from './fakes/usb-device.js';
import { NEWHAVEN } from './helpers.js';

const RULES = readFileSync(new URL('../../hardware/70-web-vfd.rules', import.meta.url), 'utf8')
  .split('\n')
  .filter((line) => !line.startsWith('#') && line.endsWith('TAG+="uaccess"'));

/** Whether a rule gives access to this node. The patterns are shell globs, with `|` between them. */
function isAllowed(subsystem, { vendorId, productId = 0 }) {
  const [idVendor, idProduct] = [vendorId, productId].map((id) => hex(id, 4));
  const node = {
    SUBSYSTEM: subsystem,
    SUBSYSTEMS: 'usb',
    'ATTRS{idVendor}': idVendor,
    'ATTRS{idProduct}': idProduct,
    'ATTRS{bInterfaceNumber}': '01',
    'ATTRS{modalias}': `usb:v${idVendor.toUpperCase()}p${idProduct.toUpperCase()}d0100`,
  };
  return RULES.some((rule) =>
    [...rule.matchAll(/([\w{}]+)=="(.*?)"/g)].every(([, key, pattern]) =>
      new RegExp(`^(${pattern.replaceAll('*', '.*')})$`).test(node[key]),
    ),
  );
}

/** The USB ids that the chooser offers for these pairs of transport and wiring. */
async function offered(apiName, requests) {
  const api = installApi(apiName);
  await Promise.allSettled(requests.map(([transport, wiring]) => transport.request(wiring)));
  return api.choosers.flatMap(({ filters }) => filters).filter(({ vendorId }) => vendorId);
}

const refused = (subsystem, ids) => ids.filter((id) => !isAllowed(subsystem, id));

test("the udev rules cover each model's HID port, and the MCP2210", async () => {
  const ids = await offered('hid', [
    ...Object.values(models).map(({ wiring }) => [webHid(), wiring]),
    [mcp2210(), m66004.wiring],
  ]);
  expect(ids).toContainEqual({ vendorId: 0x0404, productId: 0x035f });
  expect(refused('hidraw', ids)).toEqual([]);
});

test('they cover each chip, as a serial port and for WebUSB', async () => {
  const ids = await offered('usb', [[webUsb(), NEWHAVEN]]);
  expect(ids).toContainEqual({ vendorId: 0x0403, productId: 0xfa00 });
  expect(refused('tty', ids)).toEqual([]);
  // The Digipos's product id is unknown, and Silicon Labs' vendor id is on much else.
  expect(refused('usb', ids)).toEqual([{ vendorId: 0x10c4 }]);
});
