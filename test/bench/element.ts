import { buildLibrary, bundlePage, launchBrowser, serve } from '../support/browser.js';

const WIDTH = 640;
const FRAMES = 80;
const ROUNDS = 9;
const CONTENDERS = ['empty page', 'vfd-display', 'wokwi-lcd2004', 'as a panel', '128x32 panel'];
const CROWDS = [
  { name: 'one', count: 1, width: WIDTH },
  { name: 'fifty, one under another', count: 50, width: WIDTH },
  { name: 'fifty, small and all in view', count: 50, width: 200 },
];

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const medians = (samples) =>
  Object.fromEntries(
    Object.keys(samples[0]).map((key) => [key, median(samples.map((sample) => sample[key]))]),
  );

/** Processor milliseconds so far: of the page's main thread, and of all the browser's processes. */
async function clockFor(browser, page) {
  const system = await browser.newBrowserCDPSession();
  const tab = await page.context().newCDPSession(page);
  await tab.send('Performance.enable', { timeDomain: 'threadTicks' });
  return async () => {
    const { metrics } = await tab.send('Performance.getMetrics');
    const { processInfo } = await system.send('SystemInfo.getProcessInfo');
    return {
      // `TaskDuration` would miss what the thread does between tasks, where a canvas may raster.
      main: 1000 * metrics.find(({ name }) => name === 'ThreadTime').value,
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
export async function benchUpdate(browser) {
  const server = await serve(await bundlePage(new URL('element-page.ts', import.meta.url)));
  const table = [];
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
      const results = samples.map(medians);
      const cells = results.map(({ main, all }, index) => [
        CONTENDERS[index],
        `${main.toFixed(2)} / ${all.toFixed(2)}`,
      ]);
      table.push({
        changes: workload,
        scale: deviceScaleFactor,
        ...Object.fromEntries(cells),
        'whole browser, to wokwi': (results[1].all / results[2].all).toFixed(2),
        'and as a panel': (results[3].all / results[2].all).toFixed(2),
      });
    }
    await page.close();
  }
  await server.close();
  console.log(
    `\nOne update of a 20x4 that is ${WIDTH} px wide, in Chromium ${browser.version()} with no GPU.\n` +
      'Processor ms of the main thread (script, style, layout, paint) / of the whole browser\n' +
      `(raster and compositing too). The median of ${ROUNDS} rounds of ${FRAMES} frames. The element\n` +
      'plans and decodes the bytes of an M0420SD. As a panel it makes none.',
  );
  console.table(table);
}

/** A page of signs, each with a text of its own. */
function pageOfSigns({ count, width }) {
  const sign = (_, index) =>
    `<vfd-display text="Lane ${index + 1} is open&#10;Espresso ${index}.80 €&#10;Thank you"></vfd-display>`;
  return `<!doctype html><meta charset="utf-8">
    <style>body { display: grid; gap: 8px; grid-template-columns: repeat(auto-fill, ${width}px) }</style>
    <script type="module" src="vfd-display.js"></script>${Array.from({ length: count }, sign).join('')}`;
}

/** Runs in the page. It resolves in the task after the first frame that has all signs in view lit. */
async function watchSigns() {
  const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const tasks = new PerformanceObserver(() => {});
  const painted = new Set();
  const { drawImage } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.drawImage = function (...args) {
    painted.add(this.canvas.getRootNode().host);
    drawImage.apply(this, args);
  };
  const isDue = (sign) => !painted.has(sign) && sign.getBoundingClientRect().top < innerHeight;
  do await frame();
  while (painted.size === 0 || [...document.querySelectorAll('vfd-display')].some(isDue));

  const appeared = performance.now();
  tasks.observe({ type: 'longtask', buffered: true });
  return { appeared, longest: Math.max(0, ...tasks.takeRecords().map((task) => task.duration)) };
}

/** Prints how long one and fifty elements take to appear, from the start of the page's load. */
export async function benchAppearance(browser) {
  const files = Object.fromEntries(CROWDS.map((each, at) => [`${at}.html`, pageOfSigns(each)]));
  const server = await serve(await buildLibrary(), { files });
  const samples = CROWDS.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const index of CROWDS.keys()) {
      // A new page each time, with no compiled code to start from.
      const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
      await page.addInitScript(`window.__name = (f) => f; window.signs = (${watchSigns})()`);
      const clock = await clockFor(browser, page);
      const before = await clock();
      await page.goto(`${server.url}${index}.html`, { waitUntil: 'commit' });
      const times = await page.evaluate('signs');
      samples[index].push({ ...times, main: (await clock()).main - before.main });
      await page.close();
    }
  }
  await server.close();
  console.log(
    '\nFrom the start of a load until every 20x4 in a window of 1280x900 is lit, in ms. A task under\n' +
      `50 ms counts as 0. The median of ${ROUNDS} loads.`,
  );
  const results = samples.map(medians);
  console.table(
    results.map(({ appeared, main, longest }, index) => ({
      elements: CROWDS[index].name,
      time: Math.round(appeared),
      'to one': (appeared / results[0].appeared).toFixed(2),
      'main thread': Math.round(main),
      'longest task': Math.round(longest),
    })),
  );
}

export async function benchElement() {
  const browser = await launchBrowser();
  try {
    await benchUpdate(browser);
    await benchAppearance(browser);
  } finally {
    await browser.close();
  }
}
