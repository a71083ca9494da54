import { arduinoBridge } from '../../transports/arduino-bridge.js';
import type { LineOptions } from '../../transports/framing.js';
import { webSerial } from '../../transports/serial.js';
import type { Transport } from '../../transports/transport.js';

/** The `remember` name for the Arduino of a page that remembers nothing itself. */
const ARDUINO = 'vfd-display Arduino';

/**
 * The two transports for a module with a serial and a parallel input. Both use a serial port.
 *
 * Without `remember`, each would take the only granted port at the next visit. A serial line gets
 * no answers, so it would say "Connected" to an Arduino while the glass stays dark. The choice of
 * an Arduino is therefore always remembered, until a serial port is chosen.
 */
export function serialOrArduino(options: LineOptions & { readonly remember: boolean | string }): {
  serial: Transport;
  arduino: Transport;
} {
  const serial = webSerial(options);
  if (options.remember) return { serial, arduino: arduinoBridge({ remember: options.remember }) };

  const arduino = arduinoBridge({ remember: ARDUINO });
  return {
    arduino,
    serial: {
      ...serial,
      async request(wiring) {
        const device = await serial.request(wiring);
        await arduino.forgetChoice?.();
        return device;
      },
      async find(wiring, report) {
        return (await arduino.find?.(wiring)) ? undefined : serial.find?.(wiring, report);
      },
    },
  };
}
