/** The glyph that each datasheet works through, and the five bytes that it gives for it. */
export const WORKED_GLYPHS = {
  m202md20cy: {
    rows: ['#####', '#....', '#....', '####.', '#....', '#....', '#....'],
    pattern: 'FC 21 E8 42 00',
  },
  m0420sd: {
    rows: ['.####', '#....', '#....', '.###.', '....#', '....#', '####.'],
    pattern: '3E 04 07 E1 03',
  },
  svc2004a: {
    rows: ['..##.', '.#...', '###..', '.#...', '###..', '.#..#', '..##.'],
    pattern: '32 38 8E 24 C0',
  },
  m66004: {
    rows: ['#####', '#....', '#....', '####.', '#....', '#....', '#....'],
    pattern: 'FE 90 90 90 80',
  },
};

/** The M66004 datasheet's way to put A in digits 14, 15, 16, 1 and 2, then A, B and C in digit 8. */
export const TWELVE_BYTES = 'F5 ED 41 41 41 41 41 F4 E7 41 42 43';
