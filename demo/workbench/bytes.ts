const ENCODER = new TextEncoder();

/** Joins commands, single codes and ASCII text. */
export function joinBytes(...parts: (Iterable<number> | number | string)[]): Uint8Array {
  const bytes: number[] = [];
  for (const part of parts) {
    if (typeof part === 'number') bytes.push(part);
    else
      for (const byte of typeof part === 'string' ? ENCODER.encode(part) : part) bytes.push(byte);
  }
  return new Uint8Array(bytes);
}
