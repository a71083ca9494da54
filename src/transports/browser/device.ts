import { VfdError } from '../../screen/error.js';
import { atMost } from '../../timers.js';
import type { Connection, Device } from '../transport.js';
import { eventSource, listen } from './api.js';
import { held, type Driver, type Handle } from './driver.js';
import { asVfdError, deviceLost } from './errors.js';
import { track } from './tracker.js';

const CLOSE_TIME = 500;

/** The device behind a handle, and behind each handle that replaces it after a replug. */
export function deviceFor<H extends Handle>(driver: Driver<H>, first: H): Device {
  const tracker = track(driver, first);

  async function open(onLost: (cause?: unknown) => void): Promise<Connection> {
    const handle = await tracker.locate();
    if (held.has(handle)) {
      throw new VfdError('busy', 'Another Display uses this device. Disconnect that one first.');
    }
    held.add(handle);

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
      held.delete(handle);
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

  return {
    open,
    watch: (onPlug) => listen(eventSource(driver.api), 'connect', () => onPlug()),
    forget: async () => tracker.handle.forget?.(),
  };
}
