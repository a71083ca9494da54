// The filter of the Commands panel. It finds a form by its words, and by what the wire log shows.

import type { Module } from 'web-vfd';
import { parseHex, toHex } from '../formats/hex.js';
import { STARTER_GLYPHS } from '../workbench/settings.js';
import type { Form } from './index.js';

/** The wire log's names for bytes that are no command. */
const NO_COMMAND = ['Unassigned', 'Incomplete'];

/** The forms whose words hold each word of the filter, or that send the filter's bytes. */
export function findForms(module: Module, forms: readonly Form[], filter: string): Form[] {
  const words = filter.toLowerCase().match(/\S+/g);
  if (!words) return [...forms];
  const bytes = asBytes(filter);
  const [nameOfBytes = ''] = namesInLog(module, bytes);

  return forms.filter((form) => {
    const samples = samplesOf(module, form);
    const names = samples.flatMap((sample) => namesInLog(module, sample));
    const text = [form.key, form.title, form.about, ...names].join(' ').toLowerCase();
    return (
      words.every((word) => text.includes(word)) ||
      (names.includes(nameOfBytes) && !NO_COMMAND.includes(nameOfBytes)) ||
      (bytes.length > 0 && samples.some((sample) => toHex(sample).startsWith(toHex(bytes))))
    );
  });
}

function asBytes(filter: string): Uint8Array {
  try {
    return parseHex(filter);
  } catch {
    return new Uint8Array();
  }
}

/** What a form sends as it starts, and with each other entry of each of its menus. */
function samplesOf(module: Module, form: Form): Uint8Array[] {
  const initial = form.fields.map((field) => field.initial);
  const varied = form.fields.flatMap(({ choices }, index) =>
    typeof choices === 'object' ? choices.map((choice) => initial.with(index, choice)) : [],
  );
  return [initial, ...varied].flatMap((texts) => {
    try {
      return [form.encode(module, texts, STARTER_GLYPHS)];
    } catch {
      // An entry may not suit the other fields, or this unit's options.
      return [];
    }
  });
}

/** The names that the wire log gives to the whole commands in these bytes. */
function namesInLog({ decoder }: Module, [...bytes]: Uint8Array): string[] {
  const memory = decoder.powerOn();
  if (decoder.framed) return bytes.length > 0 ? [decoder.decode(bytes, memory).name] : [];
  const names: string[] = [];
  let command: number[] = [];
  for (const byte of bytes) {
    command.push(byte);
    const { name, length = 1 } = decoder.decode(command, memory);
    if (command.length < length) continue;
    names.push(name);
    command = [];
  }
  // Text after a command is that command's argument, such as the words of a message.
  return names.filter((name, index) => index === 0 || name !== 'Character');
}
