import type { Framing } from '../workbench/framing.js';
import { candidatesFor, type Candidate } from './candidates.js';
import { FIRST_QUESTIONS, type Clues } from './clues.js';
import { findDisplay, TRIES_PER_ROUND, type Match, type Sighting, type Trial } from './strategy.js';

/** Why nothing has been found so far. Each has its own advice. */
export type Symptom = 'dark' | 'no-reaction' | 'junk' | 'unknown-commands';

/** A round that finds nothing ends with this question, which offers to go on. */
export function lastQuestionOfRound(round: number): number {
  return FIRST_QUESTIONS.length + round * (TRIES_PER_ROUND + 1);
}

/** Each answer replays the whole search, which should not have to sort its candidates again. */
const CANDIDATES = new WeakMap<Clues, readonly Candidate[]>();

function cachedCandidates(clues: Clues): readonly Candidate[] {
  const candidates = CANDIDATES.get(clues) ?? candidatesFor(clues);
  CANDIDATES.set(clues, candidates);
  return candidates;
}

/** A search for a display after some answers. It never changes: each answer makes a new one. */
export class Search {
  readonly clues: Clues;
  readonly sightings: readonly Sighting[];
  /** Counts from 1, and rises each time that the owner chooses to go on. */
  readonly round: number;
  /** What to try now. There is nothing after a find, and at the end of a round. */
  readonly trial: Trial | undefined;
  readonly found: Match | undefined;
  /** The round has ended with no find, but some settings have not been tried. */
  readonly canGoOn: boolean;
  /** The first line setting at which a word could be read. */
  readonly readableAt: Framing | undefined;
  /** The line settings that the adapter lacks. */
  readonly refusedLines: Framing[] = [];

  constructor(clues: Clues, sightings: readonly Sighting[] = [], round = 1) {
    this.clues = clues;
    this.sightings = sightings;
    this.round = round;
    const strategy = findDisplay(cachedCandidates(clues), clues.isLit !== false);
    let next = strategy.next();
    for (const sighting of sightings) {
      if (next.done) break;
      if (sighting === 'readable') this.readableAt ??= next.value.line;
      if (sighting === 'refused') this.refusedLines.push(next.value.line);
      next = strategy.next(sighting);
    }
    const trial = next.done ? undefined : next.value;
    const isRoundOver = sightings.length >= round * TRIES_PER_ROUND;
    // The questions that confirm a find are never put off to another round.
    this.canGoOn = isRoundOver && trial !== undefined && !sightings.includes('exact');
    this.trial = this.canGoOn ? undefined : trial;
    this.found = next.done ? next.value : undefined;
  }

  /**
   * The number of the open question, counting the first questions and each offer to go on. The
   * questions that confirm a find have no number, since they may come after a round's last try.
   */
  get questionNumber(): number | undefined {
    if (this.sightings.includes('exact')) return;
    return FIRST_QUESTIONS.length + this.sightings.length + this.round;
  }

  get symptom(): Symptom | undefined {
    if (this.sightings.includes('exact')) return;
    if (this.readableAt) return 'unknown-commands';
    if (this.sightings.includes('junk')) return 'junk';
    if (this.clues.isLit === false) return 'dark';
    return this.sightings.includes('unchanged') ? 'no-reaction' : undefined;
  }

  answer(sighting: Sighting): Search {
    return new Search(this.clues, [...this.sightings, sighting], this.round);
  }

  back(): Search {
    const earlierRound = this.round - 1;
    if (earlierRound > 0 && this.sightings.length === earlierRound * TRIES_PER_ROUND) {
      return new Search(this.clues, this.sightings, earlierRound);
    }
    return new Search(this.clues, this.sightings.slice(0, -1), this.round);
  }

  goOn(): Search {
    return new Search(this.clues, this.sightings, this.round + 1);
  }

  /** Starts the tries again, after the owner has changed the power, a cable or a switch. */
  restart(): Search {
    return new Search({ ...this.clues, isLit: true });
  }
}
