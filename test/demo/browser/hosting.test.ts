import { expect, test } from 'vitest';
import { describeWith } from '../../support/needs.js';
import { site } from './site.js';

// GitHub Pages puts a project's site under /<name>/. `site` serves the build like that, and fails
// the test at any request that leaves the path.
describeWith('chromium', 'the built demo, under a sub-path', () => {
  test('finds each of its files, and shares a link that opens there', async () => {
    const demo = await site.open();
    const home = new URL('.', demo.page.url());
    expect(home.pathname).not.toBe('/');

    // A headless browser does not ask for the icon, so each address is fetched here.
    const files = await demo.page
      .locator('link[href], script[src], img[src]')
      .evaluateAll((tags) => tags.map((tag) => tag.href ?? tag.src));
    expect(files.map((url) => url.split('.').at(-1))).toEqual(
      expect.arrayContaining(['css', 'js', 'svg']),
    );
    for (const url of files) {
      expect(url.startsWith(home.href), url).toBe(true);
      expect((await demo.page.request.get(url)).status(), url).toBe(200);
    }

    await demo.words.fill('Hosted');
    const [address, hash] = (await demo.copy('Share')).split('#');
    expect(address).toBe(home.href);
    const visitor = await site.open({ hash: `#${hash}` });
    await expect.poll(async () => (await visitor.lines())[0].trim()).toBe('Hosted');
  });
});
