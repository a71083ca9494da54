/**
 * @param {import('web-vfd').Display} display
 * @param {string} words
 * @param {'left' | 'center' | 'right' | 'wrap'} align
 */
export function text(display, words, align) {
  if (align === 'wrap') {
    display.show(words, { wrap: true });
  } else {
    display.show(words.split('\n').map((line) => ({ [align]: line })));
  }
}
