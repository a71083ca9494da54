import type { Transport } from './transport.js';

/** Whether one can stand in for the other, as `webSerial({ port })` can for another such call. */
export function sameTransport(
  one: Transport | null | undefined,
  other: Transport | null | undefined,
): boolean {
  const [ours, theirs] = [one?.key ?? [one], other?.key ?? [other]];
  return ours.length === theirs.length && ours.every((part, index) => part === theirs[index]);
}
