import type { Memory, Settings } from './memory.js';
import type { Bytes, Decoder, Instruction } from './module.js';

/** One command on the wire. If it was split over several calls, this is one call's part. */
export interface Command {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** A command, and what became of it. */
export interface Decoded extends Command {
  readonly outcome: 'done' | 'refused' | 'incomplete';
  readonly sets?: keyof Settings | undefined;
  readonly pause?: number | undefined;
  readonly stored?: boolean | undefined;
}

/** In the dialect of a module whose decoder is `framed`, this marks the start of a command. */
export const NEW_COMMAND = -1;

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

  /** Runs the bytes, and yields each command after it has run. Nothing runs until you iterate. */
  feed([...bytes]: Bytes, time: number): Generator<Decoded> {
    return this.#decoder.framed ? this.#feedFrames(bytes, time) : this.#feedStream(bytes, time);
  }

  /** Each command ends where its own bytes say so. */
  *#feedStream(bytes: readonly number[], time: number): Generator<Decoded> {
    let piece: number[] = [];
    for (let index = 0; index < bytes.length; index++) {
      const byte = bytes[index] ?? 0;
      const command = this.pending;
      command.push(byte);
      piece.push(byte);
      const instruction = this.#decoder.decode(command, this.memory);
      if (command.length < (instruction.length ?? 1)) continue;
      if (instruction.givesBack && command.length > 1) {
        command.pop();
        piece.pop();
        index--;
      }

      const decoded = this.#run(instruction, command, time, piece);
      this.pending = [];
      if (piece.length > 0) yield decoded;
      piece = [];
    }
    if (piece.length > 0) {
      yield { name: 'Incomplete', bytes: new Uint8Array(piece), outcome: 'incomplete' };
    }
  }

  /**
   * Each command ends at the next marker or with the bytes, so none is ever left pending. One that
   * `givesBack` ends after its `length`, and the bytes after it get a pulse of their own.
   */
  *#feedFrames(bytes: readonly number[], time: number): Generator<Decoded> {
    const command: number[] = [];
    for (const byte of [...bytes, NEW_COMMAND]) {
      if (byte !== NEW_COMMAND) command.push(byte);
      while (byte === NEW_COMMAND && command.length > 0) {
        const instruction = this.#decoder.decode(command, this.memory);
        const length = (instruction.givesBack && instruction.length) || command.length;
        yield this.#run(instruction, command.splice(0, length), time);
      }
    }
  }

  /** @param piece - The part of the command that came in this call. */
  #run(instruction: Instruction, command: number[], time: number, piece = command): Decoded {
    const { name, accepts, run, sets, pause, stored } = instruction;
    const outcome = accepts?.(...command) === false ? 'refused' : 'done';
    this.memory.time = time;
    if (outcome === 'done') run?.(this.memory, ...command);
    return { name, bytes: new Uint8Array(piece), outcome, sets, pause, stored };
  }
}
