import { describe, expect, it } from 'vitest';
import { escpos, m202md20cy, m0420sd, m66004, svc2004a } from '../../../src/index.js';
import { dotsOf } from '../../../src/text/font/font.js';
import { shown } from '../shown.js';

/** As an emoji keyboard types them, so some end in a variation selector. */
const USUAL = {
  weather: '☀️ 🌤️ ⛅ ☁️ 🌦️ 🌧️ ⛈️ 🌨️ ❄️ 🌫️ 💨 🌪️ 🌙 🌡️ 💧 ☔',
  media: '🔇 🔈 🔉 🔊 🎵 🎶 ▶️ ⏸️ ⏹️ 🔀 🔁 🎧 🎤 📻 📺 📷',
  'the home': '🏠 💡 🔔 🔕 🚪 🪟 🔒 🔓 🔑 🔥 🚗 🗑️ 📦 🚿 ☕ 👤',
  'batteries and networks': '🔋 🪫 🔌 ⚡ ⏻ 📶 🛜 📡 🌐 🔗 💻 📱 📞 ✉️ 📧 💬',
  arrows: '← ↖ ↑ ↗ → ↘ ↓ ↙ ⬅️ ↖️ ⬆️ ↗️ ➡️ ↘️ ⬇️ ↙️',
  status: '✅ ❌ ⚠️ ⛔ ❗ ⏰ 🕒 ⏳ 📅 ⚙️ 🔄',
};

describe.each(Object.entries(USUAL))('the icons for %s', (_, list) => {
  const icons = list.split(' ');

  it.each([m202md20cy, m0420sd, svc2004a, m66004])('each light one cell of $id', async (module) => {
    const { display, line } = await shown(icons.join(''), { module });
    expect(display.degraded).toEqual([]);
    expect(line).toBe(icons.join('').replaceAll('\ufe0f', ''));
    for (const { dots } of display.state.cells.slice(0, icons.length)) expect(dots).toContain('#');
  });

  it('are no question marks where nothing can be drawn', async () => {
    const { line } = await shown(icons.join(''), { module: escpos });
    expect(line).toMatch(/^[^?]{11,}$/);
  });
});

it('shows an emoji with the picture that fits it', () => {
  expect(Array.from('🎵🎶✅❌➡🌞☔', dotsOf)).toEqual(Array.from('♪♫✓✗→☀☂', dotsOf));
});

it('keeps opposites apart', () => {
  const pictures = Array.from('🔋🪫🔒🔓🔔🔕🔊🔇✅❌←↖↑↗→↘↓↙', dotsOf);
  expect(new Set(pictures).size).toBe(pictures.length);
});

it('leaves rising and falling, and yes and no, apart in ASCII', async () => {
  expect((await shown('1↗2 3↘4 ✅ ❌ 🏠', { module: escpos })).line).toBe('1^2 3v4 v x *');
});

it('asks transliterate for an icon that would be only a star', async () => {
  const options = { transliterate: () => 'home' };
  expect((await shown('🏡 ★', { module: escpos, options })).line).toBe('home *');
  expect((await shown('🏡 ★', { options })).line).toBe('🏡 ★');
});
