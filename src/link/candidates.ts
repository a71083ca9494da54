import type { VfdError } from '../screen/error.js';
import { sameTransport } from '../transports/same-transport.js';
import type { Device, Transport } from '../transports/transport.js';
import { reportIfThrows } from './errors.js';
import type { Search } from './state.js';

/** A place where `keepTrying` looks: a transport, or else a device that was busy when it was chosen. */
export interface Candidate {
  readonly transport?: Transport;
  readonly device?: Device;
  readonly search: Search;
  /** Reports when a try may have a new outcome. Returns a function to stop. */
  watch(onChange: () => void): (() => void) | undefined;
}

interface CandidatesHost {
  readonly onChange: () => void;
  onError(error: VfdError): void;
}

/** The candidates that `keepTrying` tries in turn. */
export class Candidates {
  readonly #host: CandidatesHost;
  /** Each candidate, with the function that stops its `watch`. */
  readonly #all = new Map<Candidate, (() => void) | undefined>();
  #round: Iterator<Candidate, undefined> | undefined;

  constructor(host: CandidatesHost) {
    this.#host = host;
  }

  get isEmpty(): boolean {
    return this.#all.size === 0;
  }

  /** It takes the place of one with an equal transport. */
  add(candidate: Candidate): void {
    this.#remove(({ transport }) => sameTransport(transport, candidate.transport));
    const unwatch = reportIfThrows(this.#host, () => candidate.watch(this.#host.onChange));
    this.#all.set(candidate, unwatch);
  }

  /** @param only - Leaves the chosen device if it is not this one. */
  removeChosenDevice(only?: Device): void {
    this.#remove(({ device }) => !!device && device === (only ?? device));
  }

  clear(): void {
    this.#remove(() => true);
    this.#round = undefined;
  }

  startRound(): void {
    this.#round = this.#all.keys();
  }

  /** The next one that has not been tried in this round. */
  next(): Candidate | undefined {
    return this.#round?.next().value;
  }

  #remove(isUnwanted: (candidate: Candidate) => boolean): void {
    for (const [candidate, unwatch] of this.#all) {
      if (isUnwanted(candidate) && this.#all.delete(candidate)) {
        reportIfThrows(this.#host, () => unwatch?.());
      }
    }
  }
}
