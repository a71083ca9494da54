import type { Transmission } from 'web-vfd';

const MOST_ENTRIES = 200;
const MOST_BYTES = 80;

/** One command, or a run of characters or of filler. */
export interface Entry {
  readonly id: number;
  readonly name: string;
  /** Its first bytes. */
  readonly bytes: number[];
  length: number;
  /** The time, on the first entry of each transmission. */
  readonly sentAt: Date | undefined;
}

const MERGED = ['Character', 'Unassigned'];

/** The latest commands that were sent. */
export class WireLog extends EventTarget {
  entries: Entry[] = [];
  total = 0;
  #nextId = 0;

  add({ bytes, commands }: Transmission): void {
    const added: Entry[] = [];
    for (const command of commands) {
      let entry = added.at(-1);
      if (entry?.name !== command.name || !MERGED.includes(command.name)) {
        const sentAt = entry ? undefined : new Date();
        entry = { id: this.#nextId++, name: command.name, bytes: [], length: 0, sentAt };
        added.push(entry);
      }
      entry.bytes.push(...command.bytes.subarray(0, MOST_BYTES - entry.bytes.length));
      entry.length += command.bytes.length;
    }
    this.#set([...this.entries, ...added].slice(-MOST_ENTRIES), this.total + bytes.length);
  }

  clear(): void {
    this.#set([], 0);
  }

  #set(entries: Entry[], total: number): void {
    this.entries = entries;
    this.total = total;
    this.dispatchEvent(new Event('change'));
  }
}
