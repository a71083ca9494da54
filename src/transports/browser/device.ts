import { VfdError } from '../../screen/error.js';
import { atMost } from '../../timers.js';
import type { Connection, Device } from '../transport.js';
import { eventSource, listen, type ApiName } from './api.js';
import { claim, onRelease } from './claim.js';
import type { Driver, Handle } from './driver.js';
import { asVfdError, deviceLost } from './errors.js';
import type { Picker } from './pick.js';
import { track } from './tracker.js';

const CLOSE_TIME = 500;

/** The device behind a handle, and behind each handle that replaces it after a replug. */
export function deviceFor<H extends Handle>(
  driver: Driver<H>,
  first: H,
  pick?: Picker<H>,
  wasListed?: boolean,
): Device {
  const tracker = track(driver, first, pick, wasListed);

  async function open(onLost: (cause?: unknown) => void): Promise<Connection> {
    const handle = await tracker.locate();
    const release = await claim(driver, handle);

    let connection: Connection | undefined;
    let loss: VfdError | undefined;
    let live = false;
    const lose = (cause?: unknown): void => {
      if (loss) return;
      loss = cause instanceof VfdError ? cause : deviceLost(cause);
      if (live) onLost(loss);
    };
    const stopObserving = tracker.observe();
    // A port of the caller's own make has no API above it for its event to bubble to.
    const stops = [eventSource(driver.api), handle].map((source) =>
      listen(source, 'disconnect', (gone) => {
        if (gone === handle) lose();
      }),
    );
    const close = async (): Promise<void> => {
      live = false;
      for (const stop of stops) stop();
      await atMost(CLOSE_TIME, Promise.allSettled([connection?.close(), stopObserving()]));
      await release(!!connection);
    };

    try {
      connection = await driver.open(handle, lose);
      if (loss) throw loss;
      live = true;
      return { ...connection, close };
    } catch (error) {
      await close();
      // An unplug explains a failure better than the error that it caused.
      throw loss ?? asVfdError(error);
    }
  }

  async function forget(): Promise<void> {
    const present = await tracker.locate().catch(() => undefined);
    await tracker.handle.forget?.();
    if (!present && driver.keepsGrant?.(tracker.handle)) {
      throw new VfdError(
        'device-lost',
        'The device is away, so its grant may remain. Plug it in and forget() again, or see the site settings.',
      );
    }
  }

  return { open, forget, watch: (onPlug) => watch(driver.api, onPlug) };
}

/** Reports when a device is plugged in or set free. Returns a function to stop. */
export function watch(api: ApiName, onChange: () => void): () => void {
  const report = (): void => onChange();
  const stops = [listen(eventSource(api), 'connect', report), onRelease(report)];
  return () => stops.forEach((stop) => stop());
}
