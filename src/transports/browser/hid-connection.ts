import { timersRunLate } from '../../alarms.js';
import { inRange } from '../../screen/arguments.js';
import type { Wiring } from '../../screen/wiring.js';
import { sleep } from '../../timers.js';
import { packets } from '../bytes.js';
import type { Connection } from '../transport.js';
import { REPORT_SIZE, sendReport } from './hid-driver.js';

type ReportFormat = NonNullable<NonNullable<Wiring['hid']>['report']>;

const FUTABA_REPORT: ReportFormat = { size: REPORT_SIZE, header: [] };
/** A report's count is one byte. */
const LARGEST_COUNT = 255;

/** Checks a module's report format, and returns a function that connects to an open device. */
export function hidConnection(format = FUTABA_REPORT): (device: HIDDevice) => Connection {
  const { size, header, counted = true, pause = 0 } = format;
  const free = size - header.length - (counted ? 1 : 0);
  inRange('The number of data bytes in a HID report', free, 1, LARGEST_COUNT);
  // With no count, the device could not tell data from padding, so a report carries one byte.
  const room = counted ? free : 1;

  return (device) => {
    let nextReportAt = 0;
    return {
      // USB checks each report, and resends a damaged one. A device that needs a pause may still
      // drop a report after it has taken it.
      reliable: pause === 0,
      async write(commands) {
        for (const packet of packets(commands, room)) {
          if (pause > 0) await waitUntil(nextReportAt);
          const count = counted ? [packet.length] : [];
          await sendReport(device, [...header, ...count, ...packet], size);
          nextReportAt = performance.now() + pause;
        }
      },
      close: async () => device.close(),
    };
  };
}

/**
 * Waits a few milliseconds. At one timer a second, a screen of 40 reports would take 40 s. So a
 * hidden tab that has no alarms passes the time with messages, which are not slowed down.
 */
async function waitUntil(time: number): Promise<void> {
  for (let left; (left = time - performance.now()) > 0;) {
    await (timersRunLate() ? nextTask() : sleep(Math.ceil(left)));
  }
}

function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(0);
  });
}
