import { setUpCdcAcm } from './cdc-acm.js';
import { ch340 } from './ch340.js';
import type { SetUp } from './chip.js';
import { cp210x } from './cp210x.js';
import { ftdi } from './ftdi.js';
import { pl2303 } from './pl2303.js';

const CHIPS = [ftdi, cp210x, ch340, pl2303];
const CDC_ACM = { classCode: 0x02, subclassCode: 0x02 };
const CDC_DATA = 0x0a;

/** How to use one device as a serial port. */
export interface Adapter {
  readonly setUp: SetUp;
  readonly configuration: number;
  /** The interfaces that take requests and data. On most chips they are one. */
  readonly controlInterface: number;
  readonly dataInterface: number;
  readonly endpoint: number;
}

export function adapterFilters(): USBDeviceFilter[] {
  const byId = CHIPS.flatMap(({ vendorId, productIds }) =>
    productIds.map((productId) => ({ vendorId, productId })),
  );
  return [...byId, CDC_ACM];
}

/** Works from the descriptors alone, so the device need not be open. */
export function adapterOf(device: USBDevice): Adapter | undefined {
  const configuration = device.configuration ?? device.configurations[0];
  if (!configuration) return undefined;
  const chip = CHIPS.find(
    ({ vendorId, productIds }) =>
      vendorId === device.vendorId && productIds.includes(device.productId),
  );

  const interfaces = configuration.interfaces.map(({ interfaceNumber, alternates: [first] }) => ({
    number: interfaceNumber,
    isAcm:
      first?.interfaceClass === CDC_ACM.classCode &&
      first.interfaceSubclass === CDC_ACM.subclassCode,
    isCdcData: first?.interfaceClass === CDC_DATA,
    out: first?.endpoints.find(({ type, direction }) => type === 'bulk' && direction === 'out'),
  }));
  const control = chip ? interfaces[0] : interfaces.find(({ isAcm }) => isAcm);
  if (!control) return undefined;
  // WebUSB hides the descriptor that pairs CDC interfaces, but data follows control by custom.
  const data = interfaces
    .slice(interfaces.indexOf(control))
    .find((other) => other.out && (chip || other === control || other.isCdcData));

  return (
    data?.out && {
      setUp: chip?.setUp ?? setUpCdcAcm,
      configuration: configuration.configurationValue,
      controlInterface: control.number,
      dataInterface: data.number,
      endpoint: data.out.endpointNumber,
    }
  );
}
