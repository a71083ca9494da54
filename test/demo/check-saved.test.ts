import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readCheck, toOpenCheck, toSavedCheck, writeCheck } from '../../demo/check/saved.js';
import { factorySetup } from '../../demo/workbench/transports.js';
import { found, startCheck } from './owner.js';

const VERSION_1 = readFileSync(new URL('fixtures/check-v1.json', import.meta.url), 'utf8');

const SETUP = factorySetup('webSerial');

test('version 1 opens whole, and goes on with the line settings that it found', () => {
  const saved = readCheck(VERSION_1);
  expect(JSON.parse(writeCheck(saved))).toEqual(JSON.parse(VERSION_1));
  const check = toOpenCheck(saved, { ...SETUP, line: { baudRate: 2400, stopBits: 2 } });
  expect(found(check)).toEqual({ 'Line settings': '9600 8N1 (Kästchen □□)' });
  expect(check.probe.line).toEqual({ baudRate: 9600, parity: 'none', stopBits: 2 });
});

test('answers are not given to other questions than those that were asked', () => {
  for (const [from, to] of [
    ['"topic": "Line settings"', '"topic": "An earlier question"'],
    ['"pick": 0', '"pick": 1'],
    ['"pick": 0', '"pick": 7'],
  ]) {
    expect(toOpenCheck(readCheck(VERSION_1.replace(from, to)), SETUP), to).toBeUndefined();
  }
});

test('a finished check is stored as its report alone', () => {
  let check = startCheck('m66004');
  while (check.question) check = check.answer({ pick: 0, note: '' });
  expect(readCheck(writeCheck(toSavedCheck(check, 5)))).toEqual({
    startedAt: 5,
    model: 'm66004',
    report: expect.stringContaining('- Digits: 16\n'),
  });
});

test.for([
  ['"version": 1', '"version": 2', 'A newer release'],
  ['1798153200000', '"today"', 'startedAt must be a whole number'],
  ['"svc2004a"', '"vfd9"', 'does not know'],
  ['"report"', '"text"', 'report must be a string'],
  ['"answers"', '"replies"', 'answers must be a list'],
  ['"pick": 0', '"pick": -1', 'pick must be a whole number'],
  ['"none"', '"mark"', 'parity must be one of'],
  ['"unfinished": {', '', 'cut short or garbled'],
])('with %s changed to %s, it is refused', ([from, to, reason]) => {
  expect(() => readCheck(VERSION_1.replace(from, to))).toThrow(reason);
});
