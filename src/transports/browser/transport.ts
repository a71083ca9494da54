import { invalid } from '../../screen/arguments.js';
import type { Wiring } from '../../screen/wiring.js';
import { recipes } from '../same.js';
import type { Device, Transport } from '../transport.js';
import { obstacle } from './api.js';
import { isFree } from './claim.js';
import { deviceFor, watch } from './device.js';
import { granted, type Driver, type Handle } from './driver.js';
import { cancelled, chooserError } from './errors.js';
import { pickAmong, type Picker } from './pick.js';

export type { Picker };

/** What else a transport's factory was given. */
interface Recipe<H> {
  /** The factory's own name. */
  readonly name: string;
  readonly pick?: Picker<H> | undefined;
  /** All its other options, checked, as plain data in a fixed order. */
  readonly settings?: unknown;
}

/**
 * The three ways in: the chooser, an earlier grant, and the caller's `own` handle.
 *
 * @param driverFor - Throws if it cannot reach such a module.
 */
export function browserTransport<H extends Handle>(
  own: H | undefined,
  driverFor: (wiring: Wiring) => Driver<H>,
  { name, pick, settings }: Recipe<H>,
): Transport {
  if (pick !== undefined && typeof pick !== 'function') invalid('pick', 'a function', pick);
  // A replug ends the caller's handle, so each look must build on what the earlier ones saw.
  const followed = new WeakMap<Wiring, Device>();
  const transport: Transport = {
    async request(wiring) {
      const driver = driverFor(wiring);
      return deviceFor(driver, own ?? (await choose(driver)), pick);
    },
    async find(wiring) {
      const driver = driverFor(wiring);
      if (own) {
        if (!followed.has(wiring)) followed.set(wiring, deviceFor(driver, own, pick));
        return followed.get(wiring);
      }
      const suits = (handle: H): boolean => driver.suits(handle) && isFree(handle);
      const found = await pickAmong((await granted(driver)).filter(suits), pick);
      return found && deviceFor(driver, found, pick, true);
    },
    watch: (onChange, wiring) => watch(driverFor(wiring).api, onChange),
  };
  recipes.set(transport, [name, own, pick, JSON.stringify(settings)]);
  return transport;
}

async function choose<H extends Handle>(driver: Driver<H>): Promise<H> {
  const error = obstacle(driver.api);
  if (error) throw error;
  const handle = await driver.choose().catch((cause: unknown) => {
    throw chooserError(driver.api, cause);
  });
  if (!handle) throw cancelled();
  return handle;
}

/** Checks the caller's handle by a method and not by class, so that a stand-in passes. */
export function ownHandle<H>(name: string, handle: H | undefined, method: keyof H): H | undefined {
  return handle === undefined || typeof handle?.[method] === 'function'
    ? handle
    : invalid(name, `a handle with ${String(method)}()`, handle);
}
