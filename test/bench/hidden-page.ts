// The page's side of hidden.ts. Each measurement takes 12 s.
import { Display, escpos, marquee, webSerial } from 'web-vfd';
import { openPeer, RecordingPort } from './recording-port.js';

const SECONDS = 12;
const time = () => new Date().toLocaleTimeString('en-GB');

async function openOurs() {
  const display = new Display(escpos);
  await display.connect(webSerial({ port: new RecordingPort(), baudRate: 9600 }));
  return display;
}

/** The milliseconds from each call of `show` to its write, for a clock on the page's own timer. */
async function clock(show) {
  const delays = [];
  await new Promise<void>((done) => {
    const timer = setInterval(() => {
      const lines = [time(), ''];
      const start = performance.now();
      delays.push(show(lines).then(() => performance.now() - start));
      if (delays.length < SECONDS) return;
      clearInterval(timer);
      done();
    }, 1000);
  });
  return Promise.all(delays);
}

/** Records when the glass changes, until `isOver` says so. */
function changes(display, isOver) {
  const times = [];
  return new Promise((resolve) => {
    display.addEventListener('change', () => {
      times.push(performance.now());
      if (isOver(times)) resolve([...times]);
    });
  });
}

Object.assign(globalThis, {
  async ours() {
    const display = await openOurs();
    const delays = await clock((lines) => display.show(lines));

    await display.show(marquee('abcdefghijklmnopqrstuvwxyz', { interval: 250 }));
    // Half a step more, so that the last step is not a matter of a millisecond.
    const end = performance.now() + 1000 * SECONDS + 125;
    const steps = (await changes(display, (times) => times.at(-1) > end)).length - 1;

    await display.show('Total');
    void display.flash('Thank you', { duration: 1300 });
    const [shown, ended] = await changes(display, ({ length }) => length === 2);
    await display.disconnect();
    return { delays, steps, flash: ended - shown };
  },

  async peer() {
    const { port, show } = await openPeer(9600);
    const write = (lines) => new Promise((written) => ((port.onData = written), show(lines)));
    return { delays: await clock(write) };
  },
});
