export interface Notice {
  readonly text: string;
  readonly tone: 'info' | 'warning';
  readonly action?: { readonly label: string; readonly run: () => void } | undefined;
}

export type Topic = 'storage' | 'link' | 'share' | 'deleted-glyph' | 'replaced-glyph' | 'finder';

/** Messages that stay until they are dismissed, at most one for each topic. */
export class Notices {
  readonly all = new Map<Topic, Notice>();
  readonly #onChange: () => void;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  post(topic: Topic, notice: Notice): void {
    this.all.set(topic, notice);
    this.#onChange();
  }

  dismiss(topic: Topic): void {
    this.all.delete(topic);
    this.#onChange();
  }
}
