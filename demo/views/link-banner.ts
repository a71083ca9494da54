import { html, nothing, type TemplateResult } from 'lit';
import { isSameGlyph } from '../workbench/glyphs.js';
import { isSameUnit, MODELS } from '../workbench/models.js';
import type { OpenLink } from '../workbench/open-link.js';
import { glyphsFor } from '../workbench/screen-glyphs.js';
import type { Workbench } from '../workbench/workbench.js';
import { ignoringDoubleClick } from './controls.js';

type Offer = readonly [text: string, label: string, action: () => void];

/** It stays for as long as a link is open, because changes to that screen are not being saved. */
export function linkBanner(workbench: Workbench): TemplateResult | typeof nothing {
  const { link } = workbench;
  if (!link) return nothing;
  const [about, label, action] = otherUnit(workbench, link) ?? [];
  return html`<div class="notice link">
    <p role="status">
      This screen came from a link. It does not replace your own unless you keep it. ${about}
    </p>
    ${label && action ? offer(label, action) : nothing}
    ${offer('Keep this screen', () => keep(workbench))}
    ${offer('Back to mine', () => workbench.closeLink(), 'quiet')}
  </div>`;
}

/** Each of these moves the buttons, so the second half of a double click could hit another. */
function offer(label: string, action: () => void, className = ''): TemplateResult {
  const once = ignoringDoubleClick(action);
  return html`<button type="button" class=${className} @click=${once}>${label}</button>`;
}

/** If the sender's unit is not the user's, says which one draws the screen, and offers the other. */
function otherUnit(workbench: Workbench, { sent }: OpenLink): Offer | undefined {
  const { unit, connection } = workbench;
  const madeFor = `It was made for the ${MODELS[sent.model].name}`;
  if (workbench.holdsBackDevice) {
    const text = `${madeFor}${workbench.borrowsOptions ? ' with the sender’s options' : ''}, so your display is not connected while it shows.`;
    return [text, 'Show it on my display', () => workbench.drawLinkWith('own')];
  }
  if (isSameUnit(unit, { model: sent.model, options: sent.options ?? unit.options })) return;
  const text =
    unit.model === sent.model
      ? 'It is drawn with your options, so it may differ from what the sender saw.'
      : `${madeFor}, so it may differ from what the sender saw.`;
  const label =
    connection.status === 'disconnected' ? 'Show it as sent' : 'Disconnect and show it as sent';
  return [text, label, () => workbench.drawLinkWith('sender')];
}

function keep(workbench: Workbench): void {
  const { borrowsOptions, screen, glyphs } = workbench;
  const undo = workbench.keepLink();
  // In a text, a glyph whose character is taken gets another. An example's characters are fixed.
  const hasOtherGlyphs =
    screen.example !== 'text' &&
    Object.entries(glyphsFor(screen, workbench.glyphs)).some(
      ([character, glyph]) => !isSameGlyph(glyph, glyphs[character]),
    );
  const sentences = [
    'The screen and its glyphs are saved as yours.',
    borrowsOptions && 'The sender’s options are not, so it may look different. Yours are in Setup.',
    hasOtherGlyphs && 'Where you had a glyph for the same character, the example shows yours.',
  ];
  workbench.notices.post('link', {
    tone: 'info',
    text: sentences.filter(Boolean).join(' '),
    action: { label: 'Bring my screen back', run: undo },
  });
}
