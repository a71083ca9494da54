/** `length` whole numbers, counting up from `first`. */
export function range(length: number, first = 0): number[] {
  // Each update calls this several times, and `Array.from` would take ten times as long.
  const numbers: number[] = [];
  for (let index = 0; index < length; index++) numbers.push(first + index);
  return numbers;
}
