import { bigDigits } from 'web-vfd';

/** @param {import('web-vfd').Display} display */
export function clock(display) {
  // Big digits are drawn with glyphs, which not every display has.
  const isBig =
    display.module.rows > 1 && display.features.glyphSlots > 0;
  const rows = display.module.rows < 4 ? 2 : 4;

  // The display calls this each second, and sends only what changed.
  display.show(() => {
    const now = new Date();
    const time = now.toTimeString().slice(0, 8);
    const lines = isBig
      ? bigDigits(time.slice(0, 5), { rows, style: 'bold' })
      : [time, now.toDateString()];
    return lines.map((line) => ({ center: line }));
  });
}
