import { bigDigits } from 'web-vfd';

/** @param {import('web-vfd').Display} display */
export function clock(display) {
  // Big digits are drawn with glyphs, which not every display has.
  const isBig =
    display.module.rows > 1 && display.features.glyphSlots > 0;
  const rows = display.module.rows < 4 ? 2 : 4;

  function draw() {
    const now = new Date();
    const time = now.toTimeString().slice(0, 8);
    const lines = isBig
      ? bigDigits(time.slice(0, 5), { rows, style: 'bold' })
      : [time, now.toDateString()];
    // Only the cells that changed are sent, so drawing often is free.
    display.show(lines.map((line) => ({ center: line })));
  }

  draw();
  const timer = setInterval(draw, 200);
  return () => clearInterval(timer);
}
