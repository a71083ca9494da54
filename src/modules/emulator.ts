import type { Memory, Settings } from './memory.js';
import type { Bytes, Decoder } from './module.js';

/** One command on the wire, or the part of it that one call held. */
export interface Command {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** A command, and what became of it. */
export interface Decoded extends Command {
  readonly outcome: 'done' | 'refused' | 'incomplete';
  readonly sets?: keyof Settings | undefined;
  readonly pause?: number | undefined;
}

/** Decodes any bytes in any pieces into a module's memory, and never throws. */
export class Emulator {
  memory: Memory;
  /** The start of a command whose end has not arrived. */
  pending: number[] = [];
  readonly #decoder: Decoder;

  constructor(decoder: Decoder) {
    this.#decoder = decoder;
    this.memory = decoder.powerOn();
  }

  /** Yields the same bytes, cut into commands, each as soon as it has run. */
  *feed([...bytes]: Bytes, time: number): Generator<Decoded> {
    const { memory } = this;
    let piece: number[] = [];
    for (let index = 0; index < bytes.length; index++) {
      const byte = bytes[index] ?? 0;
      const command = this.pending;
      command.push(byte);
      piece.push(byte);
      const instruction = this.#decoder.decode(command, memory);
      const { name, length = 1, accepts, run, sets, pause } = instruction;
      if (command.length < length) continue;
      if (instruction.givesBack && command.length > 1) {
        command.pop();
        piece.pop();
        index--;
      }

      const outcome = accepts?.(...command) === false ? 'refused' : 'done';
      memory.time = time;
      if (outcome === 'done') run?.(memory, ...command);
      this.pending = [];
      if (piece.length > 0) yield { name, bytes: new Uint8Array(piece), outcome, sets, pause };
      piece = [];
    }
    if (piece.length > 0) {
      yield { name: 'Incomplete', bytes: new Uint8Array(piece), outcome: 'incomplete' };
    }
  }
}
