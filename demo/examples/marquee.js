import { marquee } from 'web-vfd';

const NEWS = 'Type on this glass, in your own language →';

/** @param {import('web-vfd').Display} display */
export function welcome(display) {
  const { rows, columns } = display.module;
  const title = { left: 'web-vfd', right: `${columns}×${rows}` };
  const lines = [title, 'Vacuum fluorescent', 'light, from a page'];
  const above = lines.slice(0, rows - 1);
  const ticker = marquee(NEWS, { interval: 220, gap: 6, pause: 900 });

  // A marquee runs until another screen replaces it.
  display.show([...above, ticker]);
}
