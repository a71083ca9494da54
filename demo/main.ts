import { html, render } from 'lit';
import 'web-vfd/element';
import { followLinks } from './bench/sharing.js';
import { Workbench } from './bench/workbench.js';
import './views/app.js';

const bench = new Workbench();
followLinks(bench);
bench.reconnect();
if (matchMedia('(prefers-reduced-motion: reduce)').matches && bench.screen.scene !== 'text') {
  bench.display.addEventListener('change', () => bench.stop(), { once: true });
}
render(html`<demo-app .bench=${bench}></demo-app>`, document.body);
