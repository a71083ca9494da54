import type { ModelId } from './models.js';
import { profileOf } from './profiles.js';
import type { TransportId } from './settings.js';
import { inputFor, type Input } from './transports.js';

const PARALLEL_CAUTION =
  'The parallel input needs a 5 V Arduino with the web_vfd_parallel sketch, and the resistors shown in the manual’s wiring page. Plug the Arduino in before you switch the module on.';

/** The warning, if any, about this model's signal levels on this transport. */
export function cautionFor(model: ModelId, transport: TransportId): string | undefined {
  const { serialCaution, spiCaution } = profileOf(model);
  const cautions: Partial<Record<Input, string>> = {
    serial: serialCaution,
    spi: spiCaution,
    parallel: PARALLEL_CAUTION,
  };
  const input = inputFor(model, transport);
  return input && cautions[input];
}
