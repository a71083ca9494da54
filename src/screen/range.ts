/** `length` whole numbers, counting up from `first`. It throws if `length` is `Infinity`. */
export function range(length: number, first = 0): number[] {
  // Each update calls this several times, and `Array.from` is much slower than a loop.
  const numbers = Array<number>(length > 0 ? Math.floor(length) : 0);
  for (let index = 0; index < numbers.length; index++) numbers[index] = first + index;
  return numbers;
}
