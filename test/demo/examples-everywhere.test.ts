import { expect, onTestFinished, test, vi } from 'vitest';
import { EXAMPLES } from '../../demo/examples/index.js';
import { copyGlass } from '../../demo/workbench/glass-copy.js';
import { Playback } from '../../demo/workbench/playback.js';
import { sampleBytes } from '../../demo/workbench/rom.js';
import { SCRIPTS } from '../../demo/workbench/scripts.js';
import { FIRST_VISIT } from '../../demo/workbench/settings.js';
import { Display, models } from '../../src/index.js';

test.for(Object.keys(models))(
  'on the %s, each example shows something, and stops',
  async (model) => {
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    const display = new Display(models[model], { scripts: Object.values(SCRIPTS) });
    const playback = new Playback(display, 'paused', () => undefined);

    for (const example of Object.keys(EXAMPLES)) {
      playback.play({ ...FIRST_VISIT.screen, example, overflow: 'scroll' }, {});
      await vi.advanceTimersByTimeAsync(0);
      expect(display.state.lines.join('').trim(), example).not.toBe('');
      await vi.advanceTimersByTimeAsync(example === 'meters' ? 500 : 8000);
      playback.pause();
      await vi.advanceTimersByTimeAsync(2000);
      expect(vi.getTimerCount(), example).toBe(0);
    }
  },
);

test.for(Object.keys(models))('on the %s, the hex box’s sample writes Hi', async (model) => {
  const display = new Display(models[model]);
  await display.send(sampleBytes(display.module));
  expect(display.state.lines.join('').trim()).toMatch(display.module.reversed ? 'iH' : 'Hi');
});

const SCREENS = [
  ['m202md20cy', 'TOTAL 1,212.50', { foldPunctuation: true }],
  ['m202md20cy', 'שלום (עולם) 12.50', { foldPunctuation: true }],
  ['m0420sd', ' صباح الخير لا 25\n\nTotal', {}],
  ['ba63', 'סך הכל 12 34', {}],
];

const displayFor = (model, options) =>
  new Display(models[model], { ...options, scripts: Object.values(SCRIPTS) });

test.for(SCREENS)('on the %s, stopping %j changes no cell', async ([model, text, options]) => {
  const display = displayFor(model, options);
  const screen = { ...FIRST_VISIT.screen, example: 'text', text, overflow: 'scroll' };
  const playback = new Playback(display, 'paused', () => undefined);
  playback.play(screen, {});
  await display.refresh();
  const { cells } = display.state;
  expect(display.state.lines[0]).toMatch(/\d/);
  playback.pause();
  await display.refresh();
  expect(display.state.cells).toEqual(cells);
});

test.for(SCREENS)('on the %s, a copy of %j has the same cells', async ([model, text, options]) => {
  const [original, copy] = [displayFor(model, options), displayFor(model, options)];
  await original.show(text);
  await copy.show(copyGlass(original.state, {}).text);
  expect(copy.state.cells).toEqual(original.state.cells);
});
