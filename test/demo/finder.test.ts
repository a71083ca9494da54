import { describe, expect, test } from 'vitest';
import { candidatesFor, commandSetOf, greetingProbe } from '../../demo/finder/candidates.js';
import { makersThatFit } from '../../demo/finder/clues.js';
import { SEARCH_WORDS } from '../../demo/finder/greeting.js';
import { CALL_WORDS, callWordOf, ROLL_CALL } from '../../demo/finder/roll-call.js';
import { lastQuestionOfRound, Search } from '../../demo/finder/search.js';
import { framingName } from '../../demo/workbench/framing.js';
import { profileOf } from '../../demo/workbench/profiles.js';
import { models } from '../../src/index.js';
import { fewReadings, strictDecoder } from '../strict/index.js';
import { sightingOf, view } from './owner.js';
import { receive } from './uart.js';

const SERIAL_MODELS = Object.keys(models).filter((model) => models[model].wiring.serial);

/** The power, the shape, the maker and the port. */
const FIRST_QUESTIONS = 4;

const questions = ({ sightings }) => FIRST_QUESTIONS + sightings.length;

/**
 * Leaves out a Matrix Orbital on which an earlier owner stored "display off" and left storing on. It
 * shows no probe, and at twice the rate it hears each 1F as FE 60, a keypad setting.
 */
const readingsOf = (model) =>
  fewReadings(model).map((reading) =>
    reading.settings ? { ...reading, settings: 'factory' } : reading,
  );

/** The first answers of three owners, who can tell less and less. */
function cluesOf(model) {
  const { housing, makers } = profileOf(model);
  const shape = { isLit: true, rows: models[model].rows, housing };
  return { label: { ...shape, maker: makers[0] }, shape, nothing: { isLit: true } };
}

/**
 * Searches as the owner of a display, who goes on at the end of each round.
 *
 * @param unit - `line` is what it listens at. It is off for the first `offFor` tries. With
 *   `keepsFaulty` it accepts bytes that have a wrong parity or stop bit. With `wakesWith`, it is
 *   switched on just after the first probe at its own settings, and that is the owner's answer.
 */
function searchFor(model, clues, unit = {}) {
  const { line = models[model].wiring.serial, reading, keepsFaulty = false, offFor = 0 } = unit;
  const glass = strictDecoder(model, reading);
  let search = new Search(clues);
  let { wakesWith } = unit;
  while (search.trial || search.canGoOn) {
    if (search.canGoOn) search = search.goOn();
    const { trial } = search;
    if (wakesWith) {
      const isOwnLine = framingName(trial.line) === framingName(line);
      search = search.answer(isOwnLine ? wakesWith : 'unchanged');
      if (isOwnLine) wakesWith = undefined;
      continue;
    }
    // The page gives this advice only after junk.
    if (search.symptom === 'junk' && unit.takesAdvice) glass.powerCycle();
    const before = view(glass);
    const isOn = search.sightings.length >= offFor;
    if (isOn) glass.feed(receive(trial.probe, trial.line, line, { keepsFaulty }));
    search = search.answer(isOn ? sightingOf(before, view(glass), trial) : 'unchanged');
  }
  expect(glass.stored).toEqual([]);
  return search;
}

const result = ({ found }) =>
  found && `${found.model} at ${framingName(found.line)}${found.hasSevenBits ? ', 7 bits' : ''}`;

/** The most questions at factory settings, for an owner who knows the label, the shape or nothing. */
const MOST_QUESTIONS = {
  escpos: [6, 6, 6],
  dmd110: [6, 6, 6],
  cd5220: [6, 8, 8],
  ld9000: [5, 7, 7],
  surepos: [5, 7, 7],
  ncr597x: [5, 7, 7],
  ba63: [6, 7, 7],
  ba66: [6, 6, 8],
  m202md20cy: [5, 5, 8],
  vk202: [5, 6, 7],
  vk204: [5, 5, 8],
  m0420sd: [6, 7, 9],
  cu40026: [6, 8, 10],
  m202sd: [5, 5, 8],
  svc2004a: [5, 7, 11],
};

describe.for(SERIAL_MODELS)('the %s', (model) => {
  const { passesFor = model, baudRates, housing } = profileOf(model);
  const factory = models[model].wiring.serial;
  const clues = cluesOf(model);
  /** With no label, only a rate that the other model lacks tells this one from it. */
  const foundAt = (line) =>
    `${profileOf(passesFor).baudRates.includes(line.baudRate) ? passesFor : model} at ${framingName(line)}`;

  test('is found at its factory settings in few questions, under any reading', () => {
    const most = Object.entries(clues).map(([knows, told]) => {
      const searches = readingsOf(model).flatMap((reading) =>
        [false, true].map((keepsFaulty) => searchFor(model, told, { reading, keepsFaulty })),
      );
      // Only the label tells a model from the one that it passes for.
      const named = knows === 'label' ? model : passesFor;
      expect(new Set(searches.map(result))).toEqual(
        new Set([`${named} at ${framingName(factory)}`]),
      );
      return Math.max(...searches.map(questions));
    });
    expect(most).toEqual(MOST_QUESTIONS[model]);
    if (housing === 'case') expect(Math.max(...most)).toBeLessThanOrEqual(8);
  });

  test('is found at each of its rates, through the junk of wrong tries', () => {
    for (const [turn, reading] of readingsOf(model).entries()) {
      for (const [index, baudRate] of baudRates.entries()) {
        const line = { ...factory, baudRate };
        const keepsFaulty = (turn + index) % 2 === 1;
        const search = searchFor(model, clues.shape, {
          line,
          reading,
          keepsFaulty,
          takesAdvice: true,
        });
        expect(result(search), JSON.stringify(reading)).toBe(foundAt(line));
      }
    }
  });

  test.for(['none', 'even', 'odd'])('is found with parity %s', (parity) => {
    const line = { baudRate: factory.baudRate, parity };
    const search = searchFor(model, clues.label, { line, takesAdvice: true });
    expect(result(search)).toBe(`${model} at ${framingName(line)}`);
  });

  test.for(['even', 'odd'])('is never taken for 8N1 if it only ignores parity %s', (parity) => {
    const line = { baudRate: factory.baudRate, parity };
    const { found } = searchFor(model, clues.label, { line, keepsFaulty: true, takesAdvice: true });
    expect(found.model).toBe(model);
    expect(found.line.parity).not.toBe('none');
  });

  test('is found with the right parity if it is switched on late, even with no restart', () => {
    for (const keepsFaulty of [false, true]) {
      for (let offFor = 1; offFor <= 11; offFor++) {
        const search = searchFor(
          model,
          { ...clues.shape, isLit: false },
          { offFor, keepsFaulty, takesAdvice: true },
        );
        expect(result(search), `after ${offFor} tries`).toBe(
          `${passesFor} at ${framingName(factory)}`,
        );
      }
    }
  });

  test('is found if it is switched on during the question for its own rate', () => {
    for (const baudRate of baudRates) {
      const line = { ...factory, baudRate };
      // A welcome message counts as junk. A cursor counts as no change.
      for (const wakesWith of ['junk', 'unchanged']) {
        const told = { ...clues.shape, isLit: false };
        const search = searchFor(model, told, { line, wakesWith, takesAdvice: true });
        expect(result(search), wakesWith).toBe(foundAt(line));
      }
    }
  });

  test('is found when the owner names a wrong maker and housing', () => {
    for (const maker of makersThatFit(clues.shape)) {
      const told = { ...clues.shape, maker, housing: housing === 'case' ? 'bare' : 'case' };
      const { found } = searchFor(model, told, { takesAdvice: true });
      expect(profileOf(found.model).passesFor ?? found.model, maker).toBe(passesFor);
    }
  });

  // Otherwise the finder would rule out the right line settings, or name the wrong model.
  test('shows a word of every greeting, but the exact picture only of its own', () => {
    const greeters = new Set(candidatesFor({}).map((candidate) => commandSetOf(candidate.model)));
    for (const reading of readingsOf(model)) {
      for (const greeter of greeters) {
        const glass = strictDecoder(model, reading).feed(greetingProbe(greeter, SEARCH_WORDS));
        const sighting = sightingOf('', view(glass), { model: greeter, words: SEARCH_WORDS });
        expect.soft(sighting, greeter).toBe(greeter === passesFor ? 'exact' : 'readable');
      }
    }
  });

  test('answers the roll call with its own word or none, under any reading', () => {
    for (const reading of readingsOf(model)) {
      const [firstRow] = strictDecoder(model, reading).feed(ROLL_CALL).lines;
      const word = CALL_WORDS.find((each) => firstRow.startsWith(each));
      expect(word, JSON.stringify(reading)).toBe(callWordOf(model));
    }
  });
});

test('a pole display with its parity turned off, or at 19200 baud, takes few questions too', () => {
  const count = (model, baudRate) => {
    const search = searchFor(model, cluesOf(model).shape, { line: { baudRate, parity: 'none' } });
    expect(result(search)).toBe(`${model} at ${baudRate} 8N1`);
    return questions(search);
  };
  expect(count('ba63', 9600)).toBeLessThanOrEqual(8);
  expect(count('escpos', 19200)).toBeLessThanOrEqual(8);
});

describe.for(['escpos', 'dmd110', 'cd5220'])('the %s, set to 7 data bits', (model) => {
  const searchAt = (parity, unit) =>
    searchFor(model, cluesOf(model).label, {
      line: { baudRate: 9600, dataBits: 7, parity },
      takesAdvice: true,
      ...unit,
    });

  test.for(['none', 'even', 'odd'])('with parity %s, is told from one at 8N1', (parity) => {
    for (const reading of readingsOf(model)) {
      const search = searchAt(parity, { reading, keepsFaulty: true });
      expect([result(search), questions(search)]).toEqual([`${model} at 9600 8N1, 7 bits`, 6]);
    }
  });

  test('gets the advice for junk if it drops faulty bytes', () => {
    expect(searchAt('even')).toMatchObject({ found: undefined, symptom: 'junk' });
  });
});

describe('a hopeless search', () => {
  const CLUES = [{}, ...SERIAL_MODELS.flatMap((model) => Object.values(cluesOf(model)))];

  function answerAll(search, sighting) {
    while (search.trial) search = search.answer(sighting);
    return search;
  }

  test.for([
    ['unchanged', 'no-reaction'],
    ['junk', 'junk'],
    ['readable', 'unknown-commands'],
  ])(
    'in which each answer is %s ends at question 15, with an offer to go on',
    ([sighting, symptom]) => {
      for (const clues of CLUES) {
        const search = answerAll(new Search(clues), sighting);
        expect(search).toMatchObject({
          found: undefined,
          canGoOn: true,
          symptom,
          questionNumber: 15,
        });
        expect(questions(search)).toBe(14);
      }
    },
  );

  test.for([{}, { rows: 2, housing: 'case' }, { rows: 2, housing: 'case', maker: 'Epson' }])(
    'ends each round by trying 9600 and 19200 baud again, given %j',
    (clues) => {
      let search = new Search(clues);
      for (const round of [1, 2]) {
        const lines = [];
        for (; search.trial; search = search.answer('unchanged')) {
          lines.push(framingName(search.trial.line));
        }
        expect(lines.slice(-3), `round ${round}`).toEqual(
          expect.arrayContaining(['9600 8N1', '19200 8N1']),
        );
        search = search.goOn();
      }
    },
  );

  test('counts each question once, never past the total, and the same way back', () => {
    const searches = [new Search({})];
    for (let last; (last = searches.at(-1)).trial || last.canGoOn;) {
      searches.push(last.canGoOn ? last.goOn() : last.answer('junk'));
    }
    for (const [index, search] of searches.entries()) {
      expect(search.questionNumber).toBe(FIRST_QUESTIONS + 1 + index);
      expect(search.questionNumber).toBeLessThanOrEqual(lastQuestionOfRound(search.round));
      if (index > 0) expect(search.back()).toEqual(searches[index - 1]);
    }
    // A find at the round's last try still has to be confirmed.
    expect(searches[9].answer('exact')).toMatchObject({ questionNumber: undefined });
  });

  test('never returns to settings that the adapter lacks, and blames the display for none', () => {
    expect(new Search({}).answer('refused').symptom).toBeUndefined();
    let search = new Search({});
    while (search.trial || search.canGoOn) {
      const isRefused = search.trial?.line.baudRate === 19200;
      search = search.canGoOn ? search.goOn() : search.answer(isRefused ? 'refused' : 'junk');
    }
    expect(search.refusedLines.map(framingName).sort()).toEqual([
      '19200 8E1',
      '19200 8N1',
      '19200 8O1',
    ]);
  });

  test('ends for good once every line setting has been tried', () => {
    let search = answerAll(new Search({}), 'junk');
    while (search.canGoOn) search = answerAll(search.goOn(), 'junk');
    expect(search).toMatchObject({ found: undefined, trial: undefined, symptom: 'junk' });
  });

  test('advises a look at the power before the first try, and restarts from there', () => {
    const search = new Search({ isLit: false, rows: 2 });
    expect(search.symptom).toBe('dark');
    expect(answerAll(search, 'unchanged').restart()).toEqual(new Search({ isLit: true, rows: 2 }));
  });
});

test('a find with parity is confirmed against its neighbours, each with new words', () => {
  let search = new Search(cluesOf('ba63').label);
  while (framingName(search.trial.line) !== '9600 8E1' || search.trial.model !== 'ba63') {
    search = search.answer(
      search.trial.line.baudRate === 9600 && search.trial.line.parity === 'even'
        ? 'readable'
        : 'junk',
    );
    if (search.canGoOn) search = search.goOn();
  }
  const trials = [search.trial];
  for (search = search.answer('exact'); search.trial; search = search.answer('unchanged')) {
    trials.push(search.trial);
  }
  expect(trials.map(({ line }) => line.parity)).toEqual(['even', 'none', 'odd']);
  expect(new Set(trials.flatMap(({ words }) => words)).size).toBe(6);
  expect(result(search)).toBe('ba63 at 9600 8E1');
  expect(result(search.back().answer('exact'))).toBe('ba63 at 9600 8O1');
});

test('a step back forgets the answer', () => {
  expect(new Search({}).answer('exact').back()).toEqual(new Search({}));
});
