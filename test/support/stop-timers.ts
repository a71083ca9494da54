// A display that a file leaves connected, or with a marquee, would go on in the worker's next file.
// There it would start timers on that file's fake clock, which some tests count.
import { afterAll } from 'vitest';

const realSetTimeout = setTimeout;
const started = new Set<NodeJS.Timeout>();

const watchedSetTimeout = (...args: Parameters<typeof setTimeout>) => {
  const timer = realSetTimeout(...args);
  started.add(timer);
  return timer;
};
Object.assign(globalThis, { setTimeout: watchedSetTimeout });

afterAll(() => {
  for (const timer of started) clearTimeout(timer);
  // Any other function has been left by the file, and no-leaks.ts reports it.
  if (setTimeout === watchedSetTimeout) Object.assign(globalThis, { setTimeout: realSetTimeout });
});
