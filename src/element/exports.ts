// What both entries of the element export and declare.
import type { Status } from '../link/state.js';
import type { VfdError } from '../screen/error.js';
import { VfdDisplay } from './vfd-display.js';

export { VfdDisplay };
export { defaultLabels, type Labels } from './labels.js';

declare global {
  interface HTMLElementTagNameMap {
    'vfd-display': VfdDisplay;
  }
  // They bubble, so any element, the document and the window can hear them.
  interface GlobalEventHandlersEventMap {
    'vfd-status': CustomEvent<Status>;
    'vfd-error': CustomEvent<VfdError>;
  }
}
