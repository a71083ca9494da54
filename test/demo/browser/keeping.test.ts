import { expect, test } from 'vitest';
import { describeWith } from '../../support/needs.js';
import { LINK, SAVED } from '../stored.js';
import { site } from './site.js';

const OWN_STAR = JSON.parse(SAVED).glyphs['★'];
const LINK_STAR = ['..#..', '..#..', '#####', '.###.', '.#.#.', '#...#', '.....'];

const dotsOf = async (demo, character) =>
  (await demo.state()).cells.find((cell) => cell.character === character)?.dots;

describeWith('chromium', 'saved settings', () => {
  test('version 1 opens', async () => {
    const demo = await site.open({ saved: SAVED });
    await expect.poll(demo.lines).toEqual(['      Café ★']);
    expect(await dotsOf(demo, '★')).toBe(OWN_STAR.join(''));
    await demo.tab('Setup');
    expect(await demo.copy('Copy')).toContain('mcp2210({ chipSelect: 3, remember: true })');
  });

  test('changes outlast a reload', async () => {
    const demo = await site.open();
    await demo.module('svc2004a');
    await demo.words.fill('Kept');
    await demo.tab('Setup');
    await demo.choose('Baud rate', '9600');
    await demo.page.reload();

    await expect.poll(demo.lines).toEqual(['Kept', '', '', '']);
    expect(await demo.copy('Copy')).toContain('webSerial({ baudRate: 9600, remember: true })');
  });

  test('one menu sets a size, which outlasts a reload and is in the code', async () => {
    const demo = await site.open();
    await demo.module('hd44780');
    await demo.tab('Setup');
    await demo.choose('Size', '40×2');
    await demo.page.reload();
    await expect.poll(demo.state).toMatchObject({ rows: 2, columns: 40 });
    expect(await demo.copy('Copy')).toMatch(/Display\(hd44780, \{ (rows: 2|columns: 40), /);
  });

  test.for([
    ['damaged', SAVED.slice(0, 300)],
    ['newer', SAVED.replace('"version": 1', '"version": 3')],
  ])('%s data gives a message and is never lost', async ([word, saved]) => {
    const demo = await site.open({ saved });
    await demo.words.fill('It works');
    await expect.poll(demo.lines).toEqual(['It works', '']);
    expect(await demo.alerts()).toEqual([expect.stringContaining(word)]);
    expect(await demo.stored()).toBe(saved);

    await demo.press('Back them up and start again');
    await demo.page.reload();
    await expect.poll(demo.lines).toEqual(['It works', '']);
    expect(await demo.alerts()).toEqual([]);
    expect(await demo.page.evaluate(() => Object.values(localStorage))).toContain(saved);
  });

  test.for([
    () => Object.defineProperty(window, 'localStorage', { get: () => structuredClone(() => {}) }),
    () => (Storage.prototype.setItem = () => structuredClone(() => {})),
  ])('storage that throws is survived, way %#', async (before) => {
    const demo = await site.open({ before });
    await demo.words.fill('For now');
    await expect.poll(demo.lines).toEqual(['For now', '']);
    expect(await demo.alerts()).toEqual([expect.stringContaining('only for this visit')]);
  });

  test('one tab does not wipe out the glyph that another has saved', async () => {
    const first = await site.open();
    const second = await site.visit(await first.page.context().newPage());
    await second.tab('Glyphs');
    await second.press('New glyph');
    await expect.poll(first.stored).toContain('\uE000');
    await first.tab('Glyphs');
    await first.page.getByRole('button', { name: 'U+E000' }).waitFor();
    await first.tab('Examples');
    await first.words.fill('Later');

    expect(JSON.parse(await first.stored())).toMatchObject({
      screen: { text: 'Later' },
      glyphs: { '\uE000': expect.any(Array) },
    });
  });
});

describeWith('chromium', 'share links', () => {
  const follow = async (demo) => site.open({ hash: new URL(await demo.copy('Share')).hash });

  test('version 1 opens, and edits stay apart from the visitor’s own until they are kept', async () => {
    const demo = await site.open({ saved: SAVED, hash: LINK });
    await expect.poll(demo.lines).toEqual(['      Привет ★', '     <b>hi</b>?', '', '']);
    expect(await dotsOf(demo, '★')).toBe(LINK_STAR.join(''));
    expect(await demo.stored()).toBe(SAVED);

    await demo.page.getByLabel('Brightness').fill('1');
    await demo.pick('Left');
    await demo.words.fill('Edited ★');
    await demo.page.reload();
    await expect.poll(demo.lines).toEqual(['Edited ★', '', '', '']);
    expect(await demo.stored()).toBe(SAVED);

    await demo.press('Back to mine');
    await expect.poll(demo.lines).toEqual(['      Café ★']);
    await demo.page.goBack();
    await demo.press('Keep this screen');
    const { glyphs, screen } = JSON.parse(await demo.stored());
    expect(glyphs).toEqual({ '★': OWN_STAR, '\uE000': LINK_STAR });
    expect(screen.text).toBe('Edited \uE000');

    await demo.press('Bring my screen back');
    await demo.page.reload();
    await expect.poll(demo.lines).toEqual(['      Café ★']);
  });

  test.for(['TOTAL 12.50', 'סך הכל 12.50'])('Pause and Share keep %s as it is', async (text) => {
    const demo = await site.open({ saved: SAVED });
    await demo.module('m202md20cy');
    await demo.words.fill(text);
    await demo.pick('Scroll');
    const glass = async () => (await demo.state()).cells;
    const before = await glass();
    expect(before.filter(({ period }) => period)).toHaveLength(1);

    await demo.press('Pause');
    expect(await glass()).toEqual(before);
    const reader = await follow(demo);
    expect(await reader.words.inputValue()).toBe(text);
  });

  test('a link pasted into an open page shows, and Back leaves it', async () => {
    const demo = await site.open({ saved: SAVED });
    await demo.page.goto(demo.page.url() + LINK);
    await expect.poll(demo.lines).toContain('      Привет ★');
    await demo.page.goBack();
    await expect.poll(demo.lines).toEqual(['      Café ★']);
  });

  test('a link that is pasted anywhere opens, though it names another page', async () => {
    const demo = await site.open({ saved: SAVED });
    await demo.page.evaluate(
      (text) => navigator.clipboard.writeText(text),
      `workbench.html${LINK}\n`,
    );
    await demo.words.press('ControlOrMeta+v');
    await expect.poll(demo.lines).toContain('      Привет ★');
    expect(await demo.stored()).toBe(SAVED);
  });

  test('from the disk, a link leaves out the folder, says how to open it, and opens', async () => {
    const demo = await site.openFile();
    await demo.words.fill('From disk');
    const link = await demo.copy('Share');
    expect(link).toMatch(/^workbench\.html#screen=3\.[\w-]+$/);
    await demo.page.getByText('paste it into any workbench page').waitFor();

    await demo.words.fill('Later');
    await demo.words.press('ControlOrMeta+v');
    await expect.poll(demo.lines).toEqual(['From disk', '']);
    await demo.press('Back to mine');
    await expect.poll(() => demo.page.url()).toMatch(/workbench\.html$/);
  });

  test('it carries what raw bytes drew, and says what it cannot', async () => {
    const sender = await site.open();
    await sender.sendHex('0D 18 00 AA 55 F0 0F 20 19 00 48 69 10 14 21');
    const dots = async (demo) => (await demo.state()).cells.map((cell) => cell.dots);
    const drawn = await dots(sender);
    await sender.sendHex('12 07 01 08');
    await sender.page.getByText(/^This code has.*It lacks the bars\.$/).waitFor();
    const hash = new URL(await sender.copy('Share')).hash;
    await sender.page.getByText(/^The link has.*It lacks the bars\.$/).waitFor();
    const reader = await site.open({ hash });
    await expect.poll(reader.lines).toEqual([expect.stringMatching(/^.Hi$/), '!']);
    expect(await dots(reader)).toEqual(drawn);
  });

  test('it leaves out text that is not on the glass', async () => {
    const sender = await site.open({ saved: SAVED });
    await sender.pick('Clock');
    const reader = await follow(sender);
    await expect.poll(reader.lines).toEqual([expect.stringMatching(/\d\d:\d\d:\d\d/)]);
    expect(await reader.words.inputValue()).toBe('');
  });

  test.for([
    ['damaged', LINK.slice(0, 80)],
    ['newer', LINK.replace('=1.', '=4.')],
  ])('a %s link gives a message, over the visitor’s own screen', async ([word, hash]) => {
    const demo = await site.open({ saved: SAVED, hash });
    await expect.poll(demo.lines).toEqual(['      Café ★']);
    expect(await demo.alerts()).toEqual([expect.stringContaining(word)]);
  });

  test('without a clipboard, the link is shown to copy', async () => {
    const demo = await site.open({ before: () => delete Navigator.prototype.clipboard });
    await demo.press('Share');
    expect(await demo.page.getByLabel('Copy it from here').inputValue()).toContain('/#screen=3.');
  });
});
