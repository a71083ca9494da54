import { describe, test } from 'vitest';
import { type Need, needs, remedy } from './system.js';

/** `describe`, for tests that need more than Node. Without it they are skipped, or fail in CI. */
export function describeWith(wanted: Need | Need[], title: string, body: () => void) {
  const unmet = [wanted].flat().filter((need) => !needs[need].isMet());
  if (unmet.length === 0) {
    describe(title, body);
    return;
  }

  const reason = `"${title}" needs ${unmet.join(' and ')}. ${remedy(unmet)}`;
  test(title, ({ skip }) => {
    if (process.env.CI) throw new Error(reason);
    // Reporters drop the console output of skipped tests, so this goes round them.
    process.stderr.write(`SKIPPED: ${reason}\n`);
    skip(reason);
  });
}
