import type { Status } from '../link/session.js';
import type { VfdError } from '../screen/error.js';
import { VfdDisplay } from './vfd-display.js';

export { VfdDisplay };
export { defaultLabels, type Labels } from './labels.js';

// A page may load two copies of the library, and a server has no `customElements`.
if (typeof customElements !== 'undefined' && !customElements.get('vfd-display')) {
  customElements.define('vfd-display', VfdDisplay);
}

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
