import { pass } from './wire.js';

/** A display's rows as one string, with a | between them and no blanks at the ends. */
export const picture = ({ state }) =>
  state.lines
    .map((line) => line.trimEnd())
    .join('|')
    .replace(/\|+$/, '');

/** The picture now, and each different one while this much fake time passes. */
export async function film(display, milliseconds) {
  const pictures = [picture(display)];
  const note = () => picture(display) !== pictures.at(-1) && pictures.push(picture(display));
  display.addEventListener('change', note);
  await pass(milliseconds);
  display.removeEventListener('change', note);
  return pictures;
}
