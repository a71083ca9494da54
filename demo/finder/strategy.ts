// Decides what the finder tries next.
//
// Every command set shows a greeting's words if the line settings are right, though perhaps in the
// wrong places. So one try can rule out a line setting for all models. Example, for an NCR whose
// owner knows nothing about it:
//
//   1. The Epson greeting at 9600 8N1: the words are misplaced. So the line settings are right.
//   2. The roll call at 9600 8N1: the first word is PIG. So the NCR moves to the front.
//   3. The NCR greeting at 9600 8N1: exact. Found.
//
// A find is then checked against the line settings that could give the same picture.

import { isSameLine, uniqueLines, type Framing } from '../workbench/framing.js';
import type { ModelId } from '../workbench/models.js';
import {
  otherParitiesToTry,
  greetingProbe,
  isAtFactorySettings,
  mayHaveSevenBits,
  type Candidate,
} from './candidates.js';
import { DATA_BITS_PROBE } from './data-bits.js';
import { CONFIRMATION_WORDS, SEARCH_WORDS, type Words } from './greeting.js';
import { callWordOf, ROLL_CALL, type CallWord } from './roll-call.js';

/** One probe at one line setting. */
export type Trial = { readonly line: Framing; readonly probe: Uint8Array } & (
  | { readonly kind: 'greeting' | 'confirmation'; readonly model: ModelId; readonly words: Words }
  | { readonly kind: 'roll-call' }
  | { readonly kind: 'data-bits' }
);

/**
 * What the glass showed: the exact picture, a word of the probe in some other place, junk, or no
 * change. After a roll call it can also be the word in the first cell. After the test of the data
 * bits it can be the word that only a display with 7 data bits shows. It is `'refused'` if nothing
 * was sent, because the adapter lacks the line settings.
 */
export type Sighting =
  'exact' | 'readable' | 'junk' | 'unchanged' | CallWord | 'seven-bits' | 'refused';

/** A candidate that has drawn its greeting. */
export interface Match extends Candidate {
  /** The display is set to 7 data bits, so only plain ASCII shows correctly. */
  readonly hasSevenBits: boolean;
}

/** Each `yield` sends a trial, and gives what the owner saw. */
export type Strategy<Result> = Generator<Trial, Result, Sighting>;

/** With the four first questions and the offer to go on, a round is 15 questions. */
export const TRIES_PER_ROUND = 10;

/**
 * The line settings that are tried again in each round: the two likeliest, which cover all pole
 * displays as shipped, and the likeliest at another rate.
 */
function linesToRepeat(candidates: readonly Candidate[]): Framing[] {
  const lines = uniqueLines(candidates.map(({ line }) => line));
  const likeliest = lines.slice(0, 2);
  const hasOtherRate = ({ baudRate }: Framing): boolean =>
    likeliest.every((line) => line.baudRate !== baudRate);
  return [...likeliest, ...lines.filter(hasOtherRate).slice(0, 1)];
}

/**
 * Tries the candidates until one draws its greeting. Returns nothing if none does.
 *
 * @param isLit - The owner saw the display light up before the first try.
 */
export function* findDisplay(
  candidates: readonly Candidate[],
  isLit: boolean,
): Strategy<Match | undefined> {
  let repeatedLines = linesToRepeat(candidates);
  /** The line settings at which a word could be read. */
  const readableLines: Framing[] = [];
  /** The line settings at which the roll call has been sent. */
  const calledLines: Framing[] = [];
  /** The line settings at which a try has shown no word. */
  const failedLines: Framing[] = [];
  /** The line settings that have been tried, for as long as the display has never reacted. */
  let silentLines: Framing[] | undefined = [];
  let queue = [...candidates];

  /** The display may have been off or confused, so these lines go back to the front. */
  function retry(lines: readonly Framing[]): void {
    const isRetried = ({ line }: Candidate): boolean => includes(lines, line);
    queue = [...candidates.filter(isRetried), ...queue.filter((other) => !isRetried(other))];
  }

  for (let tries = 1, candidate; (candidate = queue.shift()); tries++) {
    const { line } = candidate;
    const isAtLine = (other: Candidate): boolean => isSameLine(other.line, line);
    const sighting = yield greeting('greeting', candidate, SEARCH_WORDS);
    if (sighting === 'exact') return yield* checkDataBits(yield* checkParity(candidate));

    if (sighting === 'readable') {
      readableLines.push(line);
      // The rate is right. The parity may be wrong, since some displays accept a faulty byte.
      queue = toFront(queue, (other) => other.line.baudRate === line.baudRate);
      queue = toFront(queue, isAtLine);
      if (!includes(calledLines, line) && needsRollCall(queue.filter(isAtLine))) {
        calledLines.push(line);
        queue = yield* callTheRoll(queue, line);
      }
    } else if (sighting === 'refused') {
      queue = queue.filter((other) => !isAtLine(other));
      repeatedLines = repeatedLines.filter((other) => !isSameLine(other, line));
    } else if (!includes(readableLines, line)) {
      queue = queue.filter((other) => !isAtLine(other));
      // The display may have been off at that moment, so it takes two tries to rule a line out.
      if (!includes(failedLines, line)) queue.push(...candidates.filter(isAtLine));
      failedLines.push(line);
    }

    if (sighting === 'unchanged') silentLines?.push(line);
    // If junk is the first sign of life, the owner may have only just switched the display on. The
    // junk may even be its welcome message, so this line counts as untried too.
    if (sighting === 'junk' && silentLines) {
      const mayHaveBeenOff = !isLit || silentLines.length > 0;
      if (mayHaveBeenOff) retry([...silentLines, line]);
    }
    if (sighting === 'junk' || sighting === 'readable') silentLines = undefined;

    // A round with no readable word ends by trying the likeliest line settings again.
    const triesLeft = TRIES_PER_ROUND - (tries % TRIES_PER_ROUND);
    if (triesLeft === repeatedLines.length && readableLines.length === 0) retry(repeatedLines);
  }
}

/** A roll call costs one try. It saves nothing if few candidates are left, or one stands out. */
function needsRollCall(candidates: readonly Candidate[]): boolean {
  return candidates.length > 2 && candidates.filter(isAtFactorySettings).length !== 1;
}

/** Returns the queue in a new order, by the word that the display showed first. */
function* callTheRoll(queue: readonly Candidate[], line: Framing): Strategy<Candidate[]> {
  const sighting = yield { kind: 'roll-call', line, probe: ROLL_CALL };
  const answered = (other: Candidate): boolean =>
    isSameLine(other.line, line) && callWordOf(other.model) === sighting;
  if (queue.some(answered)) return toFront(queue, answered);
  // Bytes may have been lost to a wrong parity, so the likeliest other parity goes first.
  const otherParity = queue.find((other) => !isSameLine(other.line, line));
  return toFront(queue, (other) => other === otherParity);
}

/** Tries a find with other parities, and returns it with the best one that works. */
function* checkParity(found: Candidate): Strategy<Candidate> {
  for (const [index, line] of otherParitiesToTry(found).entries()) {
    const neighbour = { ...found, line };
    const words = CONFIRMATION_WORDS[index] ?? SEARCH_WORDS;
    if ((yield greeting('confirmation', neighbour, words)) === 'exact') return neighbour;
  }
  return found;
}

function* checkDataBits(found: Candidate): Strategy<Match> {
  if (!mayHaveSevenBits(found)) return { ...found, hasSevenBits: false };
  const sighting = yield { kind: 'data-bits', line: found.line, probe: DATA_BITS_PROBE };
  return { ...found, hasSevenBits: sighting === 'seven-bits' };
}

function greeting(kind: 'greeting' | 'confirmation', candidate: Candidate, words: Words): Trial {
  return { kind, ...candidate, words, probe: greetingProbe(candidate.model, words) };
}

function includes(lines: readonly Framing[], line: Framing): boolean {
  return lines.some((other) => isSameLine(other, line));
}

/** Moves the matching candidates to the front, and otherwise keeps the order. */
function toFront(
  queue: readonly Candidate[],
  matches: (candidate: Candidate) => boolean,
): Candidate[] {
  return [...queue.filter(matches), ...queue.filter((candidate) => !matches(candidate))];
}
