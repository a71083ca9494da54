import type { Driver } from './driver.js';

/** Web Serial, for the ports that match one of `filters`, or for all ports if there is none. */
export function serialDriver(
  filters: SerialPortFilter[],
  open: Driver<SerialPort>['open'],
): Driver<SerialPort> {
  return {
    api: 'serial',
    choose: () => navigator.serial.requestPort(filters.length > 0 ? { filters } : {}),
    granted: () => navigator.serial.getPorts(),
    suits: (port) => filters.length === 0 || filters.some((filter) => matches(port, filter)),
    identity: (port) => JSON.stringify((port as Partial<SerialPort>).getInfo?.()),
    // Web Serial hides serial numbers, but the CH340 is known to have none.
    isForgotten: (port) => matches(port, { usbVendorId: 0x1a86, usbProductId: 0x7523 }),
    open,
  };
}

function matches(port: SerialPort, filter: SerialPortFilter): boolean {
  const { usbVendorId, usbProductId } = port.getInfo();
  return (
    usbVendorId === filter.usbVendorId && usbProductId === (filter.usbProductId ?? usbProductId)
  );
}
