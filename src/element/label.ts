import type { Cell, DisplayState } from '../screen/state.js';

/** The fewest milliseconds between two changes of the label. */
const INTERVAL = 1000;

/** The text on the glass, for a screen reader. */
export function describe(state: DisplayState): string {
  const { rows, columns, cells, scroll, lamps } = state;
  if (lamps === 'all-on') return 'Every dot is lit';
  const lines = Array.from({ length: lamps === 'normal' ? rows : 0 }, (_, row) =>
    row === scroll?.row
      ? scroll.steps.map((step) => (step === 'clear' ? ' ' : 'show' in step ? read(step.show) : ''))
      : cells.slice(row * columns, (row + 1) * columns).map(read),
  );
  const spoken = lines.map((line) => line.join('').replace(/\s+/g, ' ').trim());
  return spoken.filter(Boolean).join('\n') || 'Blank display';
}

/** Pictures with no name, and the blocks that meters are made of, would be read out as noise. */
function read({ character, period, comma }: Cell): string {
  const mark = period && comma ? ';' : period ? '.' : comma ? ',' : '';
  return character.replace(/[\uFFFD\p{Co}▀-▟]/u, ' ') + mark;
}

/** Keeps an element's label up to date, at a pace that a screen reader can bear. */
export class Label {
  readonly #element: Element;
  #waiting: DisplayState | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(element: Element) {
    this.#element = element;
  }

  show(state: DisplayState): void {
    this.#waiting = state;
    if (this.#timer === undefined) this.#write();
  }

  stop(): void {
    clearTimeout(this.#timer);
  }

  #write(): void {
    const text = this.#waiting && describe(this.#waiting);
    this.#waiting = this.#timer = undefined;
    if (!text || text === this.#element.getAttribute('aria-label')) return;
    this.#element.setAttribute('aria-label', text);
    this.#timer = setTimeout(() => this.#write(), INTERVAL);
  }
}
