import { bar } from 'web-vfd';

const TITLE = 'Gymnopédie No. 1, lent et douloureux';
const SECONDS = 185;

/** @param {import('web-vfd').Display} display */
export function player(display) {
  let played = 0;

  function draw() {
    const now = played++ % SECONDS;
    const seconds = String(now % 60).padStart(2, '0');
    const time = `${Math.floor(now / 60)}:${seconds}`;
    const rows = [
      { left: TITLE, right: time },
      ['▶ ', bar(now / SECONDS)],
      '♫ Erik Satie',
      '★★★★☆',
    ];
    // The title runs on through each update, and the time stays still.
    display.show(rows, { overflow: 'scroll' });
  }

  draw();
  const timer = setInterval(draw, 1000);
  return () => {
    clearInterval(timer);
    display.show(display.state.lines);
  };
}
