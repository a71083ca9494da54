// The finder's first questions, which the owner answers by looking at the display.

import { html, nothing, type TemplateResult } from 'lit';
import { availableTransports } from 'web-vfd';
import { makersThatFit, modelsThatFit, spiBoardsThatFit, type Clues } from '../finder/clues.js';
import type { Finder, FinderTransportId } from '../finder/finder.js';
import { keysOf } from '../workbench/lists.js';
import { MODELS, type ModelId } from '../workbench/models.js';
import { describeModel, profileOf } from '../workbench/profiles.js';
import { bestFirst, TRANSPORTS } from '../workbench/transports.js';
import { answerButton, title } from './finder-controls.js';

const SHAPES: readonly (readonly [label: string, clues: Clues])[] = [
  ['2 rows, in a case or on a pole', { rows: 2, housing: 'case' }],
  ['4 rows, in a case or on a pole', { rows: 4, housing: 'case' }],
  ['2 rows, on a bare circuit board', { rows: 2, housing: 'bare' }],
  ['4 rows, on a bare circuit board', { rows: 4, housing: 'bare' }],
  ['1 row', { rows: 1 }],
  ['I cannot tell', {}],
];

const TRANSPORT_HINTS: Record<FinderTransportId, string> = {
  webSerial: 'For a COM port, an adapter and most USB displays.',
  webHid: 'For a USB display that is not a serial port, such as a Wincor or a Futaba.',
  webUsb: 'For a USB display or adapter that has no driver, and on Android.',
};

const or = new Intl.ListFormat('en-GB', { type: 'disjunction' });

const LEVELS_CAUTION = html`<p class="caution">
  A bare board may take 5 V logic, and an RS-232 port can destroy it. Look up its part number before
  you wire it.
</p>`;

export function powerQuestion(finder: Finder): TemplateResult {
  return html`${title('Does it light up?')}
    <p>
      Switch the display on, and watch it. Most displays need their own power supply: a serial cable
      gives them none.
    </p>
    <div class="answers">
      ${answerButton('Yes', () => finder.addClues({ isLit: true }), {
        hint: 'Text, a cursor or a short flash all count.',
      })}
      ${answerButton('No, it stays dark', () => finder.addClues({ isLit: false }), {
        hint: 'Check its power first. A few models stay dark until they get text.',
      })}
    </div>
    ${LEVELS_CAUTION}`;
}

export function shapeQuestion(finder: Finder): TemplateResult {
  return html`${title('What does it look like?')}
    <p>Count its rows of characters. If it is dark, shine a light on the glass.</p>
    <div class="answers">
      ${SHAPES.map(([label, clues]) => answerButton(label, () => finder.addClues(clues)))}
    </div>`;
}

/** @param pick - Takes a board that cannot be probed, if the label names one. */
export function makerQuestion(finder: Finder, pick: (model: ModelId) => void): TemplateResult {
  const makers = makersThatFit(finder.clues);
  const board = (model: ModelId): TemplateResult =>
    answerButton(profileOf(model).knownAs ?? MODELS[model].name, () => pick(model), {
      hint: 'These need an SPI bridge, so the finder cannot try them. This selects their model.',
    });
  return html`${title('Which maker is on its label?')}
    <p>Look at the back, and under the base.</p>
    <div class="answers">
      ${answerButton('Another maker, or no label', () => finder.addClues({}))}
      ${spiBoardsThatFit(finder.clues).map(board)}
      <div class="makers">
        ${makers.map((maker) => answerButton(maker, () => finder.addClues({ maker })))}
      </div>
    </div>`;
}

export function portQuestion(finder: Finder): TemplateResult {
  const support = availableTransports();
  const transportIds = bestFirst(keysOf(TRANSPORT_HINTS));
  const first = transportIds.find((transportId) => support[transportId].available);
  const hint = (transportId: FinderTransportId): string =>
    support[transportId].available
      ? `${transportId === first ? 'Start here. ' : ''}${TRANSPORT_HINTS[transportId]}`
      : 'Not in this browser.';
  const others = transportIds
    .filter((transportId) => transportId !== finder.cancelled && support[transportId].available)
    .map((transportId) => TRANSPORTS[transportId].label);
  const advice = others.length > 0 ? `If it was not in the list, try ${or.format(others)}.` : '';
  return html`${title('Plug it in, and choose its port')}
    <p>The finder then sends short texts. They change no stored setting of the display.</p>
    ${finder.clues.housing === 'case' ? nothing : LEVELS_CAUTION}
    <div class="answers">
      ${transportIds.map((transportId) =>
        answerButton(TRANSPORTS[transportId].label, () => finder.choose(transportId), {
          hint: hint(transportId),
        }),
      )}
    </div>
    <p class="caution" role="status">
      ${finder.cancelled ? `Nothing was chosen. ${advice}` : ''}
    </p>`;
}

/** For a shape that no serial model has. Such a board cannot be probed, so its owner picks one. */
export function boardQuestion(clues: Clues, pick: (model: ModelId) => void): TemplateResult {
  return html`${title('Which part number is on it?')}
    <p>
      These boards have no serial port, so the finder cannot try them. They need an SPI bridge: read
      the manual’s wiring page first, as some take only 3.3 V.
    </p>
    <div class="answers">
      ${modelsThatFit(clues).map((model) => answerButton(describeModel(model), () => pick(model)))}
    </div>
    <p class="hint">A pole display with one row of LED digits is not supported.</p>`;
}
