import type { Transmission } from 'web-vfd';

/** Many screens of scrolling, and still quick to render ten times a second. */
const MAX_ENTRIES = 200;
/** The characters of the largest screen, 20x4. */
const MAX_BYTES_SHOWN = 80;

/** One command, or a run of characters or of filler. */
export interface Entry {
  readonly id: number;
  readonly name: string;
  /** Its first bytes. */
  readonly bytes: number[];
  /** The last byte of each of its first commands. For a character, that is its code. */
  readonly codes: number[];
  length: number;
  /** The time, on the first entry of each transmission. */
  readonly sentAt: Date | undefined;
  readonly isRepaint: boolean;
}

/** A run of these commands is one entry. */
const MERGED = ['Character', 'Unassigned'];

/** The latest commands that were sent. */
export class WireLog extends EventTarget {
  entries: Entry[] = [];
  /** The bytes sent, apart from repaints. */
  total = 0;
  repaintBytes = 0;
  /** Each change is repainted several times, which would bury it. So repaints are only counted. */
  listsRepaints = false;
  #nextId = 0;

  add({ bytes, commands, repaint = false }: Transmission): void {
    if (repaint) this.repaintBytes += bytes.length;
    else this.total += bytes.length;
    if (!repaint || this.listsRepaints) this.#list(commands, repaint);
    this.dispatchEvent(new Event('change'));
  }

  clear(): void {
    this.entries = [];
    this.total = this.repaintBytes = 0;
    this.dispatchEvent(new Event('change'));
  }

  #list(commands: Transmission['commands'], isRepaint: boolean): void {
    const added: Entry[] = [];
    for (const command of commands) {
      let entry = added.at(-1);
      if (entry?.name !== command.name || !MERGED.includes(command.name)) {
        const sentAt = entry ? undefined : new Date();
        entry = {
          id: this.#nextId++,
          name: command.name,
          bytes: [],
          codes: [],
          length: 0,
          sentAt,
          isRepaint,
        };
        added.push(entry);
      }
      if (entry.bytes.length < MAX_BYTES_SHOWN) entry.codes.push(...command.bytes.subarray(-1));
      entry.bytes.push(...command.bytes.subarray(0, MAX_BYTES_SHOWN - entry.bytes.length));
      entry.length += command.bytes.length;
    }
    this.entries = [...this.entries, ...added].slice(-MAX_ENTRIES);
  }
}
