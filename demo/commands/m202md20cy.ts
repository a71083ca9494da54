import { m202md20cy } from 'web-vfd';
import { choice, code, columns, flag, form, glyph, number, oneByte } from './form.js';
import type { Field, Forms } from './form.js';

const { commands } = m202md20cy;

type Message = Exclude<Parameters<typeof commands.scroll>[0], string>;

const message: Field<Message> = {
  label: 'Message',
  initial: 'Hello from the module{pause 1000}{clear}',
  kind: 'long',
  read: (text) =>
    text.split(/\{([^}]*)\}/).map((part, index) => {
      if (index % 2 === 0) return part;
      if (part === 'clear') return { clear: true };
      return part.startsWith('pause') ? { pause: Number(part.slice(5)) } : oneByte(part);
    }),
};

const cell = number('Cell (0–39)', 0);
const slot = number('Slot (0–15)', 0);

export const forms: Forms<typeof commands> = {
  character: form('Character', 'Writes a ROM code, 20 to FF.', commands.character, code('41')),
  moveTo: form('Position', 'DP. Cells count row by row.', commands.moveTo, cell),
  backspace: form('Back space', 'BS. Moves left and blanks that cell.', commands.backspace),
  tab: form('Tab', 'HT. Moves right.', commands.tab),
  clear: form('Clear', 'CLR. Also ends blinking and scrolling.', commands.clear),
  reset: form('Reset', 'RST. Keeps the glyphs.', commands.reset),
  brightness: form(
    'Dimming',
    'DIM. Six levels.',
    commands.brightness,
    choice('Percent', [100, 80, 60, 40, 20, 0]),
  ),
  cursor: form(
    'Cursor',
    'DC. An underline at the write position.',
    commands.cursor,
    choice('Style', ['blink', 'on', 'off']),
  ),
  blink: form(
    'Blink',
    'BLK. Starts or stops a run of cells.',
    commands.blink,
    cell,
    number('Count', 7),
    flag('Blinking'),
  ),
  scroll: form(
    'Scroll',
    'SCR. Up to 60 bytes, with {pause 500}, {clear} or a code such as {C4}. Only row 1, leftwards, is confirmed.',
    (parts, row, direction, interval) => commands.scroll(parts, { row, direction, interval }),
    message,
    choice('Row', [1, 0]),
    choice('Direction', ['left', 'right']),
    number('Step (ms)', 200),
  ),
  allOn: form('All on', 'ALD. Lights everything until a reset.', commands.allOn),
  bars: form('Bars', 'BAR. The marks under the first row.', commands.bars, columns),
  triangles: form('Triangles', 'TRI. The marks under the second.', commands.triangles, columns),
  period: form('Period', 'PRD. A character with its period.', commands.period, code('31')),
  comma: form('Comma', 'CMA. A character with its comma.', commands.comma, code('32')),
  periodAndComma: form(
    'Period and comma',
    'PAC. A character with both.',
    commands.periodAndComma,
    code('33'),
  ),
  cyrillicFont: form('Cyrillic table', 'DC1. In force at power-on.', commands.cyrillicFont),
  katakanaFont: form('Katakana table', 'DC2.', commands.katakanaFont),
  europeanFont: form('European table', 'DC3.', commands.europeanFont),
  defineGlyph: form('Define glyph', 'UDF. Stores a picture.', commands.defineGlyph, slot, glyph),
  showGlyph: form('Show glyph', 'DUF. Writes a stored picture.', commands.showGlyph, slot),
};
