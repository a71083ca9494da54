// Checks of callers' arguments. Each returns the value, or throws `invalid-argument`.

import { VfdError } from './error.js';

/** Throws the error for a wrong argument: "`name` must be `expected`, not `value`." */
export function invalid(name: string, expected: string, value: unknown, remedy = ''): never {
  const message = `${name} must be ${expected}, not ${describe(value)}. ${remedy}`;
  throw new VfdError('invalid-argument', message.trimEnd());
}

/** An error quotes no more of a wrong string than this, which is enough to recognise it. */
const LONGEST_QUOTE = 40;

function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, LONGEST_QUOTE));
  if (Array.isArray(value)) return `an array of ${value.length}`;
  return Object(value) === value ? `this ${typeof value}` : String(value);
}

const lowerFirst = (text: string): string => text.charAt(0).toLowerCase() + text.slice(1);

/** A whole number from `min` to `max`. */
export function inRange(name: string, value: unknown, min: number, max: number): number {
  return Number.isInteger(value)
    ? between(name, value, min, max)
    : invalid(name, `a whole number from ${min} to ${max}`, value);
}

/** Any number from `min` to `max`. */
export function between(name: string, value: unknown, min: number, max: number): number {
  return typeof value === 'number' && value >= min && value <= max
    ? value
    : invalid(name, `a number from ${min} to ${max}`, value);
}

export function finite(name: string, value: unknown): number {
  return Number.isFinite(value) ? (value as number) : invalid(name, 'a finite number', value);
}

/** Text, or a number as text. */
export function asText(name: string, value: unknown): string {
  return typeof value === 'string' || typeof value === 'number'
    ? String(value)
    : invalid(name, 'a string or a number', value);
}

export function oneOf<T>(name: string, value: unknown, choices: readonly T[]): T {
  return choices.includes(value as T)
    ? (value as T)
    : invalid(name, `one of ${choices.map(describe).join(', ')}`, value);
}

/** `true` or `false`, and nothing that only converts to one. */
export function flag(name: string, value: unknown): boolean {
  return oneOf(name, value, [true, false]);
}

/** A time that a timer can wait. `setTimeout` fires at once if given 2 ** 31 or more. */
export function milliseconds(name: string, value: unknown): number {
  return between(name, value, 0, 2 ** 31 - 1);
}

/** A copy of an array, with holes as `undefined` so that item checks see them. */
export function list<T>(name: string, value: readonly T[]): T[] {
  return Array.isArray(value) ? Array.from<T>(value) : invalid(name, 'an array', value);
}

/**
 * An object with no keys but `keys`, so that a misspelt option is an error and not a no-op. A key
 * whose value is `undefined` counts as absent.
 */
export function fields<T extends object>(name: string, value: T, keys: readonly string[]): T {
  if (Object.prototype.toString.call(value) !== '[object Object]') {
    invalid(name, `an object with ${keys.join(', ')}`, value);
  }
  const [unknown] =
    Object.entries(value).find(([key, each]) => each !== undefined && !keys.includes(key)) ?? [];
  if (unknown === undefined) return value;

  const [noun, where] = name === 'options' ? ['option', ''] : ['key', ` in ${lowerFirst(name)}`];
  const known = keys.length > 0 ? `The ${noun}s are ${keys.join(', ')}.` : `It has no ${noun}s.`;
  throw new VfdError('invalid-argument', `Unknown ${noun} ${describe(unknown)}${where}. ${known}`);
}
