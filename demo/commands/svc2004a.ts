import { svc2004a } from 'web-vfd';
import { choice, code, form, glyph, number, type Forms } from './form.js';

const { commands } = svc2004a;

export const forms: Forms<typeof commands> = {
  character: form('Character', 'Writes a ROM code or a glyph.', commands.character, code('41')),
  moveTo: form('Position', 'DP. Row by row.', commands.moveTo, number('Cell (0–79)', 0)),
  backspace: form('Back space', 'BS. Moves left and blanks that cell.', commands.backspace),
  tab: form('Tab', 'HT. Moves right.', commands.tab),
  lineFeed: form('Line feed', 'LF. Moves down, or moves the rows up.', commands.lineFeed),
  carriageReturn: form('Carriage return', 'CR. To the row’s first cell.', commands.carriageReturn),
  reset: form('Reset', 'RST. Clears the screen and keeps the glyphs.', commands.reset),
  writeMode: form(
    'Write mode',
    'DC1, DC2. What happens after the last cell.',
    commands.writeMode,
    choice('Mode', ['normal', 'scroll']),
  ),
  brightness: form(
    'Dimming',
    'DIM. Four levels.',
    commands.brightness,
    choice('Percent', [100, 60, 40, 20]),
  ),
  cursor: form(
    'Cursor',
    'DC5, DC3, DC4.',
    commands.cursor,
    choice('Style', ['blink', 'on', 'off']),
  ),
  europeanFont: form('European table', 'FA.', commands.europeanFont),
  katakanaFont: form('Katakana table', 'FB.', commands.katakanaFont),
  defineGlyph: form(
    'Define glyph',
    'UDF. A control code that holds a glyph loses its function.',
    commands.defineGlyph,
    code('00'),
    glyph,
  ),
};
