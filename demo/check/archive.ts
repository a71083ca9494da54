import { messageOf } from '../workbench/errors.js';
import { readCheck, writeCheck, type SavedCheck } from './saved.js';

/** Each check has a key of its own, so no tab overwrites another's, or one that it cannot read. */
const KEY_PREFIX = 'web-vfd.check.';

const keyOf = (startedAt: number): string => `${KEY_PREFIX}${startedAt}`;

/** The checks that the owner has made, and their copy in `localStorage`. */
export class Archive {
  /** Why each of the stored checks that are not listed could not be read. */
  readonly unreadable: string[] = [];
  /** The storage is blocked or full, so the latest change lasts only for this visit. */
  isFailing = false;

  readonly #checks = new Map<number, SavedCheck>();

  constructor() {
    this.#useStorage(() => {
      for (let index = 0; index < localStorage.length; index++) {
        const key = localStorage.key(index);
        if (key?.startsWith(KEY_PREFIX)) this.#load(localStorage.getItem(key) ?? '');
      }
    });
  }

  /** The newest first. */
  get checks(): SavedCheck[] {
    return [...this.#checks.values()].sort((a, b) => b.startedAt - a.startedAt);
  }

  save(check: SavedCheck): void {
    this.#checks.set(check.startedAt, check);
    this.#useStorage(() => localStorage.setItem(keyOf(check.startedAt), writeCheck(check)));
  }

  delete(startedAt: number): void {
    this.#checks.delete(startedAt);
    this.#useStorage(() => localStorage.removeItem(keyOf(startedAt)));
  }

  #load(text: string): void {
    try {
      const check = readCheck(text);
      this.#checks.set(check.startedAt, check);
    } catch (error) {
      this.unreadable.push(messageOf(error));
    }
  }

  #useStorage(action: () => void): void {
    try {
      action();
      this.isFailing = false;
    } catch {
      this.isFailing = true;
    }
  }
}
