// All that the build packs, and the functions that read it.
export { ARABIC } from '../../src/scripts/alphabets/arabic.js';
export { ARMENIAN } from '../../src/scripts/alphabets/armenian.js';
export { GEORGIAN } from '../../src/scripts/alphabets/georgian.js';
export { HEBREW } from '../../src/scripts/alphabets/hebrew.js';
export { fallbacks } from '../../src/text/fallbacks.js';
export { font } from '../../src/text/font.js';
export { readPairs } from '../../src/text/font/pairs.js';
export { readSheet } from '../../src/text/font/sheet.js';
export { canonical } from '../../src/text/look-alikes.js';
export { spelling } from '../../src/text/spellings.js';
