// A receipt passes through the display, which goes on watching it for the command that selects it.

import { Emulator } from '../modules/core/emulator.js';
import { BLANK } from '../modules/core/memory.js';
import type { Bytes, Dialect, Module } from '../modules/core/module.js';

/** The bytes that take the line back from a printer. */
export const deselectPrinter = (dialect: Dialect): Bytes =>
  dialect.deselectPrinter ?? dialect.attention ?? [];

/**
 * Finds a command that would select the display before the receipt's end. The rest would then run
 * as display commands.
 *
 * @returns The command's offset, or nothing if there is none.
 */
export function findDisplaySelection(module: Module, receipt: Uint8Array): number | undefined {
  // A user's own decoder may know nothing of the printer, so the usual bytes are looked for too.
  const usual = [...deselectPrinter(module.dialect)];
  const found = receipt.findIndex((_, start) => startsAt(receipt, start, usual));
  if (usual.length > 0 && found >= 0 && found + usual.length < receipt.length) return found;
  try {
    return askDecoder(module, receipt);
  } catch {
    // A user's own decoder has failed. It will again in `bytesForPrinter`, where that is reported.
    return undefined;
  }
}

/** The offset of the first command, not counting the last, after which the display reads text. */
function askDecoder(module: Module, receipt: Uint8Array): number | undefined {
  const { decoder } = module;
  const emulator = withPrinterSelected(module);
  const character = decoder.decode([BLANK.code], decoder.powerOn()).name;
  const listens = (): boolean => decoder.decode([BLANK.code], emulator.memory).name === character;
  if (listens()) return;
  let offset = 0;
  for (const { bytes } of emulator.feed(receipt, 0)) {
    if (offset + bytes.length < receipt.length && listens()) return offset;
    offset += bytes.length;
  }
}

/** The bytes that go between selecting the printer and taking the line back. */
export function bytesForPrinter(module: Module, receipt: Uint8Array): Uint8Array {
  const deselect = [...deselectPrinter(module.dialect)];
  // Sent twice, it would show as text on some displays.
  const end = receipt.length - deselect.length;
  const body = startsAt(receipt, end, deselect) ? receipt.subarray(0, end) : receipt;

  // If the last bytes start a display command, it could swallow the first byte of ours.
  const emulator = withPrinterSelected(module);
  Array.from(emulator.feed(body, 0));
  const padding: number[] = [];
  for (const byte of module.dialect.filler) {
    if (emulator.pending.length === 0) break;
    padding.push(byte);
    Array.from(emulator.feed([byte], 0));
  }
  return padding.length === 0 ? body : Uint8Array.from([...body, ...padding]);
}

const startsAt = (bytes: Uint8Array, start: number, part: readonly number[]): boolean =>
  part.every((byte, index) => bytes[start + index] === byte);

function withPrinterSelected({ decoder, dialect }: Module): Emulator {
  const emulator = new Emulator(decoder);
  Array.from(emulator.feed(dialect.selectPrinter ?? [], 0));
  return emulator;
}
