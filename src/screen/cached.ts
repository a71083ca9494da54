/**
 * A cache is emptied when it reaches this size, or ever new text would make it grow without end.
 * It is enough for 25 screens of 80 different characters.
 */
const CACHE_SIZE = 2000;

/** Remembers what `compute` gave for each input, or for each input with the same key. */
export function cached<Input, Value>(
  compute: (input: Input) => Value,
  keyOf: (input: Input) => string = String,
): (input: Input) => Value {
  const cache = new Map<string, Value>();
  return (input) => {
    const key = keyOf(input);
    const known = cache.get(key);
    if (known !== undefined || cache.has(key)) return known as Value;
    const value = compute(input);
    if (cache.size === CACHE_SIZE) cache.clear();
    cache.set(key, value);
    return value;
  };
}

/** Remembers what `compute` gave for each pair of objects, for as long as both live. */
export function cachedByPair<First extends object, Second extends object, Value extends object>(
  compute: (first: First, second: Second) => Value,
): (first: First, second: Second) => Value {
  const caches = new WeakMap<First, WeakMap<Second, Value>>();
  return (first, second) => {
    const cache = caches.get(first) ?? new WeakMap<Second, Value>();
    const value = cache.get(second) ?? compute(first, second);
    caches.set(first, cache.set(second, value));
    return value;
  };
}
