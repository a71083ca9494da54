// A page may have other devices open, such as a receipt printer. A Display must leave those alone.
import { VfdError } from '../../../screen/error.js';
import type { Connection } from '../../transport.js';
import type { Handle } from '../driver.js';

/**
 * How many connections each handle has that are opening, open or closing. On a slow line, one can
 * still be closing when the next starts to open.
 */
const connections = new WeakMap<Handle, number>();
/**
 * The streams of ports that stayed open because their `close` failed. A port that the page opens
 * afterwards has a new stream. Other devices give no such proof, so they count as the page's.
 */
const leftOpen = new WeakSet<object>();

export function isOpenedByPage(handle: Handle): boolean {
  if (connections.get(handle)) return false;
  const { opened, writable } = handle;
  return !!(opened ?? writable) && !(writable && leftOpen.has(writable));
}

export function openedByPage(): VfdError {
  return new VfdError(
    'busy',
    "This page's own code has the device open. If it is the display, close it or pass it as the transport's port or device.",
  );
}

/** Runs `open`, and counts the handle as the library's until the connection has closed. */
export async function openAsOurs(
  handle: Handle,
  open: () => Promise<Connection>,
): Promise<Connection> {
  const count = (change: number): unknown =>
    connections.set(handle, (connections.get(handle) ?? 0) + change);
  count(1);
  try {
    const connection = await open();
    const close = async (): Promise<void> => {
      try {
        await connection.close();
      } catch (error) {
        if (handle.writable) leftOpen.add(handle.writable);
        throw error;
      } finally {
        count(-1);
      }
    };
    return { ...connection, close };
  } catch (error) {
    count(-1);
    throw error;
  }
}
