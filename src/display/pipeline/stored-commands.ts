import type { Decoded } from '../../modules/core/emulator.js';
import type { Module } from '../../modules/core/module.js';
import { dryRun } from '../../planner/dry-run.js';
import type { Planned } from '../../planner/planner.js';

/** For how long a unit is trusted to hold what it was sent. That makes six writes a day at most. */
const TRUST_TIME = 4 * 60 * 60 * 1000;

/** How many repaints and refreshes a unit gets on trust, before it is sent the commands after all. */
const RESENDS_ON_TRUST = 100;

/** Version 1 of the note in `localStorage`. One that cannot be read costs a single write. */
interface Note {
  readonly version: 1;
  /** When the commands were sent, as `Date.now` gives it. */
  readonly time: number;
}

/**
 * Rations the commands of `Dialect.setUp` that the module stores. A till may load 3,000 pages a day,
 * and sending such a command from each would wear the module's memory out in a month.
 *
 * So a page notes when it has sent them, and the next pages leave them out. Nothing tells one unit
 * from another, or says what another program has sent. So a connection that lasts sends them late.
 */
export class StoredCommands {
  readonly #module: Module;
  /** The rationed commands, each as its joined bytes. Found at first use, where a throw is caught. */
  #rationed: readonly string[] | undefined;
  /** Counts from when they were left out. Missing if they have been sent since. */
  #resends: number | undefined;

  constructor(module: Module) {
    this.#module = module;
  }

  /** Takes the commands that are about to go to a device, and leaves out those that it holds. */
  ration(commands: readonly Planned[]): Planned[] {
    const { decoder, dialect } = this.#module;
    this.#rationed ??= dryRun(this.#module, decoder.powerOn(), dialect.setUp ?? [])
      .commands.filter(({ stored }) => stored)
      .map(keyOf);
    if (this.#rationed.length === 0) return [...commands];

    let isHeld: boolean | undefined;
    return commands.filter((command) => {
      if (command.isRaw || !this.#rationed?.includes(keyOf(command))) {
        // Raw bytes that are malformed or half sent could have stored anything.
        const mayUndo = command.stored ?? (command.isRaw && command.outcome !== 'done');
        if (mayUndo) isHeld = this.#forget();
        return true;
      }
      isHeld ??= this.#wereSentLately();
      this.#resends = isHeld ? (this.#resends ?? 0) : undefined;
      if (!isHeld) this.#save({ version: 1, time: Date.now() });
      return !isHeld;
    });
  }

  /** Counts one repaint or refresh. Returns whether `setUp` must go ahead of it. */
  countResend(): boolean {
    if (this.#resends === undefined || ++this.#resends <= RESENDS_ON_TRUST) return false;
    this.#save(undefined);
    return true;
  }

  #forget(): false {
    this.#save(undefined);
    return false;
  }

  #wereSentLately(): boolean {
    try {
      const { version, time } = JSON.parse(
        localStorage.getItem(this.#key) ?? '{}',
      ) as Partial<Note>;
      const age = Date.now() - Number(time);
      return version === 1 && age >= 0 && age < TRUST_TIME;
    } catch {
      return false;
    }
  }

  #save(note: Note | undefined): void {
    try {
      if (note) localStorage.setItem(this.#key, JSON.stringify(note));
      else localStorage.removeItem(this.#key);
    } catch {
      // Storage is blocked, or this is a worker or Node. Each connection then sends the commands.
    }
  }

  get #key(): string {
    return `web-vfd.set-up.${this.#module.id}`;
  }
}

const keyOf = ({ bytes }: Decoded): string => bytes.join();
