import { html, render } from 'lit';
import 'web-vfd/element';
import { followLinks } from './workbench/address-bar.js';
import { Workbench } from './workbench/workbench.js';
import './views/app.js';

const workbench = new Workbench();
followLinks(workbench);
addEventListener('storage', () => workbench.followOtherTabs());
workbench.reconnect();
// For a visitor who asks for less motion, an example stops after its first screen.
if (matchMedia('(prefers-reduced-motion: reduce)').matches && workbench.screen.example !== 'text') {
  workbench.display.addEventListener('change', () => workbench.pause(), { once: true });
}
render(html`<demo-app .workbench=${workbench}></demo-app>`, document.body);
