import type { Status } from '../link/state.js';
import { fields, invalid } from '../screen/arguments.js';
import type { VfdError, VfdErrorCode } from '../screen/error.js';
import { fromJson } from './converters.js';

/** The words on the buttons. Only `connect` is used where there is one way to connect. */
type ButtonName =
  | 'connect'
  | 'connectHid'
  | 'connectSerial'
  | 'connectUsb'
  | 'connectMcp2210'
  | 'connectArduino'
  | 'disconnect';

/**
 * All that the element says to a visitor: its buttons, each status, a sentence for each error code,
 * and what a screen reader hears for glass that is `blank` or `allLit`.
 */
export type Labels = Readonly<
  Record<ButtonName | Status | VfdErrorCode | 'blank' | 'allLit', string>
>;

const WRONG_SETUP = 'This page is not set up for this display. Tell whoever looks after it.';

/** The element's own words. `defaultLabels[error.code]` is a sentence that a page can show to anyone. */
export const defaultLabels: Labels = Object.freeze({
  connect: 'Connect',
  connectHid: 'Connect USB',
  connectSerial: 'Connect serial port',
  connectUsb: 'Connect USB adapter',
  connectMcp2210: 'Connect MCP2210',
  connectArduino: 'Connect Arduino',
  disconnect: 'Disconnect',

  disconnected: 'Not connected',
  waiting: 'Waiting for a display',
  connecting: 'Connecting…',
  connected: 'Connected',
  reconnecting: 'Reconnecting… Check the cable and the power.',
  'needs-permission': 'The browser forgot the device. Plug it in and connect again.',

  'invalid-argument': WRONG_SETUP,
  'incompatible-transport': WRONG_SETUP,
  'limit-exceeded': 'The page sent more than the display can take. Reload the page.',
  'unsupported-feature':
    'This adapter cannot work with the display. Plug in another one and press Connect.',
  'module-locked': 'The display is stuck. Turn it off and on again.',
  'api-missing':
    'This browser cannot connect to a display. Open this page in Chrome or Edge on a computer.',
  'insecure-context':
    'Only a secure page can connect to a display. Open this page at its https:// address.',
  'blocked-by-policy':
    'This page is not allowed to connect to a display. Open it in a tab of its own, or tell whoever looks after it.',
  'no-user-gesture': 'The browser did not show its list of devices. Press Connect again.',
  cancelled: 'No display was chosen. Press Connect and choose it from the list.',
  busy: 'The display is in use. Close any other tab or program that uses it, then press Connect.',
  'access-denied':
    'The computer does not let the browser use the display. Close other programs that use it and press Connect, or tell whoever looks after the computer.',
  'unsupported-device':
    'That device is not one that this page can use. Press Connect and choose another.',
  'bridge-missing':
    'The Arduino does not answer as expected. Press Connect and choose its port, or check that it has the sketch for this display.',
  'permission-needed': 'Plug the display in, press Connect and choose it from the list.',
  'device-lost': 'The display is unplugged or has no power. Check its cables.',
  timeout: 'The display does not answer. Check its cables and its power.',
  'transport-failed':
    'The connection failed. Unplug the display, plug it in again and press Connect.',

  blank: 'Blank display',
  allLit: 'Every dot is lit',
});

/** The default words, with those that the page has given in their place. */
export function readLabels(value: unknown): Labels {
  const read = fromJson(value) ?? {};
  if (typeof read !== 'object') {
    invalid('labels', 'an object, or JSON such as {"connect": "Verbinden"}', value);
  }
  const given = fields('labels', read, Object.keys(defaultLabels));
  const words = Object.entries(given).filter(([, text]) => text !== undefined);
  for (const [key, text] of words) {
    if (typeof text !== 'string' || !text.trim()) invalid(`labels.${key}`, 'some words', text);
  }
  return { ...defaultLabels, ...Object.fromEntries(words) };
}

/** What to tell a visitor about a failed connection. A user's own transport may invent a code. */
export function sentenceFor(error: Error, labels: Labels): string {
  const { code } = error as Partial<VfdError>;
  return labels[code && Object.hasOwn(labels, code) ? code : 'transport-failed'];
}
