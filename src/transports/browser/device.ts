import { VfdError } from '../../screen/error.js';
import { atMost } from '../../timers.js';
import type { Connection, Device } from '../transport.js';
import { eventSource, listen } from './api.js';
import { takeOwnership } from './ownership/owner.js';
import type { Driver, Handle } from './driver.js';
import { asVfdError, deviceLost } from './errors.js';
import { isOpenedByPage, openAsOurs, openedByPage } from './ownership/opened-by-page.js';
import type { Recorder } from './remember.js';
import { onPlug, track, type TrackerOptions } from './tracker.js';
import { WatchList } from './watch-list.js';

/** A close that hangs must not keep the device from other tabs. Most take under 200 ms. */
const CLOSE_TIME = 500;

export interface DeviceOptions<H> extends TrackerOptions<H> {
  /** The handle that the caller passed in. Only this one may be used while the page has it open. */
  readonly callersHandle?: H | undefined;
  readonly record?: Recorder | undefined;
  /**
   * The watchers of the transport that found the device. A chosen device has none, so it opens at
   * once.
   */
  readonly transportWatchers?: WatchList;
}

/** The device behind a handle, and behind each handle that replaces it after a replug. */
export function deviceFor<H extends Handle>(
  driver: Driver<H>,
  first: H,
  options: DeviceOptions<H>,
): Device {
  let { record } = options;
  const tracker = track(driver, first, options);
  const watchers = new WatchList();
  const noteTwins = (): Promise<void> =>
    tracker.noteTwins().then(() => record?.(tracker.twinCount));

  async function open(onLost: (cause?: unknown) => void): Promise<Connection> {
    const handle = await tracker.locate().finally(() => record?.(tracker.twinCount));
    const ownership = await takeOwnership(
      driver,
      handle,
      watchers.priority ?? options.transportWatchers?.priority,
    );

    let connection: Connection | undefined;
    let loss: VfdError | undefined;
    let isLive = false;
    const lose = (cause?: unknown): void => {
      if (loss) return;
      loss = cause instanceof VfdError ? cause : deviceLost(cause);
      if (isLive) onLost(loss);
    };
    // The event of a mock port has no `navigator.serial` to bubble to, so listen on both.
    const stops = [eventSource(driver.api), handle].map((source) =>
      listen(source, 'disconnect', (gone) => {
        if (gone === handle) lose();
      }),
    );
    stops.push(onPlug(driver.api, () => void noteTwins()));
    const close = async (): Promise<void> => {
      isLive = false;
      // A twin that was granted meanwhile raised no event, so take a last look.
      await atMost(CLOSE_TIME, Promise.allSettled([connection?.close(), noteTwins()]));
      for (const stop of stops) stop();
      await ownership.release(watchers.priority);
    };

    try {
      if (handle !== options.callersHandle && isOpenedByPage(handle)) throw openedByPage();
      connection = await openAsOurs(handle, () => driver.open(handle, lose));
      ownership.confirm();
      await record?.(tracker.twinCount, true);
      if (loss) throw loss;
      isLive = true;
      return { ...connection, close };
    } catch (error) {
      await close();
      // An unplug explains a failure better than the error that it caused.
      throw loss ?? asVfdError(error);
    }
  }

  async function forget(): Promise<void> {
    record = undefined;
    const present = await tracker.locate().catch(() => undefined);
    await tracker.handle.forget?.();
    if (!present && driver.keepsGrant?.(tracker.handle)) {
      throw new VfdError(
        'device-lost',
        'The device is unplugged, so its permission may remain. Plug it in and call forget() again, or use the site settings.',
      );
    }
  }

  return { open, forget, watch: (onChange) => watchers.add(driver.api, onChange) };
}
