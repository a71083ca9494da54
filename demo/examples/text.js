/**
 * @param {import('web-vfd').Display} display
 * @param {string} words
 * @param {'left' | 'center' | 'right'
 *   | 'wrap' | 'ellipsis' | 'scroll'} layout
 */
export function text(display, words, layout) {
  if (layout === 'wrap') {
    display.show(words, { wrap: true });
  } else if (layout === 'ellipsis' || layout === 'scroll') {
    display.show(words, { overflow: layout });
  } else {
    display.show(words, { align: layout });
  }
  // Scrolling goes on until it is replaced, here by a still of itself.
  if (layout === 'scroll')
    return () => display.show(display.state.lines);
}
