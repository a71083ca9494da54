import { wasCancelled } from '../workbench/errors.js';
import type { Framing } from '../workbench/framing.js';
import { MODELS, type ModelId } from '../workbench/models.js';
import type { Setup } from '../workbench/settings.js';
import { factorySetup, type DeviceHandle } from '../workbench/transports.js';
import type { Candidate } from './candidates.js';
import type { Clues } from './clues.js';
import { toFailure, UNPLUGGED, type Failure } from './failure.js';
import { chooseHidDisplay, locateHidDisplay } from './hid.js';
import { Prober, type SerialTransportId } from './prober.js';
import { Search } from './search.js';
import type { Sighting, Trial } from './strategy.js';

/** The transports that the finder offers. An SPI board cannot be probed. */
export type FinderTransportId = SerialTransportId | 'webHid';

/** A display, and how it was reached. */
export interface Find {
  readonly model: ModelId;
  readonly setup: Setup;
}

/** A find, with the handle that opens it. */
export interface Found extends Find {
  readonly handle: DeviceHandle;
}

/** Milliseconds between tries at a port that is busy or unplugged. No event says that one is free. */
const RETRY_TIME = 1000;

/** Finds out what an unknown display is. It fires `change` when its view must be drawn again. */
export class Finder extends EventTarget {
  /** The answers to the first questions, in the order that they were asked. */
  answers: readonly Clues[] = [];
  /** Set once a serial port has been chosen. */
  search: Search | undefined;
  found: Find | undefined;
  /** The transport whose chooser was closed with nothing picked. */
  cancelled: FinderTransportId | undefined;
  failure: Failure | undefined;
  /** The open question's probe has reached the display, so the glass can be judged. */
  isSent = false;

  readonly #releaseDevice: () => Promise<void>;
  #prober: Prober | undefined;
  #hidDevice: HIDDevice | undefined;
  /** Tells the latest probe from one that has been overtaken or called off. */
  #sending: symbol | undefined;
  #retry: ReturnType<typeof setTimeout> | undefined;

  /** @param releaseDevice - Makes the rest of the page let go of its device. */
  constructor(releaseDevice: () => Promise<void>) {
    super();
    this.#releaseDevice = releaseDevice;
  }

  get clues(): Clues {
    return this.answers.reduce((all, clues) => ({ ...all, ...clues }), {});
  }

  /** Answers one of the first questions. */
  addClues(clues: Clues): void {
    this.answers = [...this.answers, clues];
    this.#changed();
  }

  /** Opens a chooser, so call it straight from a click. A search that has begun goes on. */
  async choose(transportId: FinderTransportId): Promise<void> {
    this.cancelled = undefined;
    try {
      if (transportId === 'webHid') await this.#chooseHid();
      else await this.#chooseSerial(transportId);
    } catch (error) {
      if (wasCancelled(error)) this.cancelled = transportId;
      else this.failure = toFailure(error);
    }
    this.#changed();
  }

  /** For a port that the browser does not recognise after a replug. Call it straight from a click. */
  chooseAgain(): Promise<void> {
    return this.choose(this.#prober?.transportId ?? 'webHid');
  }

  /** Answers the open try. A probe that was not sent says nothing about the display. */
  async answer(sighting: Sighting): Promise<void> {
    if (this.search && this.canAnswer(sighting)) await this.go(this.search.answer(sighting));
  }

  canAnswer(sighting: Sighting): boolean {
    return sighting === 'refused' ? this.failure?.kind === 'refused' : this.isSent;
  }

  /** Shows this point of the search, and sends its probe. The port is open only during the tries. */
  async go(search: Search): Promise<void> {
    const prober = this.#prober;
    if (!prober) return;
    if (search !== this.search) this.found = search.found && toFind(prober, search.found);
    this.search = search;
    this.failure = undefined;
    // At the end, the owner may need the port for the copied page, or for the maker's setup tool.
    await (search.trial ? this.#send(prober, search.trial) : this.pause());
  }

  /** Names the find as another model that has the same command set. */
  renameFound(model: ModelId): void {
    this.found &&= { ...this.found, model };
    this.#changed();
  }

  /** The find with its handle. If it cannot be reached now, `failure` says why. */
  async locateFound(): Promise<Found | undefined> {
    const { found } = this;
    try {
      await this.#releaseDevice();
      const device =
        found && this.#hidDevice && (await locateHidDisplay(found.model, this.#hidDevice));
      const handle = device ? { device } : await this.#prober?.locate();
      if (found && handle && found === this.found) return { ...found, handle };
    } catch (error) {
      this.failure = toFailure(error);
      this.#changed();
    }
  }

  /** Takes back the last answer. */
  async back(): Promise<void> {
    if (this.search?.sightings.length) return this.go(this.search.back());
    if (!this.search && !this.found) this.answers = this.answers.slice(0, -1);
    await this.closePort();
  }

  /** Closes the port, and keeps every answer. */
  async pause(): Promise<void> {
    this.#callOffProbe();
    this.#changed();
    await this.#prober?.close();
  }

  async resume(): Promise<void> {
    if (this.search) await this.go(this.search);
  }

  /** Closes the port, and goes back to the first question. */
  async reset(): Promise<void> {
    this.answers = [];
    await this.closePort();
  }

  /** Closes the port, and goes back to the choice of a port. */
  async closePort(): Promise<void> {
    const closing = this.pause();
    this.#prober = this.#hidDevice = undefined;
    this.search = this.found = this.cancelled = this.failure = undefined;
    this.#changed();
    await closing;
  }

  async #send(prober: Prober, trial: Trial): Promise<void> {
    this.#callOffProbe();
    const sending = (this.#sending = Symbol());
    this.#changed();
    await this.#releaseDevice();
    if (sending !== this.#sending) return;
    const failure = await prober.send(trial).then(() => undefined, toFailure);
    if (sending !== this.#sending) return;
    if (failure) {
      this.#fail(failure);
      return;
    }
    this.failure = undefined;
    this.isSent = true;
    this.#changed();
  }

  /** Sends the probe again until it gets through, unless only the owner can help. */
  #fail(failure: Failure): void {
    const prober = this.#prober;
    const trial = this.search?.trial;
    if (!prober || !trial || !this.#sending) return;
    this.#callOffProbe();
    this.failure = failure;
    if (failure.kind === 'unplugged' || failure.kind === 'busy') {
      this.#retry = setTimeout(() => void this.#send(prober, trial), RETRY_TIME);
    }
    this.#changed();
  }

  #callOffProbe(): void {
    clearTimeout(this.#retry);
    this.#sending = undefined;
    this.isSent = false;
  }

  async #chooseHid(): Promise<void> {
    const { model, device } = (await chooseHidDisplay()) ?? {};
    if (!model) {
      this.cancelled = 'webHid';
      return;
    }
    this.#hidDevice = device;
    this.failure = undefined;
    this.found = { model, setup: factorySetup('webHid') };
  }

  async #chooseSerial(transportId: SerialTransportId): Promise<void> {
    const prober = await Prober.choose(transportId, () => this.#fail(UNPLUGGED));
    await this.pause();
    this.#prober = prober;
    await this.go(this.search ?? new Search(this.clues));
  }

  #changed(): void {
    this.dispatchEvent(new Event('change'));
  }
}

function toFind({ transportId }: Prober, { model, line }: Candidate): Find {
  return { model, setup: { ...factorySetup(transportId), line: changesFromFactory(model, line) } };
}

/** Only what differs from the factory settings needs to be in the code. */
function changesFromFactory(model: ModelId, { baudRate, parity }: Framing): Setup['line'] {
  const factory = MODELS[model].wiring.serial;
  return {
    ...(baudRate !== factory?.baudRate && { baudRate }),
    ...(parity !== factory?.parity && { parity }),
  };
}
