import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { VfdDisplay } from './index.js';

type Settings = Pick<
  VfdDisplay,
  'model' | 'text' | 'brightness' | 'rows' | 'columns' | 'controls' | 'display' | 'transport'
>;

/** React sets properties in the browser but attributes on a server, so this goes by the attribute. */
interface LineAttributes {
  'baud-rate'?: VfdDisplay['baudRate'];
  parity?: VfdDisplay['parity'];
}

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React declares its tags nowhere else.
  namespace JSX {
    interface IntrinsicElements {
      'vfd-display': DetailedHTMLProps<HTMLAttributes<VfdDisplay>, VfdDisplay> &
        Partial<Settings> &
        LineAttributes;
    }
  }
}
