import { execFileSync } from 'node:child_process';

/** The first page of Chromium's PDF, as red, green and blue bytes at 192 dpi. */
export async function printout(page) {
  const input = await page.pdf({ width: '5in', height: '5in' });
  const ppm = execFileSync('pdftoppm', ['-r', '192', '-singlefile', '-'], {
    input,
    maxBuffer: 1e8,
  });
  const [header, width] = /^P6\s(\d+) \d+\s255\s/.exec(ppm.toString('latin1', 0, 30));
  return { width: Number(width), data: ppm.subarray(header.length) };
}

export const isLit = ([red, green]) => green > 180 && green - red > 60;
export const isBlack = (pixel) => pixel.every((channel) => channel < 30);

/** Reads the pixels that pass `test` as one letter: its 5x7 dots, its height, and that over its width. */
export function letterIn({ width, data }, test) {
  const points = [];
  for (let at = 0; at < data.length / 3; at++) {
    if (test(data.subarray(3 * at, 3 * at + 3))) points.push([at % width, Math.floor(at / width)]);
  }
  const [x, y] = [0, 1].map((axis) => {
    const sorted = points.map((point) => point[axis]).sort((a, b) => a - b);
    return { first: sorted[0], length: sorted.at(-1) - sorted[0] + 1 };
  });
  const counts = Array.from({ length: 7 }, () => Array(5).fill(0));
  const dotOf = (at, { first, length }, dots) => Math.floor(((at - first + 0.5) / length) * dots);
  for (const [across, down] of points) counts[dotOf(down, y, 7)][dotOf(across, x, 5)]++;
  const area = (x.length * y.length) / 35;
  const dots = counts.map((row) => row.map((count) => (count > area / 4 ? '#' : '.')).join(''));
  return { dots, height: y.length, shape: y.length / x.length };
}
