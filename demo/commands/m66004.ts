import { m66004 } from 'web-vfd';
import { choice, code, flag, form, glyph, number, type Forms } from './form.js';

const { commands } = m66004;

const digit = number('Digit (0–15)', 0);
const slot = number('Slot (0–15)', 0);

export const forms: Forms<typeof commands> = {
  character: form('Character', 'Codes 20 to 7F, and 90 to DF.', commands.character, code('41')),
  moveTo: form('Position', 'The digit that is written next.', commands.moveTo, digit),
  autoIncrement: form(
    'Auto-increment',
    'Whether each character moves the position on.',
    commands.autoIncrement,
    flag('Increment'),
  ),
  digitLength: form(
    'Digit length',
    'How many digits are scanned.',
    commands.digitLength,
    number('Digits (9–16)', 16),
  ),
  dimmer: form(
    'Dimmer',
    'The share of its time for which a digit is lit.',
    commands.dimmer,
    choice('Sixteenths', [14, 12, 10, 8, 6, 4, 2, 1]),
  ),
  scanPeriod: form(
    'Scan period',
    'Each digit’s time, in oscillator cycles.',
    commands.scanPeriod,
    choice('Cycles', [128, 256]),
  ),
  cursorOn: form('Cursor on', 'Lights a digit’s cursor segment.', commands.cursorOn, digit),
  cursorOff: form('Cursor off', 'Puts it out again.', commands.cursorOff, digit),
  lamps: form(
    'All digits',
    'Lights everything or nothing, and keeps the characters.',
    commands.lamps,
    choice('Lamps', ['all-on', 'all-off', 'normal']),
  ),
  ports: form(
    'Output ports',
    'Sets the two spare pins.',
    commands.ports,
    flag('P0', 'high', 'low'),
    flag('P1', 'high', 'low'),
  ),
  defineGlyph: form('Define glyph', 'Stores a picture.', commands.defineGlyph, slot, glyph),
  showGlyph: form('Show glyph', 'Writes a stored picture.', commands.showGlyph, slot),
};
