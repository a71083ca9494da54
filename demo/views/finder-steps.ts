import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { availableTransports, type Display } from 'web-vfd';
import type { Finder, Found, Way } from '../finder/finder.js';
import { FIRST_WORD, greetingRows, LAST_WORD } from '../finder/greeting.js';
import type { Search, Sighting, Trial } from '../finder/search.js';
import { connectSource } from '../formats/source.js';
import { framingName } from '../workbench/framing.js';
import { keysOf } from '../workbench/lists.js';
import { createDisplay, MODELS, type ModelId } from '../workbench/models.js';
import { MODEL_IDS, profileOf } from '../workbench/profiles.js';
import { TRANSPORTS } from '../workbench/transports.js';
import { button, onOneClick } from './controls.js';
import { listing } from './listing.js';

const WAYS: Record<Way, string> = {
  webSerial: 'Start here. It is right for a COM port, an adapter and most USB displays.',
  webHid: 'For a USB display that makes no port, such as a Wincor or a Futaba.',
  webUsb: 'For a USB display or adapter that has no driver, and on Android.',
};

const or = new Intl.ListFormat('en-GB', { type: 'disjunction' });

const DOUBT = 'Junk can confuse a display. If you see any, turn it off and on, and send again.';

const WIRING_ADVICE =
  'Check that the display has its own power. A serial cable may need to be a null-modem one.';

export function wayStep(finder: Finder): TemplateResult {
  const support = availableTransports();
  const others = keysOf(WAYS)
    .filter((way) => way !== finder.cancelled && support[way].available)
    .map((way) => TRANSPORTS[way].label);
  const advice = others.length > 0 ? `If it was not in the list, try ${or.format(others)}.` : '';
  return html`<h2 tabindex="-1">Plug it in, and choose its port</h2>
    <p>You will be asked what its glass shows. No setting of the display is changed.</p>
    <p class="caution">
      A bare module with no case may take 5 V logic, and an RS-232 port can destroy it. Look up its
      part number before you wire it.
    </p>
    <div class="answers">
      ${keysOf(WAYS).map(
        (way) =>
          html`<button type="button" @click=${() => finder.choose(way)}>
            <strong>${TRANSPORTS[way].label}</strong>
            <span class="hint">${support[way].available ? WAYS[way] : 'Not in this browser.'}</span>
          </button>`,
      )}
    </div>
    <p class="caution" role="status">
      ${finder.cancelled ? `Nothing was chosen. ${advice}` : ''}
    </p>`;
}

export function trialStep(finder: Finder, search: Search, { model, line }: Trial): TemplateResult {
  const { name, rows } = MODELS[model];
  const tries = search.sightings.length;
  // A try that was not sent can only be passed over, as for a rate that the adapter lacks.
  const answer = (sighting: Sighting, text: string): TemplateResult =>
    html`<button
      type="button"
      ?disabled=${finder.isSending || (finder.failure !== undefined && sighting !== 'junk')}
      @click=${onOneClick(() => finder.go(search.answer(sighting)))}
    >
      ${text}
    </button>`;
  return html`<h2 tabindex="-1">What does your glass show?</h2>
    <p class="hint" role="status">Try ${tries + 1}: ${name} at ${framingName(line)}</p>
    <vfd-display .display=${guard([model], () => greetingOn(model))}></vfd-display>
    <div class="answers">
      ${answer('exact', `Just this, on a glass of ${rows} rows`)}
      ${answer('readable', `${FIRST_WORD} or ${LAST_WORD}, but not like this`)}
      ${answer('junk', 'Neither word: junk, or no change')}
    </div>
    <div class="heading">
      <p class="hint">A cursor does not count.</p>
      ${button('Send again', () => finder.go(search), 'quiet')}
    </div>
    ${search.isInDoubt ? html`<p class="caution">${DOUBT} ${WIRING_ADVICE}</p>` : nothing}`;
}

function greetingOn(model: ModelId): Display {
  const display = createDisplay(model);
  void display.show(greetingRows(display.module));
  return display;
}

interface FoundActions {
  readonly use: () => void;
  readonly relabel: (model: ModelId) => void;
}

export function foundStep({ model, setup }: Found, actions: FoundActions): TemplateResult {
  const { name, columns, rows } = MODELS[model];
  const doubles = MODEL_IDS.filter((other) => profileOf(other).passesFor === model);
  return html`<h2 tabindex="-1">Found: ${name}, ${columns}×${rows}</h2>
    ${listing('The code for your page', connectSource(model, setup))}
    <div class="row">
      ${button('Use this display', actions.use, 'primary')}
      ${doubles.map((other) =>
        button(`Its label says ${MODELS[other].name}`, () => actions.relabel(other)),
      )}
    </div>
    <p class="hint">The Check tab can then find out what else your unit can do.</p>`;
}

export function missedStep(finder: Finder, { readableAt }: Search): TemplateResult {
  const advice = readableAt
    ? `It shows text at ${framingName(readableAt)}, but in none of the command sets that were tried. Most displays have switches or a setup tool that choose the set: choose Epson or ESC/POS.`
    : `No line setting gave a word to read. ${WIRING_ADVICE}`;
  return html`<h2 tabindex="-1">It was not found</h2>
    <p>${advice}</p>
    <div class="row">${button('Start over', () => finder.restart(), 'primary')}</div>`;
}
