import { UNKNOWN } from '../../core/charset.js';
import { katakana } from '../../code-pages/epson.js';
import { cp858, cp866 } from '../../code-pages/ibm.js';
import { codePage, unlistedPage } from '../../code-pages/selection.js';
import { command } from '../../kit/command.js';
import { oneOfBytes, type Parameter } from '../../kit/parameters.js';
import type { ModuleTable } from '../../kit/definition.js';
import { BLANK } from '../../core/memory.js';
import { SIZE } from '../../families/pole/parameters.js';
import { commands, ESC } from './commands.js';

/** Every byte below 20 is a character too, apart from 1B. Their pictures are not known. */
const lowCode: Parameter<[code: number]> = {
  length: 1,
  encode: (code) => [code],
  decode: ([code = ESC]) => (code < BLANK.code && code !== ESC ? [code] : undefined),
};

export const definition: ModuleTable<typeof commands> = {
  id: 'ncr597x',
  name: 'NCR 597x display',
  ...SIZE,
  // The XR7's built-in display. Its one known driver waits 3 ms between reports.
  hid: {
    vendorId: 0x0404,
    productId: 0x035f,
    report: { size: 1, header: [], counted: false, pause: 3 },
  },
  rowEnd: 'wraps',
  screenEdge: 'wraps',
  stepsWrap: true,
  codePages: [
    codePage('cp858', 0x20, cp858()),
    // A Japanese page may have a yen sign and an overline in place of \ and ~.
    { ...codePage('katakana', 0x21, katakana()), unsure: [0x5c, 0x7e] },
    codePage('cp866', 0x22, cp866()),
    unlistedPage(),
  ],
  commands,
  withheld: {
    character: command([lowCode], 'character'),
    escapedCharacter: command([ESC, oneOfBytes('', [ESC])], 'character'),
    query: command([ESC, oneOfBytes('', [0x18, 0x19])]),
  },
  safe: [
    ...['clear', 'displayOn', 'cursor', 'screenSaver', 'blink', 'brightness', 'codePage'],
    ...['moveTo', 'left', 'right', 'up', 'down'],
  ],
  registers: { screenSaver: 'dark', blink: false, activity: 'none' },
  needs: { screenSaver: 'off' },
  look: (code, { blink }) => ({
    ...(code === ESC && { character: UNKNOWN }),
    ...(blink && { blinking: true, modes: { blink } }),
  }),
  dialect: (derived) => ({
    mixesTables: true,
    // A space ends any half-sent command. As an argument it is a harmless move, a brightness that
    // does not exist, or the first page.
    filler: [BLANK.code],
    // In a repaint the space would show. After half a command, this leaves at worst a wrong cell.
    repaint: { filler: commands.screenSaver('off') },
    isBusy: ({ registers }) => registers.activity !== 'none',
    // Lighting the screen comes first, as it also ends the character test.
    reset: () => [...commands.displayOn(), ...derived.prepare, ...commands.clear()],
    rest(reason, { registers }) {
      if (reason === 'sleep') return commands.displayOff();
      // As at power-on, unless raw bytes have chosen a saver.
      return registers.screenSaver === 'off' ? commands.screenSaver('dark') : [];
    },
    put: ({ code }) => (code === ESC ? [ESC, ESC] : [code]),
    rewrite: (cell, memory) =>
      derived.rewrite?.(cell, memory) ?? (cell.code === ESC ? [ESC, ESC] : undefined),
  }),
};
