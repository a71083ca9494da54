import { bar, bigDigits, blink } from 'web-vfd';

const TITLE = 'Gymnopédie No. 1, lent et douloureux';
const SECONDS = 185;

/** @param {import('web-vfd').Display} display */
export function panel(display) {
  const rows = display.module.rows < 4 ? 2 : 4;
  const start = Date.now();

  // Without the rows or glyphs for big digits, they are plain text.
  function clock() {
    const time = new Date().toTimeString().slice(0, 5);
    const digits = bigDigits(time, { rows, style: 'bold' });
    return digits.map((row) => ({ center: row }));
  }

  function player() {
    const played = ((Date.now() - start) / 1000) % SECONDS;
    return [TITLE, ['▶ ', bar(played / SECONDS)], '♫ Erik Satie'];
  }

  const weather = [
    { left: 'Now', right: '18 °C' },
    { left: 'Tonight', right: blink('Storm') },
  ];

  // The display calls the function of the page that shows each second.
  // The player stays until its title has scrolled to the end.
  display.rotate([clock, player, weather], { overflow: 'scroll' });
}
