import { inRange } from '../screen/arguments.js';

export const MAX_WIDTH = 1000;

export function optionalWidth(width: unknown): number | undefined {
  return width === undefined ? undefined : inRange('width', width, 1, MAX_WIDTH);
}
