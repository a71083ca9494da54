import { bar } from 'web-vfd';

const TITLE = 'Gymnopédie No. 1, lent et douloureux';
const SECONDS = 185;

/** @param {import('web-vfd').Display} display */
export function player(display) {
  let played = 0;

  function rows() {
    const seconds = String(played % 60).padStart(2, '0');
    const time = `${Math.floor(played / 60)}:${seconds}`;
    return [
      { left: TITLE, right: time },
      ['▶ ', bar(played / SECONDS)],
      '♫ Erik Satie',
      '★★★★☆',
    ];
  }

  // An update does not restart the title. The time does not scroll.
  const draw = () => display.show(rows(), { overflow: 'scroll' });
  draw();
  const timer = setInterval(() => {
    played = (played + 1) % SECONDS;
    draw();
  }, 1000);
  return () => clearInterval(timer);
}
