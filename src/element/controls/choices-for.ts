import type { Module } from '../../modules/core/module.js';
import { VfdError } from '../../screen/error.js';
import type { Transport } from '../../transports/transport.js';
import { builtIns } from '../built-ins.js';
import { toNumber, toRemember } from '../converters.js';
import type { ChoiceOptions, TransportChoice } from './transport-choices.js';

/** The element's properties that say how to connect. A framework may put a string or `null` in any. */
interface Settings extends Readonly<Record<'baudRate' | 'parity' | 'remember', unknown>> {
  readonly transport: Transport | undefined;
}

/**
 * What an element's Connect buttons offer: the page's own transport, or the built-in ones.
 *
 * @throws VfdError if there is nothing to offer, or a setting is wrong.
 */
export function choicesFor(module: Module, settings: Settings): TransportChoice[] {
  const { transport, baudRate, parity, remember } = settings;
  const { transportChoices } = builtIns();
  if (module.glassOnly) {
    throw new VfdError(
      'unsupported-feature',
      'A panel has no device to connect to. To use controls, give a model and a size that it has.',
    );
  }
  if (transport) return [{ label: 'connect', transport }];
  if (!transportChoices) {
    throw new VfdError(
      'unsupported-feature',
      "The lean element has no transports. Import 'web-vfd/element' in its place, or import one such as webSerial from 'web-vfd' and set the transport property.",
    );
  }
  // The transports check these values, and throw an error that names the wrong one.
  return transportChoices(module.wiring, {
    baudRate: toNumber(baudRate ?? undefined),
    parity: parity ?? undefined,
    remember: toRemember(remember),
  } as ChoiceOptions);
}
