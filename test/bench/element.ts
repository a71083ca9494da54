import { bundlePage, launchBrowser, serve } from '../support/browser.js';

const WIDTH = 640;
const FRAMES = 80;
const ROUNDS = 3;
const CONTENDERS = ['empty page', 'vfd-display', 'wokwi-lcd2004'];

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Processor milliseconds so far: of the page's main thread, and of all the browser's processes. */
async function clockFor(browser, page) {
  const system = await browser.newBrowserCDPSession();
  const tab = await page.context().newCDPSession(page);
  await tab.send('Performance.enable', { timeDomain: 'threadTicks' });
  return async () => {
    const { metrics } = await tab.send('Performance.getMetrics');
    const { processInfo } = await system.send('SystemInfo.getProcessInfo');
    return {
      main: 1000 * metrics.find(({ name }) => name === 'TaskDuration').value,
      all: 1000 * processInfo.reduce((sum, { cpuTime }) => sum + cpuTime, 0),
    };
  };
}

async function measure(page, clock, contender, workload) {
  await page.evaluate(`mount('${contender}', '${workload}', ${WIDTH}).then(() => run(20))`);
  const before = await clock();
  await page.evaluate(`run(${FRAMES})`);
  const after = await clock();
  return { main: (after.main - before.main) / FRAMES, all: (after.all - before.all) / FRAMES };
}

/** Prints the cost of one update of a 20x4, from setting `text` to the composited frame. */
export async function benchElement() {
  const server = await serve(await bundlePage(new URL('element-page.ts', import.meta.url)));
  const browser = await launchBrowser();
  const table = [];
  try {
    for (const deviceScaleFactor of [1, 2]) {
      const page = await browser.newPage({
        viewport: { width: 680, height: 320 },
        deviceScaleFactor,
      });
      await page.goto(server.url);
      const clock = await clockFor(browser, page);
      for (const workload of ['one cell', 'every cell']) {
        const samples = CONTENDERS.map(() => []);
        // Taking turns spreads any drift of the machine over all of them.
        for (let round = 0; round < ROUNDS; round++) {
          for (const [index, contender] of CONTENDERS.entries()) {
            samples[index].push(await measure(page, clock, contender, workload));
          }
        }
        const cells = CONTENDERS.map((contender, index) => [
          contender,
          ['main', 'all']
            .map((key) => median(samples[index].map((sample) => sample[key])).toFixed(2))
            .join(' / '),
        ]);
        table.push({ changes: workload, scale: deviceScaleFactor, ...Object.fromEntries(cells) });
      }
      await page.close();
    }
    console.log(
      `\nOne update of a 20x4 that is ${WIDTH} px wide, in Chromium ${browser.version()} with no GPU.\n` +
        'Processor ms of the main thread (script, style, layout, paint) / of the whole browser\n' +
        `(raster and compositing too). The median of ${ROUNDS} rounds of ${FRAMES} frames.`,
    );
    console.table(table);
  } finally {
    await browser.close();
    await server.close();
  }
}
