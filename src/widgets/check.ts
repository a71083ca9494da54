import { inRange, invalid } from '../screen/check.js';

export const MAX_WIDTH = 1000;

export function optionalWidth(width: unknown): number | undefined {
  return width === undefined ? undefined : inRange('width', width, 1, MAX_WIDTH);
}

export function finite(name: string, value: unknown): number {
  return Number.isFinite(value) ? (value as number) : invalid(name, 'a finite number', value);
}

export function string(name: string, value: unknown): string {
  return typeof value === 'string' ? value : invalid(name, 'a string', value);
}
