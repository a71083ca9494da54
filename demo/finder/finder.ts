import { messageOf, wasCancelled } from '../workbench/errors.js';
import type { Framing } from '../workbench/framing.js';
import { MODELS, type ModelId } from '../workbench/models.js';
import type { Setup } from '../workbench/settings.js';
import { plainSetup, type Handle } from '../workbench/transports.js';
import { chooseHidDisplay } from './hid.js';
import { Prober, type SerialWay } from './prober.js';
import { Search, type Trial } from './search.js';

export type Way = SerialWay | 'webHid';

/** A display, and how it was reached. */
export interface Found {
  readonly model: ModelId;
  readonly setup: Setup;
  readonly handle: Handle | undefined;
}

/** Finds out what an unknown display is. It fires `change` when its view is stale. */
export class Finder extends EventTarget {
  /** Set once a serial port has been chosen. */
  search: Search | undefined;
  found: Found | undefined;
  /** The way whose chooser was closed with nothing picked. */
  cancelled: Way | undefined;
  failure: string | undefined;
  /** A probe is on its way, so the glass cannot be judged yet. */
  isSending = false;

  readonly #vacate: () => Promise<void>;
  #prober: Prober | undefined;

  /** @param vacate - Makes the rest of the page let go of its device. */
  constructor(vacate: () => Promise<void>) {
    super();
    this.#vacate = vacate;
  }

  /** Opens a chooser, so call it straight from a click. */
  async choose(way: Way): Promise<void> {
    this.cancelled = this.failure = undefined;
    try {
      if (way === 'webHid') await this.#chooseHid();
      else await this.#chooseSerial(way);
    } catch (error) {
      if (wasCancelled(error)) this.cancelled = way;
      else this.failure = messageOf(error);
    }
    this.#changed();
  }

  /** Moves on or back to this point of the search, and sends its probe. */
  async go(search: Search): Promise<void> {
    const prober = this.#prober;
    if (!prober) return;
    this.search = search;
    this.found = search.found && foundBy(prober, search.found);
    this.failure = undefined;
    this.isSending = search.trial !== undefined;
    this.#changed();
    if (!search.trial) return;
    const failure = await prober.send(search.trial).then(() => undefined, messageOf);
    if (search !== this.search) return;
    this.failure = failure;
    this.isSending = false;
    this.#changed();
  }

  /** Lets go of the port, and goes back to the first question. */
  async restart(): Promise<void> {
    const prober = this.#prober;
    this.#prober = this.search = this.found = this.cancelled = this.failure = undefined;
    this.#changed();
    await prober?.close();
  }

  async #chooseHid(): Promise<void> {
    const { model, device } = (await chooseHidDisplay()) ?? {};
    if (model) this.found = { model, setup: plainSetup('webHid'), handle: { device } };
    else this.cancelled = 'webHid';
  }

  async #chooseSerial(way: SerialWay): Promise<void> {
    this.#prober = await Prober.choose(way);
    await this.#vacate();
    await this.go(new Search());
  }

  #changed(): void {
    this.dispatchEvent(new Event('change'));
  }
}

function foundBy({ way, handle }: Prober, { model, line }: Trial): Found {
  return { model, setup: { ...plainSetup(way), line: unlikeFactory(model, line) }, handle };
}

/** Only what differs from the factory settings needs to be in the code. */
function unlikeFactory(model: ModelId, { baudRate, parity }: Framing): Setup['line'] {
  const factory = MODELS[model].wiring.serial;
  return {
    ...(baudRate !== factory?.baudRate && { baudRate }),
    ...(parity !== factory?.parity && { parity }),
  };
}
