import { bar, verticalBars } from 'web-vfd';

/** A made-up signal, from 0 to 1. @param {number} channel */
function level(channel) {
  const time = performance.now() / 1000;
  const slow = Math.sin(1.3 * time + 0.5 * channel);
  const fast = Math.sin(3.1 * time - 0.9 * channel);
  return 0.52 + 0.3 * slow + 0.16 * fast;
}

/** @param {import('web-vfd').Display} display */
export function meters(display) {
  const { rows, columns } = display.module;

  function draw() {
    const bands = Array.from({ length: columns }, (_, band) =>
      level(band),
    );
    const spectrum = rows > 2 ? verticalBars(bands, { rows: 2 }) : [];
    const left = ['L ', bar(level(0))];
    const right = ['R ', bar(level(2))];
    // On a slow line, frames are skipped. They never queue up.
    display.show([...spectrum, left, right]);
  }

  draw();
  const timer = setInterval(draw, 100);
  return () => clearInterval(timer);
}
