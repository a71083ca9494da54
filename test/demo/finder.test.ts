import { describe, expect, test } from 'vitest';
import { Search, TRIALS } from '../../demo/finder/search.js';
import { framingName } from '../../demo/workbench/framing.js';
import { profileOf } from '../../demo/workbench/profiles.js';
import { models } from '../../src/index.js';
import { fewReadings, SHEETS, storingCommands, strictDecoder } from '../strict/index.js';
import { sightingOf } from './owner.js';
import { receive } from './uart.js';

const SERIAL_MODELS = Object.keys(models).filter((model) => models[model].wiring.serial);
const PROBES = [...new Set(TRIALS.map(({ probe }) => probe))];
const LINES = [...new Map(TRIALS.map(({ line }) => [framingName(line), line])).values()];

/** Searches as the owner of `glass`, which listens at `line`. */
function search(glass, line, keepsFaulty = false) {
  let search = new Search();
  while (search.trial) {
    // Only now does the page advise this.
    if (search.isInDoubt) glass.powerCycle();
    glass.feed(receive(search.trial.probe, search.trial.line, line, { keepsFaulty }));
    search = search.answer(sightingOf(glass, models[search.trial.model].rows));
  }
  return search;
}

describe.for(SERIAL_MODELS)('the %s', (model) => {
  const { passesFor = model, baudRates } = profileOf(model);
  const factory = models[model].wiring.serial;

  test('is found at each of its rates, under any reading, through the junk of wrong tries', () => {
    for (const reading of fewReadings(model)) {
      for (const [index, baudRate] of baudRates.entries()) {
        const glass = strictDecoder(model, reading);
        const { found } = search(glass, { ...factory, baudRate }, index % 2 === 1);
        expect([found?.model, found?.line.baudRate], JSON.stringify(reading)).toEqual([
          passesFor,
          baudRate,
        ]);
        expect(glass.stored).toEqual([]);
      }
    }
  });

  test.for(['none', 'even', 'odd'])('is found with parity %s', (parity) => {
    const line = { baudRate: factory.baudRate, parity };
    expect(search(strictDecoder(model), line).found).toMatchObject({ model: passesFor, line });
  });
});

test.for([
  ['escpos', 9600, 1],
  ['dmd110', 9600, 1],
  ['cd5220', 9600, 2],
  ['ld9000', 9600, 3],
  ['ba63', 9600, 2],
  ['ba66', 9600, 3],
  ['escpos', 19200, 3],
  ['m202md20cy', 9600, 6],
  ['m0420sd', 19200, 5],
  ['svc2004a', 1200, 6],
])('the %s at %i baud takes at most %i questions', ([model, baudRate, most]) => {
  const { found, sightings } = search(strictDecoder(model), {
    ...models[model].wiring.serial,
    baudRate,
  });
  expect(found).toBeDefined();
  expect(sightings.length).toBeLessThanOrEqual(most);
});

describe('no probe stores anything', () => {
  test.for(Object.keys(SHEETS))('as the %s reads it, after any other', (model) => {
    for (const reading of fewReadings(model)) {
      const glass = strictDecoder(model, reading);
      for (const first of PROBES) for (const second of PROBES) glass.feed(first).feed(second);
      expect(glass.stored).toEqual([]);
    }
  });

  test('wherever a display starts to listen, and whatever its line settings make of it', () => {
    for (const receiver of LINES) {
      for (const keepsFaulty of [false, true]) {
        const heard = TRIALS.flatMap(({ probe, line }) =>
          receive(probe, line, receiver, { keepsFaulty }),
        );
        expect(storingCommands(heard), framingName(receiver)).toEqual([]);
      }
    }
  });
});

test.for([
  ['escpos', { startsOn: 'printer' }],
  ['dmd110', { startsOn: 'both' }],
  ['cd5220', {}],
  ['ld9000', { passThrough: true }],
])('a printer that shares the line of the %s prints no probe', ([model, reading]) => {
  for (const probe of PROBES) expect(strictDecoder(model, reading).feed(probe).printed).toEqual([]);
});

test('a search ends with nothing if no word shows, or if no command set is right', () => {
  const answerAll = (sighting) => {
    let search = new Search();
    while (search.trial) search = search.answer(sighting);
    return search;
  };
  expect(answerAll('junk')).toMatchObject({ found: undefined, readableAt: undefined });
  expect(answerAll('junk').sightings).toHaveLength(LINES.length);
  expect(answerAll('readable')).toMatchObject({
    found: undefined,
    readableAt: { baudRate: 9600, parity: 'none' },
  });
});

test('a step back forgets the answer', () => {
  expect(new Search().answer('exact').back()).toEqual(new Search());
});

test('the receiver model reads a matching line, and garbles another', () => {
  const line = { baudRate: 9600, parity: 'odd' };
  const hear = (receiver) => receive([0x55, 0x00, 0xff], line, receiver, { keepsFaulty: true });
  expect(hear(line)).toEqual([0x55, 0x00, 0xff]);
  // At twice the rate each bit counts twice, so 55 starts as 0 1 1 0 0 1 1 0.
  expect(hear({ baudRate: 19200, parity: 'none' })[0]).toBe(0x66);
});
