// Starting a browser costs as much as several tests, so the files of one worker share theirs.
import { test } from 'vitest';

const closers: (() => Promise<unknown>)[] = [];

const hooks = test.extend({
  closing: [
    // eslint-disable-next-line no-empty-pattern -- Vitest reads a fixture's needs from this pattern.
    async ({}, use) => {
      await use(undefined);
      for (const close of closers.splice(0).reverse()) await close();
    },
    { scope: 'worker' },
  ],
});

/** Vitest has no hook for a worker's end, but tears a fixture down then. This starts that fixture. */
export function watchForWorkerEnd() {
  hooks.beforeAll(({ closing }) => closing);
}

/** Calls `close` after the worker's last test file. What was started last is closed first. */
export function onWorkerEnd(close: () => Promise<unknown>) {
  closers.push(close);
}

/** Gives a function that starts a thing at its first call, and returns the same one from then on. */
export function onePerWorker<Thing extends { close(): Promise<unknown> }>(
  start: () => Promise<Thing>,
) {
  let started: Promise<Thing> | undefined;
  return () =>
    (started ??= start().then((thing) => {
      onWorkerEnd(() => thing.close());
      return thing;
    }));
}
