/** A stand-in for a `SerialPort` that takes every write at once, as Chromium's does. */
export class RecordingPort {
  bytes = 0;
  onData: ((data: Uint8Array) => void) | undefined;
  /** When the last byte will have left a real line. */
  sentAt = 0;
  byteTime = 0;

  getInfo = () => ({});
  close = async () => {};

  async open({ baudRate, parity }) {
    this.byteTime = ((parity === 'none' ? 10 : 11) * 1000) / baudRate;
    this.writable = new WritableStream({
      write: (data) => {
        const { length } = data;
        this.onData?.(data);
        this.bytes += length;
        this.sentAt = Math.max(this.sentAt, performance.now()) + length * this.byteTime;
      },
    });
  }
}

/** `@point-of-sale/webserial-customer-display`, which drives 20x2 displays, on a recording port. */
export async function openPeer(baudRate, language = 'digipos') {
  const port = new RecordingPort();
  const serial = { addEventListener() {}, requestPort: async () => port };
  Object.defineProperty(globalThis, 'navigator', { value: { serial }, configurable: true });
  // Its package exports only for browsers, hence the path.
  const { default: Peer } =
    await import('../../node_modules/@point-of-sale/webserial-customer-display/dist/webserial-customer-display.esm.js');
  const peer = new Peer({ language, baudRate });
  await peer.connect();
  delete globalThis.navigator;
  return { port, show: (lines) => peer.line(lines), clear: () => peer.clear() };
}
