// A hidden tab runs its timers once a second, and after five minutes once a minute. Chromium does
// not slow down the timeout of `Atomics.waitAsync`, so that serves as an alarm beside each timer.
// It needs no worker and no file, and a security policy has no say in it.
//
// No specification promises this. Where it is missing, or slowed down too as in Firefox, the
// ordinary timer simply comes first.

interface Alarm {
  /** On the clock of `performance.now()`. */
  readonly time: number;
  readonly ring: () => void;
}

/** Part of ES2024. */
interface AsyncAtomics {
  waitAsync(cells: Int32Array, index: number, value: number, timeout: number): { value: unknown };
}

const PAGE_EVENTS = ['visibilitychange', 'freeze', 'resume'];

const alarms = new Set<Alarm>();
/** How many callers of `keepTime` have not yet ended it. */
let keepers = 0;
/** Alarms would ring even in a frozen page, and time out writes whose answers are frozen with it. */
let isFrozen = false;
/** The shared memory to wait on, once it is needed. It is `null` if this browser cannot wait. */
let cells: Int32Array | null | undefined;
/** The one wait under way, which is for the earliest alarm. */
let wait: { readonly until: number } | undefined;

/** Node and workers have no document, and do not slow down timers. A test's may be a bare object. */
const page = (): Partial<Document> | undefined => (globalThis as { document?: Document }).document;

/** Makes alarms ring in a hidden tab, until the returned function is called. That costs power. */
export function keepTime(): () => void {
  if (keepers++ === 0) {
    isFrozen = false;
    for (const type of PAGE_EVENTS) page()?.addEventListener?.(type, onPageEvent);
  }
  waitForEarliest();
  return () => {
    if (--keepers === 0) {
      for (const type of PAGE_EVENTS) page()?.removeEventListener?.(type, onPageEvent);
    }
    waitForEarliest();
  };
}

function onPageEvent({ type }: Event): void {
  if (type !== 'visibilitychange') isFrozen = type === 'freeze';
  waitForEarliest();
}

/**
 * Calls `ring` at `time` or soon after, if the tab is hidden then and `keepTime` is in force. Call
 * the returned function when the alarm is no longer needed, even if it has not rung.
 */
export function setAlarm(time: number, ring: () => void): () => void {
  const alarm = { time, ring };
  // The fake timers of Jest, Vitest and Sinon have a `clock`. Only the test may move their time on.
  if (page() && !('clock' in setTimeout)) alarms.add(alarm);
  if (time < (wait?.until ?? Infinity)) waitForEarliest();
  return () => void alarms.delete(alarm);
}

/** Whether a timer that starts now may take a second or more, because no alarm would ring. */
export function timersRunLate(): boolean {
  return !!page()?.hidden && !cellsToWaitOn();
}

/** Gives nothing while alarms are not to ring. */
function cellsToWaitOn(): Int32Array | null {
  if (keepers === 0 || isFrozen || !page()?.hidden) return null;
  return cells === undefined ? (cells = sharedCells()) : cells;
}

/** `SharedArrayBuffer` needs cross-origin isolation, but WebAssembly's shared memory does not. */
function sharedCells(): Int32Array | null {
  try {
    const { buffer } = new WebAssembly.Memory({ initial: 1, maximum: 1, shared: true });
    const made = new Int32Array(buffer);
    // This throws if the browser lacks the function, or did not make the memory shared.
    void timeOut(made, 0);
    return made;
  } catch {
    return null;
  }
}

/** Resolves after `milliseconds`, or at an `Atomics.notify`. */
function timeOut(on: Int32Array, milliseconds: number): Promise<unknown> {
  return Promise.resolve(
    (Atomics as unknown as AsyncAtomics).waitAsync(on, 0, 0, milliseconds).value,
  );
}

function earliest(): Alarm | undefined {
  let first: Alarm | undefined;
  for (const alarm of alarms) if (!first || alarm.time < first.time) first = alarm;
  return first;
}

/** Ends the wait that is under way, and starts one for the earliest alarm if that is to ring. */
function waitForEarliest(): void {
  if (wait && cells) Atomics.notify(cells, 0);
  wait = undefined;
  const on = cellsToWaitOn();
  const alarm = on && earliest();
  if (!alarm) return;
  const thisWait = (wait = { until: alarm.time });
  // With a timeout of 0 it would go on in a microtask, and a run of alarms could block the page.
  void timeOut(on, Math.max(1, alarm.time - performance.now())).then(() => {
    if (wait !== thisWait) return;
    // One alarm rings in each task, as timers do. The one that was waited for may be gone by now.
    const isDue = alarm.time <= performance.now() && alarms.delete(alarm);
    waitForEarliest();
    if (isDue) alarm.ring();
  });
}
