import type { LineSettings } from 'web-vfd';

/** The line settings that a display's switches choose, and that a search must find. */
export type Framing = Pick<LineSettings, 'baudRate' | 'parity'>;

export const PARITIES = ['none', 'even', 'odd'] as const;

/** Such as `9600 8N1`. */
export function framingName({ baudRate, parity }: Framing): string {
  return `${baudRate} 8${parity.charAt(0).toUpperCase()}1`;
}
