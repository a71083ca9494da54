import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { VfdDisplay } from './index.js';

type Setting =
  | 'model'
  | 'text'
  | 'brightness'
  | 'rows'
  | 'columns'
  | 'controls'
  | 'parity'
  | 'display'
  | 'transport';

type Props = DetailedHTMLProps<HTMLAttributes<VfdDisplay>, VfdDisplay> &
  Partial<Pick<VfdDisplay, Setting>> & { 'baud-rate'?: VfdDisplay['baudRate'] };

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React declares its tags nowhere else.
  namespace JSX {
    interface IntrinsicElements {
      'vfd-display': Props;
    }
  }
}
