// Draws CSS backgrounds on a canvas. An SVG image could copy any CSS, but `default-src 'self'`
// forbids loading one that a script has made.

import type { Extent } from './geometry.js';

type Context = OffscreenCanvasRenderingContext2D;

interface Stop {
  readonly color: string;
  /** From 0 at the start of the gradient to 1 at its end. */
  readonly offset: number | undefined;
}

/** Fills `shape`, whose box starts at the origin, with a background's colour and linear gradients. */
export function drawBackground(
  context: Context,
  shape: Path2D,
  box: Extent,
  { backgroundColor, backgroundImage }: CSSStyleDeclaration,
): void {
  // CSS lists the top layer first.
  const gradients = splitList(backgroundImage)
    .reverse()
    .flatMap((layer) => /^linear-gradient\((.+)\)$/.exec(layer)?.[1] ?? [])
    .map((parts) => linearGradient(context, splitList(parts), box));
  for (const fill of [backgroundColor, ...gradients]) {
    context.fillStyle = fill;
    context.fill(shape);
  }
}

/** Splits at the commas that are outside all brackets. */
function splitList(list: string): string[] {
  const items = [''];
  let depth = 0;
  for (const character of list) {
    depth += Number(character === '(') - Number(character === ')');
    if (character === ',' && depth === 0) items.push('');
    else items.push(`${items.pop()}${character}`);
  }
  return items.map((item) => item.trim());
}

/** @param parts - As the browser computes them: perhaps a direction, and then colours as functions. */
function linearGradient(context: Context, parts: string[], box: Extent): CanvasGradient {
  const angle = angleOf(parts[0] ?? '', box);
  const [across, down] = [Math.sin(angle), -Math.cos(angle)];
  // The line goes through the centre, and is as long as it takes to reach the corners.
  const length = Math.abs(box.width * across) + Math.abs(box.height * down);
  const pointAt = (side: number): [number, number] => [
    (box.width + side * across * length) / 2,
    (box.height + side * down * length) / 2,
  ];
  const gradient = context.createLinearGradient(...pointAt(-1), ...pointAt(1));
  const stops = parts.flatMap((part) => stopsOf(part, length));
  offsetsOf(stops).forEach((offset, at) => gradient.addColorStop(offset, stops[at]?.color ?? ''));
  return gradient;
}

/** In radians, clockwise from the top. */
function angleOf(direction: string, { width, height }: Extent): number {
  const degrees = /^(\S+)deg/.exec(direction)?.[1];
  if (degrees) return (Number(degrees) * Math.PI) / 180;
  if (!direction.startsWith('to ')) return Math.PI;
  const towards = (side: string): number => Number(direction.includes(side));
  return Math.atan2(
    (towards('right') - towards('left')) * height,
    (towards('top') - towards('bottom')) * width,
  );
}

/** A colour has up to two positions. A part with no colour has no stop. */
function stopsOf(part: string, length: number): Stop[] {
  const [, color, positions = ''] = /^(?!calc)(\w+\(.+?\))(.*)/.exec(part) ?? [];
  if (!color) return [];
  const stops = Array.from(positions.matchAll(/(-?[\d.]+)(%|px)/g), ([, value, unit]) => ({
    color,
    offset: Number(value) / (unit === '%' ? 100 : length),
  }));
  return stops.length > 0 ? stops : [{ color, offset: undefined }];
}

/** As in CSS, no stop comes before an earlier one, and those with no position are spread evenly. */
function offsetsOf(stops: readonly Stop[]): number[] {
  let before = 0;
  return stops.map(({ offset }, at) => {
    const rest = stops.slice(at);
    const next = rest.findIndex((stop, index) => stop.offset !== undefined || !rest[index + 1]);
    const even = at === 0 ? 0 : before + ((rest[next]?.offset ?? 1) - before) / (next + 1);
    return (before = Math.min(Math.max(offset ?? even, before), 1));
  });
}
