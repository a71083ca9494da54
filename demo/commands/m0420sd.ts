import { m0420sd } from 'web-vfd';
import { choice, code, form, glyph, number, type Forms } from './form.js';

const { commands } = m0420sd;

export const forms: Forms<typeof commands> = {
  character: form('Character', 'Writes a ROM code or a glyph.', commands.character, code('41')),
  moveTo: form('Position', 'ESC H. Row by row.', commands.moveTo, number('Cell (0–79)', 0)),
  backspace: form('Back space', 'BS. Moves left.', commands.backspace),
  tab: form('Tab', 'HT. Moves right.', commands.tab),
  lineFeed: form('Line feed', 'LF. By the datasheet, clears the screen.', commands.lineFeed),
  home: form('Home', 'CH. Moves to the first cell.', commands.home),
  carriageReturn: form(
    'Carriage return',
    'CR. By the datasheet, moves to the first cell.',
    commands.carriageReturn,
  ),
  clear: form('Clear', 'CLR. The write position stays.', commands.clear),
  reset: form('Reset', 'ESC I. Forgets the glyphs too.', commands.reset),
  writeMode: form(
    'Write mode',
    'DC1, DC2, DC3. What happens at the last cell.',
    commands.writeMode,
    choice('Mode', ['normal', 'overwrite', 'scroll']),
  ),
  brightness: form(
    'Dimming',
    'ESC L. Four levels.',
    commands.brightness,
    choice('Percent', [100, 75, 50, 25]),
  ),
  cursor: form('Cursor', 'DC5, DC4.', commands.cursor, choice('Style', ['blink', 'off'])),
  cursorOff: form(
    'Cursor off',
    'The datasheet has three codes for it.',
    commands.cursorOff,
    choice('DC', [4, 6, 7]),
  ),
  blinkPeriod: form(
    'Blink period',
    'ESC T. From 30 to 7680, in thirties.',
    (period) => commands.blinkPeriod(period),
    number('Period (ms)', 600),
  ),
  europeanFont: form('European table', 'CT0.', commands.europeanFont),
  katakanaFont: form('Katakana table', 'CT1.', commands.katakanaFont),
  defineGlyph: form(
    'Define glyph',
    'ESC C. A control code that holds a glyph loses its function.',
    commands.defineGlyph,
    code('00'),
    glyph,
  ),
};
