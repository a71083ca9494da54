/**
 * @param {import('web-vfd').Display} display
 * @param {string} words
 * @param {import('web-vfd').ShowOptions} options
 */
export function text(display, words, options) {
  display.show(words, options);
}
