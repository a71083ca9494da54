import type { Display } from 'web-vfd';
import { joinBytes } from '../workbench/bytes.js';
import { createDisplay, MODELS, type ModelId, type ModuleOptions } from '../workbench/models.js';
import { profileOf } from '../workbench/profiles.js';
import { SCRIPTS } from '../workbench/scripts.js';
import type { Setup } from '../workbench/settings.js';
import { isSerial } from '../workbench/transports.js';
import { findLine, framingOf, withoutFraming } from './line-search.js';
import {
  PICTURE_GLYPHS,
  type Choice,
  type Interview,
  type Outcome,
  type Question,
} from './question.js';

/** The index of the picture that was picked, and the owner's own words. */
export interface Answer {
  readonly pick: number | 'neither' | 'skipped';
  readonly note: string;
}

export interface Result extends Answer {
  readonly question: Question;
  readonly outcome: Outcome | undefined;
}

/** What is being checked. A rehearsal has no module, and the mirror stands in for one. */
export interface Subject {
  readonly model: ModelId;
  readonly setup: Setup;
  readonly isRehearsal: boolean;
}

/** A hardware check after some answers. It never changes: each answer makes a new one. */
export class HardwareCheck {
  readonly subject: Subject;
  readonly results: Result[] = [];
  /** The open question, or nothing at the end. */
  readonly question: Question | undefined;

  constructor(subject: Subject, answers: readonly Answer[] = []) {
    this.subject = subject;
    const interview = interviewFor(subject);
    let question = interview.next().value ?? undefined;
    for (const answer of answers) {
      if (!question) break;
      const outcome = outcomeOf(question, answer.pick);
      this.results.push({ ...answer, question, outcome });
      question = interview.next(outcome).value ?? undefined;
    }
    this.question = question;
  }

  /** Where the open question stands: in which step, of how many, and which question of that step. */
  get progress(): { step: number; steps: number; questionOfStep: number } {
    const answered = this.results.map(({ question }) => stepOf(question));
    const asked = this.question ? [...answered, stepOf(this.question)] : answered;
    return {
      step: new Set(asked).size,
      steps: new Set([...asked, ...stepsOf(this.subject)]).size,
      questionOfStep: asked.filter((step) => step === asked.at(-1)).length,
    };
  }

  answer(answer: Answer): HardwareCheck {
    return new HardwareCheck(this.subject, [...this.results, answer]);
  }

  back(): HardwareCheck {
    return new HardwareCheck(this.subject, this.results.slice(0, -1));
  }

  /** The same check with another setup. The answers depend on the first rate and parity, which stay. */
  withSetup(setup: Setup): HardwareCheck {
    const line = { ...withoutFraming(setup.line), ...framingOf(this.subject.setup.line) };
    return new HardwareCheck({ ...this.subject, setup: { ...setup, line } }, this.results);
  }

  /** What the answers have settled. An option that they have ruled out is `undefined`. */
  get confirmed(): Pick<Setup, 'line' | 'options'> {
    return this.results.reduce(
      ({ line, options }, { outcome }) => ({
        line: { ...line, ...outcome?.line },
        options: { ...options, ...outcome?.options },
      }),
      { line: {}, options: {} },
    );
  }

  /** What the check recommends: its options are only those that the owner has confirmed. */
  get setup(): Setup {
    const { setup } = this.subject;
    const { line, options } = this.confirmed;
    return { ...setup, line: { ...setup.line, ...line }, options };
  }

  /** The options from before the check that no answer has confirmed or ruled out. */
  get unconfirmedOptions(): ModuleOptions {
    const settled = this.setup.options;
    const earlier = Object.entries(this.subject.setup.options);
    return Object.fromEntries(
      earlier.filter(([name, value]) => value !== undefined && !(name in settled)),
    );
  }

  /** The bytes for the open question, one item for each `send`, and their line settings. */
  get probe(): { sends: readonly Uint8Array[]; line: Setup['line'] } {
    const { probe = [], line = this.setup.line } = this.question ?? {};
    return { sends: this.onBlankScreen(probe), line };
  }

  /** The bytes that blank the screen, and then these. */
  onBlankScreen(probe: Question['probe']): Uint8Array[] {
    const { model } = this.subject;
    return (profileOf(model).blankingCommands ?? [blankScreen(model)]).concat(probe);
  }

  /** A display with no device that shows one choice of the open question. */
  async draw({ picture, options }: Choice): Promise<Display> {
    const { model } = this.subject;
    const found = { ...this.confirmed.options, ...options };
    const display = createDisplay(model, {
      ...profileOf(model).pictureOptions?.(found),
      scripts: Object.values(SCRIPTS),
    });
    for (const entry of Object.entries(PICTURE_GLYPHS)) display.defineGlyph(...entry);
    await (picture instanceof Uint8Array ? display.send(picture) : display.show(picture));
    return display;
  }
}

/** The pictures cover every reading that the library allows for, so anything else is a warning. */
const UNFORESEEN: Outcome = { finding: 'none of the pictures', isUnexpected: true };

function outcomeOf({ choices, otherwise }: Question, pick: Answer['pick']): Outcome | undefined {
  if (pick === 'skipped') return;
  return pick === 'neither' ? (otherwise ?? UNFORESEEN) : choices[pick];
}

function stepOf({ step, topic }: Question): string {
  return step ?? topic;
}

/** The step of each question that an owner gets who always picks the first picture. */
function* stepsOf(subject: Subject): Generator<string> {
  const interview = interviewFor(subject);
  for (let next = interview.next(); !next.done; next = interview.next(next.value.choices[0])) {
    yield stepOf(next.value);
  }
}

function* interviewFor({ model, setup, isRehearsal }: Subject): Interview {
  const needsLine = isSerial(setup) && !isRehearsal;
  if (needsLine && !(yield* findLine(model, setup.line))) return;
  const { interview } = profileOf(model);
  if (interview) yield* interview();
}

/** Brings a module in any state to a blank, bright screen and its first cell. */
function blankScreen(model: ModelId): Uint8Array {
  const { dialect, decoder } = MODELS[model];
  return joinBytes(
    dialect.filler,
    dialect.reset(decoder.powerOn()),
    dialect.prepare,
    dialect.set.brightness?.(1) ?? [],
    profileOf(model).blanking ?? [],
    dialect.moves.to(0),
  );
}
