// The entry of the lean script file. Its global has what the element needs anyway.
import { Display } from '../display/display.js';
import { panel } from '../modules/panel.js';
import { VfdError } from '../screen/error.js';
import { bar } from '../widgets/bar.js';
import { bigDigits } from '../widgets/big-digits.js';
import { blink } from '../widgets/blink.js';
import { marquee } from '../widgets/marquee.js';
import { typewriter } from '../widgets/typewriter.js';
import { defaultLabels, VfdDisplay } from './lean.js';

// The full script file has the same global with more in it, so that one wins in either order.
(globalThis as { WebVfd?: object }).WebVfd ??= {
  ...{ Display, panel, VfdError, VfdDisplay, defaultLabels },
  ...{ bar, bigDigits, blink, marquee, typewriter },
};
