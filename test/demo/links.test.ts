import { describe, expect, test } from 'vitest';
import { programFor } from '../../demo/examples/program.js';
import { parseHex } from '../../demo/formats/hex.js';
import { readLink } from '../../demo/formats/link.js';
import { profileOf } from '../../demo/workbench/profiles.js';
import { describeShortfall, share } from '../../demo/workbench/sharing.js';
import { models } from '../../src/index.js';
import { BOX, linesOf, linkOf, newBrowser, pictureOf, settle, SLASH } from './open-workbench.js';
import { LINK_V2, LINK_V3, SAVED_V2 } from './stored.js';

/** The library lists a model's options when it refuses an unknown one. */
function optionNames(model) {
  try {
    models[model].configure?.({ unknown: true });
    return [];
  } catch ({ message }) {
    return /The options are (.*)\./.exec(message)[1].split(', ');
  }
}

/** Each value of each option that Setup offers, alone, and then the last of them all together. */
function everyChoice(model) {
  const fields = (profileOf(model).options ?? []).map(({ name, choices = [[true]] }) =>
    choices.map(([value]) => ({ [name]: value })),
  );
  const all = [...fields, models[model].sizes ?? []];
  return [{}, ...all.flat(), Object.assign({}, ...all.map((each) => each.at(-1)))];
}

function sender(model, options, screen, glyphs = {}) {
  const workbench = newBrowser().newTab();
  workbench.setModel(model);
  workbench.setSetup({ options });
  for (const entry of Object.entries(glyphs)) workbench.shelf.set(...entry);
  workbench.setScreen({ example: 'text', ...screen });
  return workbench;
}

describe('the reader sees what the sender saw', () => {
  const TEXT = '\uE000 12.50 Жé€ł♥ and a tail that does not fit\nЩи 3,20\nThree\nFour';

  test.for(Object.keys(models))('with every option of the %s', async (model) => {
    const choices = everyChoice(model);
    const covered = new Set(choices.flatMap(Object.keys));
    expect([...covered].toSorted()).toEqual(optionNames(model).toSorted());

    const screen = { text: TEXT, overflow: 'ellipsis', brightness: 0.5 };
    const from = sender(model, {}, screen, { '\uE000': BOX, '…': SLASH });
    const sent = [];
    for (const options of choices) {
      from.setSetup({ options });
      sent.push([await pictureOf(from), linkOf(from)]);
    }

    // The reader has other options for the same model, and other glyphs for the same characters.
    const { newTab, storage } = newBrowser();
    const reader = newTab();
    reader.setModel(model);
    reader.setSetup({ options: choices.at(-1) });
    for (const character of '\uE0001') reader.shelf.set(character, SLASH);
    const { saved } = storage;
    for (const [seen, link] of sent) {
      reader.openLink(link);
      expect(await pictureOf(reader), JSON.stringify(link.options)).toEqual(seen);
    }
    expect(storage.saved).toBe(saved);
  });

  test('version 3 opens with its options, and version 2 with the reader’s', async () => {
    const reader = newBrowser(SAVED_V2).newTab();
    reader.openLink(readLink(LINK_V3));
    expect(await linesOf(reader)).toEqual(['\uE000Order 42', 'Привет']);
    reader.openLink({ ...readLink(LINK_V2), model: 'escpos' });
    expect(reader.unit.options).toEqual({ codePages: { cp858: 19 } });
  });

  test('an example brings the glyphs that it may show, in a link and in its code', async () => {
    const glyphs = { '★': BOX, 0: SLASH, '\uE000': BOX };
    const from = sender('m0420sd', {}, { example: 'player' }, glyphs);
    const [seen, link] = [await pictureOf(from), linkOf(from)];
    expect(link.glyphs).toEqual({ '★': BOX, 0: SLASH });
    const { script } = programFor({ ...share(from), setup: from.setup });
    expect(script.match(/defineGlyph\('.'/g)).toEqual(["defineGlyph('0'", "defineGlyph('★'"]);

    const reader = newBrowser().newTab();
    reader.openLink(link);
    expect(await pictureOf(reader)).toEqual(seen);
  });

  test.for([
    ['0D 48 69', undefined],
    ['0D 0B 00 03 48 69 02', 'the hardware scroll'],
    ['0D 12 07 01 08 13 01 00 00', 'the bars and the triangles'],
    ['0D 48 17 FF', 'the cursor'],
    ['0D 0F', 'the test that turns all dots on or off'],
    ['0D 1E 2E 41', 'the periods and commas beside the characters'],
  ])('after the bytes %s, the sender is told that the link lacks %s', async ([hex, missing]) => {
    const from = sender('m202md20cy', {}, { text: '' });
    expect(await describeShortfall(from, 'It')).toBe('');
    from.send(parseHex(hex));
    await settle();
    const [, lacks] = /not the bytes that you sent\.(?: It lacks (.*)\.)?$/.exec(
      await describeShortfall(from, 'It'),
    );
    expect(lacks?.replace(/ and the exact look.*/, '')).toBe(missing);
  });
});

describe('an open link', () => {
  /** The reader has a text and a first glyph of their own. */
  function readerOf(link) {
    const browser = newBrowser();
    const reader = browser.newTab();
    reader.setModel('m0420sd');
    reader.shelf.set('\uE000', SLASH);
    reader.setScreen({ example: 'text', text: 'Mine \uE000' });
    const before = browser.storage.saved;
    reader.openLink(link);
    return { ...browser, reader, before };
  }
  const orderLink = (model = 'svc2004a', options = {}) =>
    linkOf(sender(model, options, { text: '\uE000Order 42', align: 'right' }, { '\uE000': BOX }));
  const dotsAt = async (workbench, ...cells) => {
    await settle();
    return cells.map((cell) => workbench.display.state.cells[cell].dots);
  };

  test('no change to its screen is saved, and closing it brings back the user’s own', async () => {
    const { reader, storage, before } = readerOf(orderLink());
    reader.setScreen({ align: 'left' });
    reader.setBrightness(0.2);
    reader.setScreen({ text: '\uE000Order 43' });
    reader.showGlyph('\uE000');
    expect(await dotsAt(reader, 0, 1)).toEqual([SLASH.join(''), BOX.join('')]);
    reader.setScreen({ example: 'clock' });
    expect(storage.saved).toBe(before);

    reader.closeLink();
    expect(await linesOf(reader)).toEqual(['Mine \uE000', '', '', '']);
    expect(await dotsAt(reader, 5)).toEqual([SLASH.join('')]);
  });

  test('it is kept whole beside the user’s glyphs, once, and that can be undone', async () => {
    const link = orderLink();
    const { reader, newTab, settings, before } = readerOf(link);
    reader.setScreen({ text: '\uE000Order 43' });
    const seen = await pictureOf(reader);
    const undo = reader.keepLink();
    expect(await pictureOf(newTab())).toEqual(seen);
    expect(settings().screen.text).toBe('\uE001Order 43');
    expect(settings().glyphs).toMatchObject({ '\uE000': SLASH, '\uE001': BOX });

    const { glyphs } = settings();
    undo();
    expect(settings()).toEqual({ ...JSON.parse(before), glyphs });
    reader.openLink(link);
    reader.keepLink();
    expect([settings().glyphs, settings().screen.text]).toEqual([glyphs, '\uE001Order 42']);
  });

  test('keeping a link to an example leaves the user’s text', () => {
    const { reader, settings } = readerOf(linkOf(sender('escpos', {}, { example: 'clock' })));
    reader.keepLink();
    expect(settings().screen).toMatchObject({ example: 'clock', text: 'Mine \uE000' });
  });

  test.for([
    ['Keep', (reader) => reader.keepLink()],
    ['a new baud rate', (reader) => reader.setSetup({ line: { baudRate: 2400 } })],
    ['Connect', (reader) => reader.connect()],
    ['picking its model', (reader) => reader.setModel('escpos')],
  ])('its options are not saved by %s', async ([, act]) => {
    const { reader, storage } = readerOf(orderLink('escpos', { glyphs: true }));
    expect(reader.display.features.glyphSlots).toBeGreaterThan(0);
    await act(reader);
    expect(storage.saved).not.toContain('"glyphs":true');
  });
});
