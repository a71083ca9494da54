import type { LineSettings } from 'web-vfd';
import { otherParitiesToTry } from '../finder/candidates.js';
import { joinBytes } from '../workbench/bytes.js';
import { framingName, PARITIES, uniqueLines, type Framing } from '../workbench/framing.js';
import { without } from '../workbench/lists.js';
import { MODELS, type ModelId } from '../workbench/models.js';
import { profileOf } from '../workbench/profiles.js';
import type { Setup } from '../workbench/settings.js';
import type { Choice, Interview, Outcome, Question } from './question.js';

const FIRST_TRY = 'If you see junk, a dark glass or no change, press Neither.';
const LATER_TRY =
  'A wrong try can confuse the display. If in doubt, turn it off and on, and press Send again.';
const CONFIRMATION = 'Some displays ignore a wrong parity, so this one may work too.';

const UNREADABLE: Outcome = { finding: 'unreadable' };

/** The two line settings that the search changes. */
export function framingOf({ baudRate, parity }: Setup['line']): Partial<Framing> {
  return { ...(baudRate && { baudRate }), ...(parity && { parity }) };
}

/** The line settings that the search leaves alone. */
export function withoutFraming(line: Setup['line']): Setup['line'] {
  return without(without(line, 'baudRate'), 'parity');
}

/** The settings in use, then the factory's parity at each rate, then the other parities. */
function candidates(model: ModelId, factory: LineSettings, line: Setup['line']): Framing[] {
  const { baudRate, parity } = { ...factory, ...line };
  const parities = [factory.parity, ...PARITIES];
  const { baudRates } = profileOf(model);
  return uniqueLines([
    { baudRate, parity },
    ...parities.flatMap((parity) => baudRates.map((baudRate) => ({ baudRate, parity }))),
  ]);
}

function tryLine(framing: Framing, line: Setup['line'], advice: string): Question {
  // The text names the settings, so that what an earlier try left cannot pass for this one. It
  // starts with letters, because after a stray FE a Matrix Orbital stores a 3, a 4 or a 9.
  // If you reword it, run test/demo/probe-safety.test.ts.
  const text = `At ${framingName(framing)} is OK`;
  // Only for the picture: every fourth character is wrong.
  const garbled = text.replace(/(.)./g, (pair, kept: string, at: number) =>
    at % 4 ? pair : `${kept}¿`,
  );
  const choices: Choice[] = [
    {
      caption: 'Every letter is right',
      picture: [text],
      finding: framingName(framing),
      line: framing,
    },
    { caption: 'Only some letters are right', picture: [garbled], finding: 'garbled' },
  ];
  return {
    topic: 'Line settings',
    about: `Trying ${framingName(framing)}. ${advice}`,
    probe: joinBytes(text),
    choices,
    otherwise: UNREADABLE,
    line: { ...line, ...framing },
  };
}

/** Tries other parities after settings that work. The last settings that the owner accepts count. */
function* confirm(model: ModelId, found: Framing, line: Setup['line']): Interview {
  for (const neighbour of otherParitiesToTry({ model, line: found })) {
    if ((yield tryLine(neighbour, line, CONFIRMATION))?.line) return;
  }
}

/** Tries line settings until the text can be read, and says whether it could. */
export function* findLine(model: ModelId, line: Setup['line']): Interview<boolean> {
  const factory = MODELS[model].wiring.serial;
  if (!factory) return true;

  const untried = candidates(model, factory, line);
  for (let advice = FIRST_TRY, framing; (framing = untried.shift()); advice = LATER_TRY) {
    const choice = yield tryLine(framing, line, advice);
    if (choice?.line) {
      yield* confirm(model, framing, line);
      return true;
    }
    // Half-right text is the right rate with the wrong parity, so that rate goes first.
    const { baudRate } = framing;
    const hasOtherRate = (other: Framing): number => Number(other.baudRate !== baudRate);
    if (choice && choice !== UNREADABLE) untried.sort((a, b) => hasOtherRate(a) - hasOtherRate(b));
  }
  return false;
}
