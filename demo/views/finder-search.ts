// The finder's steps after a port has been chosen: each try, and how the search ended.

import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { Display } from 'web-vfd';
import { commandSetOf } from '../finder/candidates.js';
import { LEADING_WORD, SEVEN_BIT_WORD } from '../finder/data-bits.js';
import type { Failure } from '../finder/failure.js';
import type { Find, Finder } from '../finder/finder.js';
import { greetingRows } from '../finder/greeting.js';
import { CALL_WORDS } from '../finder/roll-call.js';
import type { Search, Symptom } from '../finder/search.js';
import type { Sighting, Trial } from '../finder/strategy.js';
import { helloProgram, literal } from '../formats/source.js';
import { framingName, uniqueLines } from '../workbench/framing.js';
import { createDisplay, MODELS, type ModelId, type ModuleOptions } from '../workbench/models.js';
import { MODEL_IDS } from '../workbench/profiles.js';
import { codeListing } from './code-listing.js';
import { button, errorMessage, ignoringDoubleClick } from './controls.js';
import { answerButton, title } from './finder-controls.js';

const ADVICE: Record<Symptom, string> = {
  dark: 'Check the power: the display’s own supply, its plug and its switch. Then check the port and the cable.',
  'no-reaction':
    'Check the power, the port and the cable. It may need a null-modem cable. A lit display that never reacts may be in AEDEX, UTC or POS7300 mode: switch it to Epson mode.',
  junk: 'Junk means a wrong speed. If every speed gives junk, one side may be RS-232 and the other TTL, or the display is set to 7 data bits: set it to 8. Junk can confuse a display: turn it off and on.',
  'unknown-commands':
    'The speed is right. If no picture matches, it is in a mode that this library lacks, such as POS7300 on a POS-X EVO-RD or a P07303. Switch it to Epson (ESC/POS) mode, as its manual describes.',
};

const SEVEN_BITS_ADVICE =
  'It is set to 7 data bits, so characters such as £ and é will be wrong. Set it to 8 data bits, with its switches or its maker’s setup tool.';

const RESTART = 'I changed something: restart';

/** The picture, the captions and the buttons have fixed heights, so no answer ever moves. */
export function trialStep(finder: Finder, search: Search, trial: Trial): TemplateResult {
  const answer = (sighting: Sighting, label: string): TemplateResult =>
    answerButton(label, () => finder.answer(sighting), { disabled: !finder.canAnswer(sighting) });
  const { question, activity, answers } = wordingOf(trial, answer);
  const { symptom } = search;
  return html`${title(question)}
    <p class="hint trial" role="status">${activity}</p>
    <div class="expected">
      <vfd-display .display=${guard([trial], () => expectedPicture(trial))}></vfd-display>
    </div>
    <div class="answers">
      ${answers} ${answer('junk', 'Junk: new characters, but no such word')}
      ${answer('unchanged', 'No change')}
    </div>
    <div class="heading">
      <p class="hint grow">A cursor does not count. If you have just switched it on, send again.</p>
      ${button('Send again', () => finder.go(search), 'quiet')}
    </div>
    ${symptom ? advice(ADVICE[symptom], finder, search) : nothing}`;
}

/** Takes the place of a try whose probe could not be sent, since the glass cannot be judged. */
export function unsentStep(finder: Finder, failure: Failure): TemplateResult {
  const goesOn = failure.kind === 'unplugged' || failure.kind === 'busy';
  return html`${title('The text could not be sent')} ${errorMessage(failure.text)}
    <p>
      Your answers are kept. ${goesOn ? 'The search goes on by itself once the port opens.' : ''}
    </p>
    <div class="answers">
      ${failure.kind === 'refused' ? answerButton('Skip these settings', () => finder.answer('refused')) : nothing}
      ${chooseAgainButton(finder)}
      ${goesOn ? nothing : answerButton('Try again', () => finder.resume())}
      ${answerButton('Start again with another port', () => finder.closePort())}
    </div>`;
}

function chooseAgainButton(finder: Finder): TemplateResult | typeof nothing {
  const kind = finder.failure?.kind;
  if (kind !== 'unplugged' && kind !== 'unrecognised') return nothing;
  return answerButton('Choose the same port again', () => finder.chooseAgain());
}

interface Wording {
  readonly question: string;
  /** What the finder is doing. */
  readonly activity: string;
  /** The first two rows of answers. “Junk” and “No change” follow them in every trial. */
  readonly answers: TemplateResult;
}

function wordingOf(
  trial: Trial,
  answer: (sighting: Sighting, label: string) => TemplateResult,
): Wording {
  const line = framingName(trial.line);
  if (trial.kind === 'roll-call') {
    return {
      question: 'Which word is at the top left?',
      activity: `Trying all command sets at ${line}`,
      answers: html`<div class="words">${CALL_WORDS.map((word) => answer(word, word))}</div>
        ${answer('readable', 'None of these words comes first')}`,
    };
  }
  if (trial.kind === 'data-bits') {
    return {
      question: `What comes after ${LEADING_WORD}?`,
      activity: 'That worked. Now checking that it is set to 8 data bits',
      answers: html`${answer('exact', 'Symbols, odd letters or nothing')}
      ${answer('seven-bits', `The word ${SEVEN_BIT_WORD}`)}`,
    };
  }
  const { name, rows } = MODELS[trial.model];
  return {
    question: 'What does your glass show?',
    activity:
      trial.kind === 'confirmation'
        ? `That worked. Now checking whether ${line} works too`
        : `Trying ${name} at ${line}`,
    answers: html`${answer('exact', `Exactly this, on a glass of ${rows} rows`)}
    ${answer('readable', `${trial.words.join(' or ')}, but not like this`)}`,
  };
}

/** Question marks stand for the part that the owner is asked to read. */
function expectedPicture(trial: Trial): Display {
  const display = createDisplay('model' in trial ? trial.model : 'escpos');
  if (trial.kind === 'roll-call') void display.show('??? ...');
  else if (trial.kind === 'data-bits') void display.show(`${LEADING_WORD} ?????`);
  else void display.show(greetingRows(display.module, trial.words));
  return display;
}

function advice(text: string, finder: Finder, search: Search): TemplateResult {
  return html`<div class="advice">
    <p class="caution">${text}</p>
    ${button(RESTART, () => finder.go(search.restart()))}
  </div>`;
}

/** @param earlierOptions - What is saved for this model. It may be about another unit. */
export function foundStep(
  finder: Finder,
  { model, setup }: Find,
  earlierOptions: ModuleOptions,
  use: (options: ModuleOptions) => unknown,
): TemplateResult {
  const { search } = finder;
  const { name, columns, rows, sizes } = MODELS[model];
  const lookAlikes = MODEL_IDS.filter(
    (other) => other !== model && commandSetOf(other) === commandSetOf(model),
  );
  const offer = (other: ModelId): string =>
    other === commandSetOf(model)
      ? `It is another model: use ${MODELS[other].name}`
      : `Its label says ${MODELS[other].name}`;
  return html`${title(sizes ? `Found: ${name}` : `Found: ${name}, ${columns}×${rows}`)}
    ${sizes ? html`<p>It is made in several sizes. Choose yours in the Setup tab, or let the Check tab find it.</p>` : nothing}
    ${search?.found?.hasSevenBits ? advice(SEVEN_BITS_ADVICE, finder, search) : nothing}
    ${errorMessage(finder.failure?.text)}
    <div class="row">
      <button type="button" class="primary" @click=${ignoringDoubleClick(() => use({}))}>
        Use this display
      </button>
      ${chooseAgainButton(finder)}
      ${lookAlikes.map((other) => button(offer(other), () => finder.renameFound(other)))}
    </div>
    ${earlierUnit(name, earlierOptions, use)}
    <p class="hint">The Check tab can then find out what else your unit can do.</p>
    ${codeListing('The code for your page', helloProgram(model, setup))}`;
}

/** One unit's glyphs or code pages can harm another, so they carry over only if the owner says so. */
function earlierUnit(
  name: string,
  options: ModuleOptions,
  use: (options: ModuleOptions) => unknown,
): TemplateResult | typeof nothing {
  if (Object.values(options).every((value) => value === undefined)) return nothing;
  return html`<div class="advice">
    <p class="caution">
      You have options saved for an earlier ${name}: <code>${literal(options)}</code>. They may not
      suit this unit, so “Use this display” turns them off.
    </p>
    <button type="button" @click=${ignoringDoubleClick(() => use(options))}>
      It is the same unit: keep its options
    </button>
  </div>`;
}

/** “Go on” is last, nearest to “Junk” and “No change”, because one click too many must lose nothing. */
export function notFoundStep(finder: Finder, search: Search): TemplateResult {
  const { symptom = 'no-reaction', readableAt, canGoOn } = search;
  const refused = uniqueLines(search.refusedLines).map(framingName).join(', ');
  const summary = readableAt
    ? `It shows text at ${framingName(readableAt)}, but no picture matched.`
    : `It showed ${symptom === 'junk' ? 'only junk' : 'no reaction'}.`;
  return html`${title(canGoOn ? 'It has not been found yet' : 'It was not found')}
    <p>${summary} ${ADVICE[symptom]}</p>
    ${refused ? html`<p class="caution">Your adapter could not try ${refused}. Another adapter may.</p>` : nothing}
    <div class="answers">
      ${answerButton(RESTART, () => finder.go(search.restart()))}
      ${answerButton('Choose another port', () => finder.closePort())}
      ${canGoOn ? answerButton('Go on with more settings', () => finder.go(search.goOn())) : nothing}
    </div>`;
}
