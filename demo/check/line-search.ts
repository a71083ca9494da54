import type { LineSettings } from 'web-vfd';
import { framingName, PARITIES, type Framing } from '../workbench/framing.js';
import { MODELS, type ModelId } from '../workbench/models.js';
import { profileOf } from '../workbench/profiles.js';
import type { Setup } from '../workbench/settings.js';
import { wire, type Choice, type Interview, type Question } from './question.js';

/** The settings in use, then the factory's parity at each rate, then the other parities. */
function candidates(model: ModelId, factory: LineSettings, line: Setup['line']): Framing[] {
  const { baudRate, parity } = { ...factory, ...line };
  const parities = [factory.parity, ...PARITIES];
  const { baudRates } = profileOf(model);
  const all = [
    { baudRate, parity },
    ...parities.flatMap((parity) => baudRates.map((baudRate) => ({ baudRate, parity }))),
  ];
  return [...new Map(all.map((framing) => [framingName(framing), framing])).values()];
}

function tryLine(framing: Framing, line: Setup['line'], isFirst: boolean): Question {
  // The settings are in the text, so that what an earlier try left cannot pass for this one.
  const text = `${framingName(framing)} is right`;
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
    about: isFirst
      ? `Trying ${framingName(framing)}. Junk, a dark glass and no change at all count as neither.`
      : `Trying ${framingName(framing)}. Junk from a wrong try can stay in the module: if in doubt, turn it off and on, and send again.`,
    probe: wire(text),
    choices,
    line: { ...line, ...framing },
  };
}

/** Tries line settings until the text can be read, and says whether it could. */
export function* findLine(model: ModelId, line: Setup['line']): Interview<boolean> {
  const factory = MODELS[model].wiring.serial;
  if (!factory) return true;

  const untried = candidates(model, factory, line);
  for (let isFirst = true, framing; (framing = untried.shift()); isFirst = false) {
    const choice = yield tryLine(framing, line, isFirst);
    if (choice?.line) return true;
    // Half-right text is the right rate with the wrong parity.
    const { baudRate } = framing;
    const rank = (other: Framing): number => Number(other.baudRate !== baudRate);
    if (choice) untried.sort((a, b) => rank(a) - rank(b));
  }
  return false;
}
