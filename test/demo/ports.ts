import { FakeSerialPort } from '../transports/fakes/serial-port.js';

/** An adapter that lacks a rate. Chromium reports that just as it reports a busy port. */
export function portWithout(baudRate: number) {
  const port = new FakeSerialPort();
  const open = port.open.bind(port);
  port.open = (options) => {
    port.refuses = options.baudRate === baudRate;
    return open(options);
  };
  return port;
}
