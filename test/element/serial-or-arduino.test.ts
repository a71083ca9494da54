import { expect, test } from 'vitest';
import { serialOrArduino } from '../../src/element/controls/serial-or-arduino.js';
import { Display, svc2004a } from '../../src/index.js';
import { settle } from '../support/wire.js';
import { installApi } from '../transports/fakes/api.js';
import { FakeArduino } from '../transports/fakes/arduino.js';
import { useFakeClock } from '../transports/helpers.js';

useFakeClock();

test.each([false, 'kitchen'])(
  'the next visit keeps the choice (remember: %s)',
  async (remember) => {
    const port = Object.assign(new FakeArduino(), { greeting: 'web-vfd parallel 1' });
    installApi('serial').choice = port;

    for (const [button, baudRate] of [
      ['arduino', 115200],
      ['serial', 1200],
    ] as const) {
      const first = new Display(svc2004a);
      await settle(first.connect(serialOrArduino({ remember })[button]));
      await settle(first.disconnect());

      const next = new Display(svc2004a);
      const { serial, arduino } = serialOrArduino({ remember });
      for (const transport of [serial, arduino]) await settle(next.reconnect(transport));
      expect([next.status, port.options.baudRate]).toEqual(['connected', baudRate]);
      await settle(next.disconnect());
    }
  },
);
