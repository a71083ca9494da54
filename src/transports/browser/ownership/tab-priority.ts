// When a tab changes page or its device is replugged, the device is free for a moment. A waiting
// tab must not take it then. So it gives the tab that had the device a head start.
//
//   The till's tab               A waiting tab
//   has the device               is refused, and starts to listen
//   reloads                      finds the device free, and starts a timer
//   opens it, posts 'taken'      cancels the timer, and is refused again
//   is closed, or crashes        finds the device free, and opens it when the timer ends
//   or disconnects, posts 'left' opens it at once
//
// A tab that starts during an unplug or a reload has not seen the device in use. It learns of the
// till from the lock that `reserve` holds, or from the note in navigation-note.ts.
import { startBackgroundTimer } from '../../../timers.js';
import { timeSinceOtherTabLeft } from './navigation-note.js';

/** Long enough for a page to load and reconnect, and short enough to wait for after a crash. */
const HEAD_START = 3000;

/** Tells the waiting tabs that a device of this kind has been opened, or given up on purpose. */
export function tellWaitingTabs(kind: string, news: 'taken' | 'left'): void {
  const channel = new BroadcastChannel(kind);
  channel.postMessage(news);
  channel.close();
}

/** Decides whether a Display that keeps trying may take a free device, or another tab comes first. */
export class TabPriority {
  readonly #onChange: () => void;
  #channel: BroadcastChannel | undefined;
  /** Another tab had the device, and has not said that it is done with it. */
  #otherTabHadIt = false;
  /** A head start is for one handle, so a replug starts a new one. */
  #headStart: { readonly handle: object; readonly cancel: () => void; isOver?: true } | undefined;
  #endReservation: (() => void) | undefined;
  #isStopped = false;

  /** @param onChange - Called when another try may succeed. */
  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /** Notes that another tab has the device open. */
  noteRefusal(kind: string): void {
    this.#reset(true);
    this.#listen(kind);
  }

  /** Notes that this Display has the device open. */
  noteOpened(): void {
    this.#reset(false);
  }

  /**
   * Notes that this Display has lost the device and wants it back. A lock says so to the tabs that
   * start to wait while the device is unplugged, and so never see it in use.
   */
  reserve(kind: string): Promise<void> {
    return new Promise((reserved) => {
      const ended = new Promise<void>((end) => (this.#endReservation = end));
      const hold = (): Promise<void> => (reserved(), ended);
      navigator.locks.request(`${kind} reserved`, { mode: 'shared' }, hold).catch(reserved);
    });
  }

  /** Whether to leave a free device alone for now. `locks` are those that the site's tabs hold. */
  mustWait(kind: string, handle: object, locks: readonly LockInfo[]): boolean {
    if (this.#isStopped || this.#endReservation) return false;
    const isExpectedBack =
      this.#otherTabHadIt ||
      locks.some(({ name }) => name === `${kind} reserved`) ||
      timeSinceOtherTabLeft(kind) < HEAD_START;
    if (!isExpectedBack) return false;
    if (this.#headStart?.handle !== handle) {
      this.noteRefusal(kind);
      const cancel = startBackgroundTimer(HEAD_START, () => {
        this.#headStart = { handle, cancel, isOver: true };
        this.#onChange();
      });
      this.#headStart = { handle, cancel };
    }
    return !this.#headStart.isOver;
  }

  stop(): void {
    this.#isStopped = true;
    this.#reset(false);
    this.#channel?.close();
  }

  #reset(otherTabHadIt: boolean): void {
    this.#otherTabHadIt = otherTabHadIt;
    this.#headStart?.cancel();
    this.#endReservation?.();
    this.#headStart = this.#endReservation = undefined;
  }

  #listen(kind: string): void {
    if (this.#isStopped || this.#channel?.name === kind) return;
    this.#channel?.close();
    this.#channel = new BroadcastChannel(kind);
    this.#channel.onmessage = ({ data }) => {
      if (!this.#otherTabHadIt) return;
      this.#reset(data === 'taken');
      this.#onChange();
    };
  }
}
