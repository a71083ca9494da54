import { range } from '../screen/range.js';
import type { Cell, DisplayState } from '../screen/state.js';
import type { Labels } from './labels.js';

/** Milliseconds between changes of the label. A marquee would otherwise flood a screen reader. */
const INTERVAL = 1000;
/**
 * Spaces, pictures with no name, and the blocks of meters. A screen reader would read them as
 * noise.
 */
const SILENT = /[\s\uFFFD\p{Co}▀-▟]+/gu;

/** What there is to say about the glass. */
export interface Subject {
  readonly state: DisplayState;
  /** The rows in words, where those are known better than the cells tell them. */
  readonly words: readonly string[] | undefined;
  readonly labels: Labels;
}

/** The text on the glass in reading order, for a screen reader. */
function describe({ state, words, labels }: Subject): string {
  if (state.lamps === 'all-on') return labels.allLit;
  const rows = state.lamps === 'normal' ? (words ?? rowsOf(state.steady ?? state)) : [];
  const spoken = rows.map((row) => row.replace(SILENT, ' ').trim());
  return spoken.filter(Boolean).join('\n') || labels.blank;
}

function rowsOf({ rows, columns, cells, readingLines, scroll }: DisplayState): string[] {
  const lineAt = (row: number): string =>
    row === scroll?.row
      ? scroll.steps
          .map((step) => (step === 'clear' ? ' ' : 'show' in step ? read(step.show) : ''))
          .join('')
      : (readingLines?.[row] ??
        cells
          .slice(row * columns, (row + 1) * columns)
          .map(read)
          .join(''));
  return range(rows).map(lineAt);
}

function read({ character, period, comma }: Cell): string {
  return character + (period && comma ? ';' : period ? '.' : comma ? ',' : '');
}

/** Keeps an element's `aria-label` up to date, once a second at most. */
export class AccessibleLabel {
  readonly #element: Element;
  #waiting: Subject | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(element: Element) {
    this.#element = element;
  }

  show(subject: Subject): void {
    this.#waiting = subject;
    if (this.#timer === undefined) this.#write();
  }

  stop(): void {
    clearTimeout(this.#timer);
  }

  #write(): void {
    const subject = this.#waiting;
    this.#waiting = this.#timer = undefined;
    if (!subject) return;
    const [text, before] = [describe(subject), this.#element.getAttribute('aria-label')];
    if (text === before) return;
    this.#element.setAttribute('aria-label', text);
    // A new display is blank for a moment, and its first text need not wait behind that.
    if (before === null && text === subject.labels.blank) return;
    this.#timer = setTimeout(() => this.#write(), INTERVAL);
  }
}
