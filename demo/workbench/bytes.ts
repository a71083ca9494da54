const ENCODER = new TextEncoder();

type Part = Iterable<number> | number | string;

/** Joins commands, single codes and ASCII text. */
export function joinBytes(...parts: Part[]): Uint8Array {
  const bytes: number[] = [];
  for (const part of parts) for (const byte of bytesOf(part)) bytes.push(byte);
  return new Uint8Array(bytes);
}

function bytesOf(part: Part): Iterable<number> {
  if (typeof part === 'number') return [part];
  return typeof part === 'string' ? ENCODER.encode(part) : part;
}
