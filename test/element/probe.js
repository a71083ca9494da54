// The test page's script. It watches what the element asks of the browser, and reads its pixels.
import * as vfd from './vfd-display.js';

const nextFrame = requestAnimationFrame.bind(window);
const work = {
  frames: 0,
  paints: 0,
  sprites: 0,
  drawn: 0,
  timers: new Set(),
  intervals: new Set(),
};

function spy(target, name, wrap) {
  const real = target[name];
  target[name] = function (...args) {
    return wrap((...given) => real.apply(this, given), ...args);
  };
}
spy(window, 'requestAnimationFrame', (real, callback) => (work.frames++, real(callback)));
spy(
  CanvasRenderingContext2D.prototype,
  'clearRect',
  (real, ...area) => (work.paints++, real(...area)),
);
spy(
  CanvasRenderingContext2D.prototype,
  'drawImage',
  (real, ...args) => (work.sprites++, real(...args)),
);
spy(OffscreenCanvas.prototype, 'transferToImageBitmap', (real) => (work.drawn++, real()));
spy(window, 'setInterval', (real, ...args) => {
  const id = real(...args);
  work.intervals.add(id);
  return id;
});
for (const name of ['clearTimeout', 'clearInterval']) {
  spy(window, name, (real, id) => (work.timers.delete(id), work.intervals.delete(id), real(id)));
}
spy(window, 'setTimeout', (real, callback, delay) => {
  const id = real(() => (work.timers.delete(id), callback()), delay);
  work.timers.add(id);
  return id;
});

async function frames(count = 6) {
  while (count--) await new Promise(nextFrame);
}

/** Adds a tag to the page as `el`, and waits until it has had time to paint. */
async function mount(attributes = '', width = 1000, inside = '') {
  const box = document.querySelector('main').appendChild(document.createElement('div'));
  box.style.width = `${width}px`;
  box.innerHTML = `<vfd-display ${attributes}>${inside}</vfd-display>`;
  window.el = box.firstChild;
  await frames();
  return window.el;
}

const canvasOf = (element = window.el) => element.shadowRoot.querySelector('canvas');

/** The pixels of the lit canvas, or of one area of it. */
function pixels(element, area) {
  const canvas = canvasOf(element);
  const { left = 0, top = 0, width = canvas.width, height = canvas.height } = area ?? {};
  const copy = new OffscreenCanvas(width, height).getContext('2d');
  copy.drawImage(canvas, -left, -top);
  return copy.getImageData(0, 0, width, height);
}

/** The x and y of every pixel that belongs to a segment and not to its glow. */
function litPixels(element) {
  const { data, width } = pixels(element);
  const lit = [];
  for (let at = 0; at < data.length / 4; at++) {
    if (data[4 * at + 3] === 255) lit.push([at % width, Math.floor(at / width)]);
  }
  return lit;
}

/** The colour of the most opaque pixel. */
function brightest(element, area) {
  const { data } = pixels(element, area);
  let best = 0;
  for (let at = 0; at < data.length; at += 4) if (data[at + 3] > data[best + 3]) best = at;
  return [...data.slice(best, best + 4)];
}

function runsOf(values) {
  const found = new Set(values);
  const ends = (step) => [...found].filter((at) => !found.has(at + step)).sort((a, b) => a - b);
  const lasts = ends(1);
  return ends(-1).map((first, index) => ({ first, last: lasts[index] }));
}

/** Finds the columns and rows of dots, from a twin of `el` that has all of them lit. */
async function findDots(attributes, width) {
  const { el } = window;
  const twin = await mount(attributes, width);
  document.querySelector('main').prepend(twin.parentElement);
  twin.style.setProperty('--vfd-glow', 0);
  twin.text = `${'█'.repeat(128)}\n`.repeat(32);
  await frames(10);
  const lit = litPixels(twin);
  twin.parentElement.remove();
  window.el = el;
  window.dots = { xs: runsOf(lit.map(([x]) => x)), ys: runsOf(lit.map(([, y]) => y)) };
  await frames();
  return window.dots;
}

/** One cell as the pixels show it, in the form that `defineGlyph` takes. */
function readCell(row, column) {
  const inside = ({ first }) => first + 1;
  const xs = window.dots.xs.slice(5 * column, 5 * column + 5).map(inside);
  const ys = window.dots.ys.slice(7 * row, 7 * row + 7).map(inside);
  const [left, top] = [xs[0], ys[0]];
  const [width, height] = [xs[4] - left + 1, ys[6] - top + 1];
  const { data } = pixels(window.el, { left, top, width, height });
  const isLit = (x, y) => data[4 * ((y - top) * width + x - left) + 3] === 255;
  return ys.map((y) => xs.map((x) => (isLit(x, y) ? '#' : '.')).join(''));
}

/** Each place outside the dots where something is lit, such as `'0,3 below'`. */
function readSegments() {
  const { xs, ys } = window.dots;
  const found = litPixels().map(([x, y]) => {
    const column = xs.findLastIndex(({ first }, dot) => dot % 5 === 0 && first <= x) / 5;
    const row = ys.findLastIndex(({ first }, dot) => dot % 7 === 0 && first <= y) / 7;
    const below = y > ys[7 * row + 6].last ? ' below' : '';
    const right = x > xs[5 * column + 4].last ? ' right' : '';
    return (below || right) && `${row},${column}${below}${right}`;
  });
  return [...new Set(found)].filter(Boolean).sort();
}

/** A transport that records what it is asked. A device is granted from the start if `granted`. */
function fakeTransport({ granted = false, failure } = {}) {
  const transport = { log: [], bytes: [], granted };
  const device = {
    async open(onLost) {
      if (transport.forgotten) throw new vfd.VfdError('permission-needed', 'Pick it again.');
      if (transport.away) throw new vfd.VfdError('device-lost', 'Plug it in.');
      if (transport.busy) throw new vfd.VfdError('busy', 'In use.');
      transport.log.push('open');
      transport.unplug = onLost;
      return {
        write: async (commands) =>
          void transport.bytes.push(...commands.flatMap((each) => [...each])),
        close: async () => void transport.log.push('close'),
      };
    },
  };
  return Object.assign(transport, {
    find: async () => (transport.granted ? device : undefined),
    watch: (onChange) => ((transport.plug = onChange), () => {}),
    async request() {
      if (failure) throw new vfd.VfdError('busy', failure);
      transport.forgotten = transport.away = false;
      return device;
    },
    text: () => String.fromCharCode(...transport.bytes),
  });
}

/** The element's events as they reach the document: each status, and the code of each error. */
const heard = [];
document.addEventListener('vfd-status', ({ detail }) => heard.push(detail));
document.addEventListener('vfd-error', ({ detail }) => heard.push(detail.code));

const scroll = (message) => window.el.display.send(vfd.m202md20cy.commands.scroll(message));

window.probe = {
  ...{ vfd, work, frames, mount, canvasOf, pixels, litPixels, brightest },
  ...{ findDots, readCell, readSegments, fakeTransport, heard, scroll },
};
