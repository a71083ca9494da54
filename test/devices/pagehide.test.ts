import { test } from 'vitest';
import { describeWith } from '../support/needs.js';
import { VirtualFutaba } from './bed/index.js';
import { expectOnGlass } from './glass.js';
import { displayIn, libraryPage } from './page.js';

const LEAVE = {
  closes: (page) => page.close({ runBeforeUnload: true }),
  reloads: (page) => page.reload(),
  navigates: (page) => page.goto(`${page.url()}?next`),
};

// Over a virtual serial port, about one such write in twenty is lost, so only HID is tested.
describeWith(['chromium', 'virtual-devices'], 'a short screen that is shown in pagehide', () => {
  const site = libraryPage();

  test.for(Object.keys(LEAVE))('arrives when the tab %s', async (how) => {
    const futaba = new VirtualFutaba();
    const page = await site.open((await site.openWith(futaba)).context());
    const display = await displayIn(page, 'm202md20cy');
    await display.connect('webHid');
    await display.show('Total 12.50');
    await expectOnGlass(futaba, 'm202md20cy', ['Total 12.50']);
    await display.evaluate((display) => addEventListener('pagehide', () => display.show('Closed')));

    await LEAVE[how](page);
    await expectOnGlass(futaba, 'm202md20cy', ['Closed']);
  });

  test('and with no such screen, text that was still being typed arrives whole', async () => {
    const futaba = new VirtualFutaba();
    const page = await site.open((await site.openWith(futaba)).context());
    const display = await displayIn(page, 'm202md20cy');
    await display.connect('webHid');
    await display.evaluate((display) =>
      display.show(typewriter('Goodbye', { interval: 3_600_000 })),
    );
    await expectOnGlass(futaba, 'm202md20cy', ['G']);

    await page.reload();
    await expectOnGlass(futaba, 'm202md20cy', ['Goodbye']);
  });
});
