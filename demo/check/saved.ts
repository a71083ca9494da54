// The stored form of a hardware check. See docs/contributing/stored-formats.md.

import * as read from '../formats/read.js';
import { PARITIES, type Framing } from '../workbench/framing.js';
import type { ModelId } from '../workbench/models.js';
import type { Setup } from '../workbench/settings.js';
import { HardwareCheck, type Answer, type Result } from './hardware-check.js';
import { framingOf } from './line-search.js';
import { reportOf } from './report.js';

const VERSION = 1;

/** The topic and the finding show whether a later release still asks the same question. */
interface SavedAnswer extends Answer {
  readonly topic: string;
  readonly finding: string | null;
}

export interface SavedCheck {
  /** Milliseconds since 1970. It also tells one check from another. */
  readonly startedAt: number;
  readonly model: ModelId;
  /** In Markdown. It is kept as text, so that it stays the same when the questions change. */
  readonly report: string;
  /** What it takes to go on, if the check has not been finished. */
  readonly unfinished?: {
    /** The line settings that it began with. */
    readonly line: Partial<Framing>;
    readonly answers: readonly SavedAnswer[];
  };
}

function toSavedAnswer({ question, pick, outcome, note }: Result): SavedAnswer {
  return { topic: question.topic, pick, finding: outcome?.finding ?? null, note };
}

export function toSavedCheck(check: HardwareCheck, startedAt: number): SavedCheck {
  const { model, setup } = check.subject;
  const unfinished = { line: framingOf(setup.line), answers: check.results.map(toSavedAnswer) };
  return { startedAt, model, report: reportOf(check), ...(check.question && { unfinished }) };
}

/** The check at its open question. Nothing if it is finished, or its answers no longer fit. */
export function toOpenCheck(
  { model, unfinished }: SavedCheck,
  setup: Setup,
): HardwareCheck | undefined {
  if (!unfinished) return;
  const { line, answers } = unfinished;
  const subject = { model, setup: { ...setup, line }, isRehearsal: false };
  const check = new HardwareCheck(subject, answers).withSetup(setup);
  const replayed = check.results.map(toSavedAnswer);
  const fits = answers.every(
    ({ topic, finding }, index) =>
      topic === replayed[index]?.topic && finding === replayed[index].finding,
  );
  return fits && check.question ? check : undefined;
}

export function writeCheck(check: SavedCheck): string {
  return JSON.stringify({ version: VERSION, ...check });
}

/** @throws FormatError */
export function readCheck(text: string): SavedCheck {
  const data = read.record(
    'it',
    read.json(() => text),
  );
  read.expectVersion(data.version, VERSION);
  return {
    startedAt: readCount('startedAt', data.startedAt),
    model: read.model(data.model),
    report: readText('report', data.report),
    ...(data.unfinished !== undefined && { unfinished: readUnfinished(data.unfinished) }),
  };
}

function readUnfinished(value: unknown): NonNullable<SavedCheck['unfinished']> {
  const { line, answers } = read.record('unfinished', value);
  const { baudRate, parity } = read.record('line', line);
  return {
    line: {
      ...(baudRate !== undefined && { baudRate: readCount('baudRate', baudRate) }),
      ...(parity !== undefined && { parity: read.oneOf('parity', parity, PARITIES) }),
    },
    answers: Array.isArray(answers)
      ? answers.map(readAnswer)
      : read.damaged('answers must be a list.'),
  };
}

function readAnswer(value: unknown): SavedAnswer {
  const { topic, pick, finding, note } = read.record('an answer', value);
  return {
    topic: readText('topic', topic),
    pick: pick === 'neither' || pick === 'skipped' ? pick : readCount('pick', pick),
    finding: finding === null ? null : readText('finding', finding),
    note: readText('note', note),
  };
}

function readText(name: string, value: unknown): string {
  return typeof value === 'string' ? value : read.damaged(`${name} must be a string.`);
}

function readCount(name: string, value: unknown): number {
  return typeof value === 'number' && Number.isSafeInteger(value) && value >= 0
    ? value
    : read.damaged(`${name} must be a whole number, 0 or more.`);
}
