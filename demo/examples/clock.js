import { bigDigits } from 'web-vfd';

/** @param {import('web-vfd').Display} display */
export function clock(display) {
  // Big digits are drawn with glyphs, which not every display has.
  const isBig =
    display.module.rows > 1 && display.features.glyphSlots > 0;

  function draw() {
    const now = new Date();
    const time = now.toTimeString().slice(0, 8);
    const date = now.toDateString();
    const lines = isBig ? [...bigDigits(time), '', date] : [time, date];
    // Only the cells that changed are sent, so drawing often is free.
    display.show(lines.map((line) => ({ center: line })));
  }

  draw();
  const timer = setInterval(draw, 200);
  return () => clearInterval(timer);
}
