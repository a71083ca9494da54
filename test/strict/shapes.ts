import fc from 'fast-check';

const byte = (text: string) => parseInt(text, 16);

function anyPart(part: string): fc.Arbitrary<number[]> {
  const [, repeated, count] = /^(.+)\*(\d+)$/.exec(part) ?? [];
  if (repeated) return anyBytes(`${repeated} `.repeat(Number(count)));
  if (part.includes('|')) return fc.oneof(...part.split('|').map(anyPart));
  if (part === 'text') {
    return fc.array(fc.integer({ min: 0x20, max: 0x7e }), {
      minLength: 1,
      maxLength: 25,
      size: 'max',
    });
  }
  const [first, last = first] = part.replace('??', '00-FF').split('-');
  return fc.integer({ min: byte(first), max: byte(last) }).map((value) => [value]);
}

/**
 * Any bytes of a shape such as `1F 24 01-14 01|02 text ??*5`: a byte, a range, a choice, some
 * ASCII, and five of any byte.
 */
export function anyBytes(shape: string): fc.Arbitrary<number[]> {
  return fc.tuple(...shape.trim().split(' ').map(anyPart)).map((parts) => parts.flat());
}
