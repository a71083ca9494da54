import { bigDigits } from 'web-vfd';

/** @param {import('web-vfd').Display} display */
export function clock(display) {
  const { rows } = display.module;

  function draw() {
    const time = new Date().toTimeString().slice(0, 8);
    const lines =
      rows === 1 ? [time] : bigDigits(time, { rows: rows < 4 ? 2 : 4 });
    // Only the cells that changed are sent, so drawing often is free.
    display.show(lines.map((line) => ({ center: line })));
  }

  draw();
  const timer = setInterval(draw, 200);
  return () => clearInterval(timer);
}
