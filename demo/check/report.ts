import { MODELS } from '../workbench/models.js';
import { connectSource } from '../formats/source.js';
import type { HardwareCheck, Result } from './hardware-check.js';

export interface Finding {
  readonly topic: string;
  readonly text: string;
  readonly isUnexpected: boolean;
}

/** Of several answers on one topic, the last that settled anything counts. No note is left out. */
function toFinding(topic: string, results: readonly Result[]): Finding {
  const isLineSearch = results.some(({ question }) => question.line);
  const outcomes = results.map(({ outcome }) => outcome);
  // Text that was only half right confirms no line setting.
  const outcome = outcomes.findLast((each) => (isLineSearch ? each?.line : each));
  const text = outcome?.finding ?? (isLineSearch ? 'none was readable' : 'skipped');
  const notes = results.map(({ note }) => note.replace(/\s+/g, ' ').trim()).filter(Boolean);
  return {
    topic,
    text: notes.length > 0 ? `${text} (${notes.join('; ')})` : text,
    isUnexpected: outcome?.isUnexpected ?? false,
  };
}

/** One for each topic. */
export function findingsOf({ results }: HardwareCheck): Finding[] {
  const topics = new Set(results.map(({ question }) => question.topic));
  return Array.from(topics, (topic) =>
    toFinding(
      topic,
      results.filter(({ question }) => question.topic === topic),
    ),
  );
}

/** No line setting has given readable text. */
export function foundNoLine({ results }: HardwareCheck): boolean {
  return results[0]?.question.line !== undefined && !results.some(({ outcome }) => outcome?.line);
}

/** The findings and the code, in Markdown. */
export function reportOf(check: HardwareCheck): string {
  const { model, isRehearsal } = check.subject;
  return [
    `## web-vfd hardware check: ${MODELS[model].name}`,
    '',
    ...(isRehearsal ? ['A rehearsal on the mirror. No module was connected.', ''] : []),
    ...(check.question ? ['The check was not finished.', ''] : []),
    ...findingsOf(check).map(
      ({ topic, text, isUnexpected }) =>
        `- ${topic}: ${text}${isUnexpected ? ' **(unexpected)**' : ''}`,
    ),
    ...(foundNoLine(check) ? [] : ['', '```js', connectSource(model, check.setup), '```']),
  ].join('\n');
}
