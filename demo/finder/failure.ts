import { VfdError } from 'web-vfd';
import { messageOf } from '../workbench/errors.js';
import { LineRefusedError } from './prober.js';

/** Why the finder could not reach the port, in words for the owner. */
export interface Failure {
  readonly kind: 'unplugged' | 'unrecognised' | 'busy' | 'refused' | 'other';
  readonly text: string;
}

export const UNPLUGGED: Failure = {
  kind: 'unplugged',
  text: 'The display or its adapter is unplugged. Plug it in again.',
};

/** A device with no serial number loses its permission at an unplug. */
const UNRECOGNISED: Failure = {
  kind: 'unrecognised',
  text: 'The browser does not recognise this display after an unplug. Plug it in, and choose it again.',
};

export function toFailure(error: unknown): Failure {
  const text = messageOf(error);
  if (error instanceof LineRefusedError) {
    return { kind: 'refused', text: `${text} Your adapter probably lacks these settings.` };
  }
  const code = error instanceof VfdError ? error.code : undefined;
  if (code === 'device-lost') return UNPLUGGED;
  if (code === 'permission-needed') return UNRECOGNISED;
  return { kind: code === 'busy' ? 'busy' : 'other', text };
}
