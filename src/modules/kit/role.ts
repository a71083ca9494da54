/** What a command does, in the terms that the kit knows. Cells count from 0, row by row. */
export type Role =
  /** Moves the write position to a cell. It takes one argument, the cell. */
  | 'move'
  /** These move by one cell, and blank nothing. See `stepsWrap` and `screenEdge` for the edges. */
  | 'left'
  | 'right'
  | 'up'
  | 'down'
  /** These move to the first or last cell of the screen, or of the row. */
  | 'home'
  | 'lastCell'
  | 'rowStart'
  | 'rowEnd'
  /** Moves left and blanks that cell. */
  | 'erase'
  /** Both blank the screen. `'clear'` moves to the first cell, and `'blank'` does not move. */
  | 'clear'
  | 'blank'
  /** Blanks the row, and moves to its first cell. */
  | 'clearRow'
  /** Blanks the rest of the row, and does not move. */
  | 'clearToRowEnd'
  /** Returns to the power-on state, and forgets the glyphs. */
  | 'reset'
  /** These light the screen, or make it dark. The cells are kept. */
  | 'displayOn'
  | 'displayOff'
  /** Takes a percentage, which may be a fraction such as 12.5. One of its values must be 100. */
  | 'brightness'
  /** Takes `'off'`, `'on'` or `'blink'`. Several commands may share these styles between them. */
  | 'cursor'
  /** Takes the `number` of a code page. */
  | 'codePage'
  /**
   * Takes a code and a glyph. If the code is also a character's, the library gives that back when
   * text needs it.
   */
  | 'defineGlyph'
  /** Takes a code. Cells that show its glyph keep their picture. */
  | 'deleteGlyph'
  /** Takes a code, and writes its character. The library uses it for every code that it takes. */
  | 'character'
  /**
   * These light the marks under the columns. They take a list of all the lit columns, or else one
   * column and `true` or `false`, in either order.
   */
  | 'bars'
  | 'triangles'
  /** Takes any one value, and puts it in the register that has the command's name. */
  | 'mode';
