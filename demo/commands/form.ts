import type { Glyph } from 'web-vfd';
import type { Glyphs } from '../workbench/settings.js';
import { parseHex } from '../formats/hex.js';

/** One argument of a command. The library judges its range, so the form has only to read it. */
export interface Field<Value> {
  readonly label: string;
  readonly initial: string;
  /** The entries of a menu, or `'glyphs'` for the user's own. Without them it is typed. */
  readonly choices?: readonly string[] | 'glyphs';
  readonly kind?: 'number' | 'long';
  read(text: string, glyphs: Glyphs): Value;
}

export interface Form {
  readonly title: string;
  readonly about: string;
  readonly fields: readonly Field<unknown>[];
  /** Throws if a field is wrong. */
  encode(texts: readonly string[], glyphs: Glyphs): Uint8Array;
}

/** With this type, a command that has no form does not compile. */
export type Forms<Commands> = Readonly<Record<keyof Commands, Form>>;

type Fields<Args> = { [Index in keyof Args]: Field<Args[Index]> };

export function form<Args extends unknown[]>(
  title: string,
  about: string,
  command: (...args: NoInfer<Args>) => Uint8Array,
  ...fields: Fields<Args>
): Form {
  const all = fields as Field<unknown>[];
  return {
    title,
    about,
    fields: all,
    encode: (texts, glyphs) =>
      command(...(all.map((field, index) => field.read(texts[index] ?? '', glyphs)) as Args)),
  };
}

function wholeNumber(label: string, text: string): number {
  const digits = text.normalize('NFKC').trim();
  if (!/^\d+$/.test(digits)) throw new Error(`${label}: “${text}” is not a whole number.`);
  return Number(digits);
}

export function number(label: string, initial: number): Field<number> {
  return { label, initial: `${initial}`, kind: 'number', read: (text) => wholeNumber(label, text) };
}

export function oneByte(text: string): number {
  const [byte, more] = parseHex(text);
  if (byte === undefined || more !== undefined) throw new Error('Give one byte, such as 41.');
  return byte;
}

export function code(initial: string): Field<number> {
  return { label: 'Code (hex)', initial, read: oneByte };
}

/** A menu of values, which starts at the first. */
export function choice<const Value extends string | number>(
  label: string,
  values: readonly [Value, ...Value[]],
): Field<Value> {
  return {
    label,
    initial: String(values[0]),
    choices: values.map(String),
    read: (text) => values.find((value) => String(value) === text) ?? values[0],
  };
}

export function flag(label: string, on = 'on', off = 'off'): Field<boolean> {
  return { label, initial: on, choices: [on, off], read: (text) => text === on };
}

export const glyph: Field<Glyph> = {
  label: 'Glyph',
  initial: '♥',
  choices: 'glyphs',
  read: (character, glyphs) => glyphs[character] ?? [],
};

/** Columns and spans of them: `0 2, 5-9`. */
export const columns: Field<number[]> = {
  label: 'Columns (0–19)',
  initial: '0-4, 10, 19',
  kind: 'long',
  read: (text) =>
    (text.replace(/\s*[-–]\s*/g, '-').match(/[^\s,;]+/g) ?? []).flatMap((span) => {
      const ends = span.split('-').map((end) => wholeNumber('Columns', end));
      const [first = 0, last = first] = ends;
      if (ends.length > 2 || first > last || last > 19) {
        throw new Error(`Columns: “${span}” is not a column or a rising span from 0 to 19.`);
      }
      return Array.from({ length: last - first + 1 }, (_, index) => first + index);
    }),
};
