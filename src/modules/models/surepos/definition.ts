import type { Runs } from '../../core/charset.js';
import { katakana } from '../../code-pages/epson.js';
import {
  cp437,
  cp850,
  cp852,
  cp855,
  cp857,
  cp858,
  cp862,
  cp863,
  cp865,
  cp866,
} from '../../code-pages/ibm.js';
import { selectPages, type PageNumbers } from '../../code-pages/selection.js';
import { command } from '../../kit/command.js';
import { oneOfBytes } from '../../kit/parameters.js';
import type { CodePage, ModuleTable } from '../../kit/definition.js';
import type { Memory } from '../../core/memory.js';
import { SIZE } from '../../families/pole/parameters.js';
import { commands, GLYPH_CODES, POWER_ON, singleGlyph, stopMarquee } from './commands.js';

const cp808 = (): Runs => ({ ...cp866(), 0xfd: '€' });

type Page =
  | 'cp437'
  | 'katakana'
  | 'cp808'
  | 'cp850'
  | 'cp852'
  | 'cp855'
  | 'cp857'
  | 'cp858'
  | 'cp862'
  | 'cp863'
  | 'cp865'
  | 'cp866';

export interface SureposOptions {
  /** The code pages that text may use besides CP437: IBM's list, or the number of each. */
  readonly codePages?: 'ibm' | PageNumbers<Page>;
}

/** Sources disagree on the pages 09 and 0A, so they are not here. */
const IBM = { cp437: 0, katakana: 1, cp858: 2, cp852: 3, cp855: 4, cp857: 5, cp862: 6, cp863: 7 };

/** A Japanese page may have a yen sign and an overline, and one driver says that 02 has no euro. */
const UNSURE: Partial<Record<string, number[]>> = { katakana: [0x5c, 0x7e], cp858: [0xd5] };

const withUnsureCells = (page: CodePage): CodePage => ({
  ...page,
  unsure: UNSURE[page.name] ?? page.unsure,
});

/** The commands that only one of the two command sets has. */
const ONLY_IN: Partial<Record<string, string>> = {
  codePage: 'ibm',
  defineGlyph: 'ibm',
  defineSingleGlyph: 'logic-controls',
  ignored: 'logic-controls',
};

/** These end the marquee, as characters do. */
const STEPS = ['backspace', 'tab', 'lineFeed', 'carriageReturn'];

/** One owner finds that every write shows the cursor again. */
const hideCursorAgain = ({ cursor }: Memory): Iterable<number> =>
  cursor === 'off' ? commands.cursor('off') : [];

export function definition({ codePages }: SureposOptions): ModuleTable<typeof commands> {
  const pages = {
    cp437,
    katakana,
    cp808,
    cp850,
    cp852,
    cp855,
    cp857,
    cp858,
    cp862,
    cp863,
    cp865,
    cp866,
  };
  return {
    id: 'surepos',
    name: 'IBM SurePOS display',
    ...SIZE,
    rowEnd: 'wraps',
    screenEdge: 'wraps',
    codePages: selectPages<Page>(
      {
        pages,
        usual: { ...IBM, cp865: 9, cp808: 10 },
        certain: { cp437: 0 },
        presets: { ibm: IBM },
      },
      codePages,
    ).map(withUnsureCells),
    commands,
    withheld: {
      // In Logic Controls mode, the codes of IBM's glyphs do nothing.
      ignored: command([oneOfBytes('', GLYPH_CODES)]),
    },
    safe: ['commandSet', 'writeMode', 'moveTo', 'cursor', 'brightness', 'codePage', 'defineGlyph'],
    registers: POWER_ON,
    needs: { commandSet: 'ibm' },
    // A glyph that was never defined is blank.
    look: (code) => (code < 0x20 ? { character: ' ' } : undefined),
    hears: ({ registers }, name = '') =>
      (ONLY_IN[name] ?? registers.commandSet) === registers.commandSet,
    admits(memory, name) {
      if (name === undefined || STEPS.includes(name)) stopMarquee(memory);
      return true;
    },
    dialect: (derived) => ({
      // 00 starts a command here. 0D also ends a marquee's text, and nine finish a glyph.
      filler: Array<number>(9).fill(0x0d),
      isBusy: (memory) => !!memory.scroll || singleGlyph(memory) !== undefined,
      reset: () => [...commands.reset(), ...derived.prepare, ...commands.cursor('off')],
      // After a power cut, Logic Controls mode would misread a definition. And one owner suspects
      // that a definition brings back the power-on modes.
      define: (slot, dots) => [
        ...commands.commandSet('ibm'),
        ...derived.define(slot, dots),
        ...derived.prepare,
      ],
      afterWriting: hideCursorAgain,
      resume: (memory) => [...derived.resume(memory), ...hideCursorAgain(memory)],
    }),
  };
}
