import { expect } from 'vitest';
import { HardwareCheck } from '../../demo/check/hardware-check.js';
import { findingsOf } from '../../demo/check/report.js';
import { plainSetup, transportsFor } from '../../demo/workbench/transports.js';
import { UNSURE } from '../strict/index.js';

const DARK = '.'.repeat(35);

/** Whether a strict decoder's glass looks like a picture, given as a state of the library's. */
export function looksLike(glass, picture) {
  const motion = ({ scroll }) => scroll && `${scroll.row} ${scroll.direction}`;
  const marks = ({ bars, triangles }) => [...bars, ...triangles].join();
  const seen = glass.cells.map(({ character, dots }) =>
    dots === DARK ? { character: ' ' } : { character, dots },
  );
  const same = (cell, drawn) =>
    cell.dots
      ? cell.dots === drawn.dots
      : cell.character !== UNSURE && cell.character === drawn.character;
  return (
    motion(glass) === motion(picture) &&
    marks(glass) === marks(picture) &&
    seen.length === picture.cells.length &&
    seen.every((cell, index) => same(cell, picture.cells[index]))
  );
}

/** The indices of the pictures that the owner of `glass` could pick. */
export function matches(glass, pictures, topic) {
  // Only here does the question say that the glass may be shorter than its pictures.
  const fitted = topic === 'First digit' ? pictures.map((one) => cropped(one, glass)) : pictures;
  return fitted.flatMap((picture, index) => (looksLike(glass, picture) ? [index] : []));
}

function cropped(picture, { columns }) {
  const atLeft = picture.cells[0].character !== ' ';
  return {
    ...picture,
    cells: atLeft ? picture.cells.slice(0, columns) : picture.cells.slice(-columns),
  };
}

/** What the owner of `glass` answers the finder, whose picture has `rows` rows. */
export function sightingOf({ lines, override }, rows) {
  if (override) return 'junk';
  const picture = ['HELLO', ...Array(rows - 2).fill(''), 'WORLD'.padStart(18)];
  if (lines.map((line) => line.trimEnd()).join('\n') === picture.join('\n')) return 'exact';
  return /HELLO|WORLD/.test(lines.join('')) ? 'readable' : 'junk';
}

export function startCheck(model, transport = transportsFor(model)[0]) {
  return new HardwareCheck({ model, setup: plainSetup(transport), isRehearsal: false });
}

const drawn = new Map();

/** A choice as the page draws it. The same ones come up under every reading. */
function pictureOf(check, choice) {
  const key = JSON.stringify([check.subject.model, check.setup.options, choice]);
  if (!drawn.has(key))
    drawn.set(
      key,
      check.draw(choice).then(({ state }) => state),
    );
  return drawn.get(key);
}

/** Answers each question by what `glass` shows, and calls `afterProbe` once it has been sent. */
export async function runCheck(model, glass, afterProbe = undefined) {
  let check = startCheck(model);
  while (check.question) {
    const { topic, choices, followUp } = check.question;
    glass.feed(check.probe.bytes);
    await afterProbe?.(check);
    glass.feed(followUp?.bytes ?? []);
    const pictures = await Promise.all(choices.map((choice) => pictureOf(check, choice)));
    const [pick = 'neither', rival] = matches(glass, pictures, topic);
    expect(rival, `${topic} has two right answers`).toBeUndefined();
    check = check.answer({ pick, note: '' });
  }
  return check;
}

/** The findings of a check, by topic. */
export const found = (check) =>
  Object.fromEntries(findingsOf(check).map(({ topic, text }) => [topic, text]));
