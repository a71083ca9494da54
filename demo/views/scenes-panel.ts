import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Degraded } from 'web-vfd';
import { nameOf } from '../bench/glyphs.js';
import { keysOf } from '../bench/lists.js';
import type { Screen } from '../bench/settings.js';
import { SCENES } from '../scenes/index.js';
import { programFor } from '../scenes/program.js';
import { button, keys, valueOf, type Option } from './controls.js';
import { listing } from './listing.js';
import { View } from './view.js';

const ALIGNMENTS: Option<Screen['align']>[] = [
  ['left', 'Left'],
  ['center', 'Centre'],
  ['right', 'Right'],
  ['wrap', 'Wrap'],
];

export class ScenesPanel extends View {
  protected override render(): TemplateResult {
    const { bench } = this;
    const { screen, display } = bench;
    const scenes = keysOf(SCENES).map((id) => [id, SCENES[id].title] as const);
    const playing = bench.mode === 'scene';
    const type = (event: Event): void => bench.setScreen({ scene: 'text', text: valueOf(event) });
    const dim = (event: Event): void => bench.setScreen({ brightness: Number(valueOf(event)) });

    return html`
      <section>
        <h2><label for="words">Type on the glass</label></h2>
        <textarea
          id="words"
          rows=${Math.max(2, display.module.rows)}
          placeholder="Café, Ελλάδα, Київ, 9 €"
          spellcheck="false"
          aria-describedby="degraded"
          .value=${live(screen.text)}
          @input=${type}
        ></textarea>
        <p id="degraded" class="caution" role="status">${describe(display.degraded)}</p>
        <div class="row">
          ${keys('Layout', ALIGNMENTS, screen.align, (align) =>
            bench.setScreen({ scene: 'text', align }),
          )}
          <label class="field grow">
            <span>Brightness</span>
            <input
              type="range"
              max="1"
              step="0.05"
              .value=${live(String(screen.brightness))}
              @input=${dim}
            />
          </label>
        </div>
      </section>
      <section>
        <div class="heading">
          <h2>Or play a scene</h2>
          ${
            playing
              ? button('Pause', () => bench.stop(), 'quiet')
              : button('Play', () => bench.play(), 'quiet')
          }
        </div>
        <div class="scenes">
          ${keys('Scene', scenes, playing ? screen.scene : undefined, (scene) => {
            if (scene) bench.setScreen({ scene });
          })}
        </div>
        ${listing('The code that is running', programFor(bench))}
      </section>
    `;
  }
}

function describe(degraded: readonly Degraded[]): string {
  const swaps = degraded.map(
    ({ character, shownAs }) => `${nameOf(character)} as ${shownAs.trim() || 'a blank'}`,
  );
  if (swaps.length === 0) return '';
  return `Showing ${[...new Set(swaps)].join(', ')}, for lack of a picture or of a glyph slot.`;
}

customElements.define('demo-scenes', ScenesPanel);
