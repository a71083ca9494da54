// Bytes for a printer that shares the display's line.

import type { Link } from '../link/link.js';
import type { Module } from '../modules/core/module.js';
import { findDisplaySelection } from '../planner/receipt.js';
import { VfdError } from '../screen/error.js';
import type { Pipeline } from './pipeline/pipeline.js';

/** Hands receipts to the pipeline in order, once a connection attempt that is under way is over. */
export class Receipts {
  readonly #link: Link;
  readonly #pipeline: Pipeline;
  /** The turn of the last receipt that waits for a connection attempt. None may overtake it. */
  #lastTurn: Promise<unknown> | undefined;

  constructor(link: Link, pipeline: Pipeline) {
    this.#link = link;
    this.#pipeline = pipeline;
  }

  async send(bytes: Uint8Array): Promise<void> {
    // While connected, nothing is awaited here, so a `disconnect` right after the call comes second.
    if (this.#link.status !== 'connected' || this.#lastTurn) {
      const turn = (this.#lastTurn = Promise.all([this.#lastTurn, this.#link.whenAttemptsEnd()]));
      await turn;
      if (this.#lastTurn === turn) this.#lastTurn = undefined;
    }
    await this.#pipeline.print(bytes);
  }
}

/** Throws if the module has no printer port, or if the printer would get only part of the bytes. */
export function checkReceipt(module: Module, bytes: Uint8Array): void {
  const { name, dialect } = module;
  if (!dialect.selectPrinter) {
    const message = `The ${name} passes no data to a printer. Check display.features.printer first.`;
    throw new VfdError('unsupported-feature', message);
  }
  const offset = findDisplaySelection(module, bytes);
  if (offset !== undefined) {
    throw new VfdError(
      'invalid-argument',
      `The bytes at offset ${offset} select the display, so the printer would miss the rest. Leave them out, or if they are part of a picture, change one dot.`,
    );
  }
}
