import { Display, m0420sd } from '../../src/index.js';

/** A 20x4 with one table of ASCII and no glyph slots. */
export const asciiOnly = {
  ...m0420sd,
  id: 'ascii-only',
  tables: [
    { name: 'ascii', characters: m0420sd.tables[0].characters.replace(/[^ -~]/g, '\ufffd') },
  ],
  dialect: { ...m0420sd.dialect, slots: [] },
};

/** A display that has shown a screen, and its first row. */
export async function shown(screen, { module = m0420sd, options = {}, ...showOptions } = {}) {
  const display = new Display(module, options);
  await display.show(screen, showOptions);
  const lines = display.state.lines.map((line) => line.trimEnd());
  return { display, lines, line: lines[0] };
}
