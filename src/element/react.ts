import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { ModelId } from '../modules/catalogue.js';
import type { Module } from '../modules/core/module.js';
import type { VfdDisplay } from './index.js';

type Setting =
  | 'text'
  | 'align'
  | 'wrap'
  | 'overflow'
  | 'brightness'
  | 'rows'
  | 'columns'
  | 'controls'
  | 'parity'
  | 'remember'
  | 'transport';

type Props = DetailedHTMLProps<HTMLAttributes<VfdDisplay>, VfdDisplay> &
  Partial<Pick<VfdDisplay, Setting>> & {
    // A plain `string` would swallow the ids, and editors would no longer suggest them.
    model?: ModelId | 'panel' | (string & {}) | Module | undefined;
    /** Use a JSON string for a page that is rendered on a server. */
    options?: object | string | undefined;
    display?: VfdDisplay['display'] | undefined;
    /** Like `options`, it may be a JSON string. */
    labels?: VfdDisplay['labels'] | string;
    'baud-rate'?: VfdDisplay['baudRate'];
    'onvfd-status'?: ((event: HTMLElementEventMap['vfd-status']) => void) | undefined;
    'onvfd-error'?: ((event: HTMLElementEventMap['vfd-error']) => void) | undefined;
  };

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React declares its tags nowhere else.
  namespace JSX {
    interface IntrinsicElements {
      'vfd-display': Props;
    }
  }
}
