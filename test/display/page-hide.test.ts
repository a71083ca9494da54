import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { ncr597x } from '../../src/index.js';
import { trimmed } from '../support/intent.js';
import { connected, pass, settle } from '../support/wire.js';

let page;

beforeEach(() => {
  vi.useFakeTimers();
  page = new EventTarget();
  vi.stubGlobal('addEventListener', page.addEventListener.bind(page));
  vi.stubGlobal('removeEventListener', page.removeEventListener.bind(page));
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

/** After it, only microtasks run. */
async function closePage() {
  for (const type of ['beforeunload', 'pagehide']) page.dispatchEvent(new Event(type));
  await pass(0);
}

test("a closing page turns an NCR's saver on, though the line is still busy", async () => {
  const { display, glass } = await connected(ncr597x, { byteTime: 1 });
  await display.show('Till closed');
  await closePage();
  expect([trimmed(glass)[0], glass.saverArmed]).toEqual(['Till closed', true]);
  await settle(display.disconnect());
});

test('a goodbye goes first, even from a listener that was added after connecting', async () => {
  const { display, glass } = await connected(ncr597x, { byteTime: 1 });
  page.addEventListener('pagehide', () => display.show('Till closed'));
  await closePage();
  // A character after the saver's command would be a violation.
  expect([trimmed(glass)[0], glass.saverArmed, glass.violations]).toEqual([
    'Till closed',
    true,
    [],
  ]);
  await settle(display.disconnect());
});
