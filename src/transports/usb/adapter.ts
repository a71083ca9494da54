import { setUpCdcAcm } from './cdc-acm.js';
import { ch340 } from './ch340.js';
import type { Chip, SetUp } from './chip.js';
import { cp210x, setUpCp210x } from './cp210x.js';
import { ftdi } from './ftdi.js';
import { pl2303 } from './pl2303.js';

const CHIPS = [ftdi, cp210x, ch340, pl2303];
/** Displays whose chip is not documented for each id. These apply only if the device is not CDC-ACM. */
const GUESSES: Chip[] = [
  // Digipos, under any of Silicon Labs' ids.
  { ids: [[0x10c4]], setUp: setUpCp210x },
  // Matrix Orbital, under its own vendor id. Linux knows nearly 300 of these, all as FTDI chips.
  { ids: [[0x1b3d]], setUp: ftdi.setUp },
  // Logic Controls. The LTX9000, A090, takes bytes at its bulk endpoint and has no line to set.
  { ids: [[0x0fa8, 0xa090, 0xa030]], setUp: () => Promise.resolve(undefined) },
];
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

function filtersFor({ ids }: Chip): USBDeviceFilter[] {
  return ids.flatMap(([vendorId, ...productIds]) =>
    productIds.length > 0 ? productIds.map((productId) => ({ vendorId, productId })) : { vendorId },
  );
}

export function adapterFilters(): USBDeviceFilter[] {
  return [...[...CHIPS, ...GUESSES].flatMap(filtersFor), CDC_ACM];
}

/** Works from the descriptors alone, so the device need not be open. */
export function adapterOf(device: USBDevice): Adapter | undefined {
  const configuration = device.configuration ?? device.configurations[0];
  if (!configuration) return undefined;

  const interfaces = configuration.interfaces.map(({ interfaceNumber, alternates: [first] }) => ({
    number: interfaceNumber,
    isAcm:
      first?.interfaceClass === CDC_ACM.classCode &&
      first.interfaceSubclass === CDC_ACM.subclassCode,
    isCdcData: first?.interfaceClass === CDC_DATA,
    out: first?.endpoints.find(({ type, direction }) => type === 'bulk' && direction === 'out'),
  }));
  const fits = (chip: Chip): boolean =>
    filtersFor(chip).some(
      ({ vendorId, productId = device.productId }) =>
        vendorId === device.vendorId && productId === device.productId,
    );
  const known = CHIPS.find(fits);
  const acm = interfaces.find(({ isAcm }) => isAcm);
  const chip = known ?? (acm ? undefined : GUESSES.find(fits));
  // A guess claims only the interface that it writes to: the others could be anything.
  const control = known ? interfaces[0] : chip ? interfaces.find(({ out }) => out) : acm;
  if (!control) return undefined;
  // WebUSB hides the descriptor that pairs CDC interfaces, but data usually follows control.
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
