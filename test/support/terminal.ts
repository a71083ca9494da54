import { startPython } from './python.js';

export type Terminal = Awaited<ReturnType<typeof openTerminal>>;

/** A raw pseudo-terminal. A program opens `path`, and the test plays the device at the far end. */
export async function openTerminal(onData: (data: Buffer) => void) {
  const python = startPython(new URL('terminal.py', import.meta.url));
  python.events.on('data', (hex) => onData(Buffer.from(hex, 'hex')));
  return {
    path: await python.call<string>('path'),
    write: (data: ArrayLike<number>) =>
      python.call('write', Buffer.from(Array.from(data)).toString('hex')),
    /** While it is held the kernel takes no byte, as when a module keeps CTS low. */
    hold: (held: boolean) => python.call('hold', held),
    /** While it is locked nobody can open it, as when another program has the port. */
    lock: (locked: boolean) => python.call('lock', locked),
    /** Parity is missing because Linux clears it on a pseudo-terminal. */
    settings: () =>
      python.call<{ baudRate: number; stopBits: number; rtsCts: boolean }>('settings'),
    close: python.stop,
  };
}
