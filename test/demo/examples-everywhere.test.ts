import { expect, onTestFinished, test, vi } from 'vitest';
import { EXAMPLES, playExample } from '../../demo/examples/index.js';
import { SCRIPTS } from '../../demo/workbench/scripts.js';
import { FIRST_VISIT } from '../../demo/workbench/settings.js';
import { Display, models } from '../../src/index.js';

test.for(Object.keys(models))(
  'on the %s, each example shows something, and stops',
  async (model) => {
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    const display = new Display(models[model], { scripts: Object.values(SCRIPTS) });

    for (const example of Object.keys(EXAMPLES)) {
      const stop = playExample(display, { ...FIRST_VISIT.screen, example, align: 'scroll' });
      await vi.advanceTimersByTimeAsync(0);
      expect(display.state.lines.join('').trim(), example).not.toBe('');
      await vi.advanceTimersByTimeAsync(example === 'meters' ? 500 : 8000);
      stop?.();
      await vi.advanceTimersByTimeAsync(2000);
      expect(vi.getTimerCount(), example).toBe(0);
    }
  },
);
