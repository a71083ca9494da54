import { invalid } from '../../screen/arguments.js';
import type { Wiring } from '../../screen/wiring.js';
import { factoryArguments } from '../same-transport.js';
import type { Device, Transport } from '../transport.js';
import { whyUnavailable } from './api.js';
import { deviceFor, type DeviceOptions } from './device.js';
import type { Driver, Handle } from './driver.js';
import { cancelled, chooserError } from './errors.js';
import { grantedMatches, selectMatch, type Report } from './find.js';
import type { Picker } from './pick.js';
import { DeviceMemory, storageKey } from './remember.js';
import { WatchList } from './watch-list.js';

/** The options that every transport has for saying which granted device is the display. */
export interface FindOptions<H> {
  /**
   * Remembers the device that `connect` opens. `reconnect` then takes only that device, and none
   * until one is remembered. `forget` clears it. Pass a name if the site has several displays.
   *
   * A device that is passed as `port` or `device` is remembered too. The record is kept in
   * IndexedDB, where a worker finds it. If storage is blocked, it lasts as long as the page.
   *
   * Web Serial shows only an adapter's USB ids. If another granted adapter has the same ids,
   * `reconnect` reports `permission-needed`, unless the page has that one open or `pick` decides.
   * If the two were never plugged in together, the other is taken while the display is away.
   */
  readonly remember?: boolean | string | undefined;
  /** Says which of the matching devices is meant, for `reconnect` and after a replug. */
  readonly pick?: Picker<H> | undefined;
}

export const FIND_KEYS = ['remember', 'pick'] as const;

/** What a transport's factory was given, apart from a handle. */
interface FactoryOptions<H> extends FindOptions<H> {
  /** The factory's own name. It is stored with a remembered device, so it must never change. */
  readonly name: string;
  /** All its other options, checked, as plain data in a fixed order. */
  readonly settings?: unknown;
}

/**
 * A transport that gets its device from the chooser, from an earlier grant, or from the caller.
 *
 * @param driverFor - Throws if the transport cannot reach such a module.
 */
export function browserTransport<H extends Handle>(
  callersHandle: H | undefined,
  driverFor: (wiring: Wiring) => Driver<H>,
  { name, remember, pick, settings }: FactoryOptions<H>,
): Transport {
  if (pick !== undefined && typeof pick !== 'function') invalid('pick', 'a function', pick);
  const key = storageKey(remember);
  const memory = key === undefined ? undefined : new DeviceMemory(key, name);
  const transportWatchers = new WatchList();
  /** After a replug only the `Device` knows the handle that replaced the caller's, so it is kept. */
  let callersDevices = new WeakMap<Wiring, Device>();

  function chosenDevice(driver: Driver<H>, handle: H, more?: DeviceOptions<H>): Device {
    const record = memory?.recorder(driver.identity(handle));
    return deviceFor(driver, handle, { callersHandle, pick, record, ...more });
  }

  async function grantedDevice(driver: Driver<H>, report: Report): Promise<Device | undefined> {
    let matches = await grantedMatches(driver, report);
    let remembered: DeviceOptions<H> = {};
    if (memory && matches.length > 0) {
      const saved = await memory.recall();
      if (!saved) return;
      matches = matches.filter((handle) => driver.identity(handle) === saved.identity);
      const twinCount = Math.max(saved.twins, matches.length - 1);
      const record = memory.recorder(saved.identity, saved.twins);
      await record(twinCount);
      remembered = { twinCount, record };
    }
    const found = await selectMatch(matches, pick, report, remembered.twinCount);
    return (
      found && deviceFor(driver, found, { pick, transportWatchers, wasListed: true, ...remembered })
    );
  }

  const transport: Transport = {
    async request(wiring) {
      const driver = driverFor(wiring);
      return chosenDevice(driver, callersHandle ?? (await choose(driver)));
    },
    async find(wiring, report = () => undefined) {
      const driver = driverFor(wiring);
      if (!callersHandle) return grantedDevice(driver, report);
      if (!callersDevices.has(wiring)) {
        callersDevices.set(wiring, chosenDevice(driver, callersHandle, { transportWatchers }));
      }
      return callersDevices.get(wiring);
    },
    watch: (onChange, wiring) => transportWatchers.add(driverFor(wiring).api, onChange),
    ...(memory && {
      forgetChoice() {
        callersDevices = new WeakMap();
        return memory.clear();
      },
    }),
  };
  factoryArguments.set(transport, [name, callersHandle, key, pick, JSON.stringify(settings)]);
  return transport;
}

async function choose<H extends Handle>(driver: Driver<H>): Promise<H> {
  const error = whyUnavailable(driver.api);
  if (error) throw error;
  const handle = await driver.choose().catch((cause: unknown) => {
    throw chooserError(driver.api, cause);
  });
  if (!handle) throw cancelled();
  return handle;
}

/** Checks the caller's handle by a method and not by class, so that a mock passes. */
export function checkHandle<H>(
  name: string,
  handle: H | undefined,
  method: keyof H,
): H | undefined {
  return handle === undefined || typeof handle?.[method] === 'function'
    ? handle
    : invalid(name, `a handle with ${String(method)}()`, handle);
}
