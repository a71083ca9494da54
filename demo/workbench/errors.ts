import { VfdError } from 'web-vfd';

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The browser's chooser was closed with nothing picked. */
export function wasCancelled(error: unknown): boolean {
  return error instanceof VfdError && error.code === 'cancelled';
}
