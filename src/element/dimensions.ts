// The sizes that the element shares with vfd-display.css, which reserves its space until it loads.

/** CSS pixels for each millimetre of glass, where the page leaves the width to the element. */
export const NATURAL_SCALE = 5;

/** The frame on each side of the glass, in per cent of the element's width. */
export const BEZEL = 1.2;

/** The row of buttons, in em: the space above it, and that above and below a button's text. */
export const CONTROLS = { fontSize: 0.875, lineHeight: 1.25, gap: 0.6, padding: 0.5 };
