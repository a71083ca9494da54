import { bigDigits } from 'web-vfd';

/** @param {import('web-vfd').Display} display */
export function clock(display) {
  const { rows } = display.module;

  function draw() {
    const now = new Date();
    const time = now.toTimeString().slice(0, 8);
    const lines =
      rows > 1 ? [...bigDigits(time), '', now.toDateString()] : [time];
    // Only the cells that changed are sent, so drawing often is free.
    display.show(lines.map((line) => ({ center: line })));
  }

  draw();
  const timer = setInterval(draw, 200);
  return () => clearInterval(timer);
}
