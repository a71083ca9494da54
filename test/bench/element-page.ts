// The page of the element's benchmark. Each contender gets a new text in every frame.
import '@wokwi/elements/dist/esm/lcd2004-element.js';
import 'web-vfd/element';

const [ROWS, COLUMNS] = [4, 20];
const WORDS = 'The quick brown fox jumps over 13 lazy dogs, & 450 VEXED ZEBRAS (watch) at 9:27! ';
const FULL = WORDS.repeat(2);

const workloads = {
  'one cell': (frame) => FULL.slice(0, ROWS * COLUMNS - 1) + (frame % 10),
  'every cell': (frame) => FULL.slice(frame % WORDS.length).slice(0, ROWS * COLUMNS),
};

/** A larger sign repeats the text, so that the same share of its cells changes. */
function sign(box, properties) {
  const element = Object.assign(document.createElement('vfd-display'), properties);
  const { rows, columns } = box.appendChild(element).display.module;
  const row = new RegExp(`.{${columns}}`, 'g');
  return (text) =>
    (element.text = text
      .padEnd(rows * columns, text)
      .match(row)
      .join('\n'));
}

const contenders = {
  'empty page': async () => () => {},
  'vfd-display': async (box) => sign(box, {}),
  'as a panel': async (box) => sign(box, { model: 'panel' }),
  '128x32 panel': async (box) => sign(box, { rows: 32, columns: 128 }),
  async 'wokwi-lcd2004'(box) {
    const element = box.appendChild(document.createElement('wokwi-lcd2004'));
    // Without its circuit board and stretched to the box, so that the cells are about as large.
    element.screenOnly = true;
    await element.updateComplete;
    const sheet = new CSSStyleSheet();
    sheet.replaceSync('svg { width: 100%; height: auto }');
    element.shadowRoot.adoptedStyleSheets.push(sheet);
    return (text) => (element.text = text);
  },
};

let step;
let frame = 0;

Object.assign(window, {
  async mount(contender, workload, width) {
    const box = document.createElement('div');
    box.style.width = `${width}px`;
    document.body.replaceChildren(box);
    const show = await contenders[contender](box);
    step = () => show(workloads[workload](frame++));
  },
  async run(frames) {
    for (let count = 0; count < frames; count++) {
      // In a task between frames, as an event would be, so that each update is painted.
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      step();
    }
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  },
});
