import type { BuiltIns } from './built-ins.js';
import { VfdDisplay } from './vfd-display.js';

/** Defines the tag, unless another entry or copy of the library has. A server has no such thing. */
export function register(builtIns?: BuiltIns): void {
  const registry = (globalThis as Partial<typeof globalThis>).customElements;
  const defined = registry?.get('vfd-display') as Partial<typeof VfdDisplay> | undefined;
  if (builtIns) for (const each of [VfdDisplay, defined]) each?.setBuiltIns?.(builtIns);
  if (!defined) registry?.define('vfd-display', VfdDisplay);
}
