import { marquee } from 'web-vfd';

const NEWS = 'Type on this glass, or connect a real one →';

/** @param {import('web-vfd').Display} display */
export function welcome(display) {
  const { rows, columns } = display.module;
  const title = { left: 'web-vfd', right: `${columns}×${rows}` };
  const ticker = marquee(NEWS, { interval: 220, gap: 6, pause: 900 });
  const lines = [title, 'Vacuum fluorescent', 'light, from a page'];

  display.show([...lines.slice(0, rows - 1), ticker]);
  // A marquee runs until it is replaced, here by a still of itself.
  return () => display.show(display.state.lines);
}
