import type { Module } from 'web-vfd';
import { toHex } from '../formats/hex.js';
import { messageOf } from '../workbench/errors.js';
import type { Glyphs } from '../workbench/settings.js';
import { fieldFor, type Field, type Parameter } from './fields.js';
import reference from './reference.json';

/** An argument that is an object of several values. */
interface Group {
  readonly kind: 'options';
  readonly fields: readonly Parameter[];
}

/** A command, as the comment and the types of its encoder describe it. */
interface Description {
  readonly key: string;
  readonly title: string;
  readonly about: string;
  readonly parameters: readonly (Parameter | Group)[];
}

export interface Form extends Omit<Description, 'parameters'> {
  readonly fields: readonly Field[];
  /** Throws if a field is wrong. */
  encode(module: Module, texts: readonly string[], glyphs: Glyphs): Uint8Array;
}

type Encoders = Record<string, (...args: unknown[]) => Uint8Array>;

function toForm({ parameters, ...description }: Description): Form {
  const fields = parameters
    .flatMap((each) => ('fields' in each ? each.fields : [each]))
    .map(fieldFor);
  return {
    ...description,
    fields,
    encode({ commands }, texts, glyphs) {
      const values = fields.map((field, index) => field.read(texts[index] ?? '', glyphs));
      const args = parameters.map((each) =>
        'fields' in each
          ? Object.fromEntries(each.fields.map(({ name }) => [name, values.shift()]))
          : values.shift(),
      );
      try {
        return (commands as Encoders)[description.key]?.(...args) ?? new Uint8Array();
      } catch (error) {
        throw withCodesInHex(error);
      }
    },
  };
}

/** A code is typed in hex, but the library's message about a wrong one is in decimal. */
function withCodesInHex(error: unknown): unknown {
  const message = messageOf(error);
  if (!message.startsWith('code must be')) return error;
  const inHex = message
    .replace(/a (?:whole )?number /, '')
    .replace(/\d+/g, (digits) => toHex([Number(digits)]));
  return new Error(`In hex, the ${inHex}`, { cause: error });
}

/** By model id: a form for each of its `commands`. */
export const FORMS: Readonly<Record<string, readonly Form[]>> = Object.fromEntries(
  Object.entries(reference as Record<string, Description[]>).map(([id, descriptions]) => [
    id,
    descriptions.map(toForm),
  ]),
);
