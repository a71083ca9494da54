import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { live } from 'lit/directives/live.js';
import { until } from 'lit/directives/until.js';
import { EXAMPLE_IDS, type Screen } from '../workbench/settings.js';
import { describeShortfall, share } from '../workbench/sharing.js';
import { describeCuts, describeStandIns } from '../workbench/text-problems.js';
import { EXAMPLES } from '../examples/index.js';
import { programFor } from '../examples/program.js';
import { codeListing } from './code-listing.js';
import { button, radioButtons, valueOf, type Option } from './controls.js';
import { View } from './view.js';

const ALIGNMENTS: Option<Screen['align']>[] = [
  ['left', 'Left'],
  ['center', 'Centre'],
  ['right', 'Right'],
];

const OVERFLOWS: Option<Screen['overflow']>[] = [
  ['clip', 'Clip'],
  ['ellipsis', 'Ellipsis'],
  ['wrap', 'Wrap'],
  ['scroll', 'Scroll'],
];

export class ExamplesPanel extends View {
  protected override render(): TemplateResult {
    const { workbench } = this;
    const { screen, display } = workbench;
    const examples = EXAMPLE_IDS.map((id) => [id, EXAMPLES[id].title] as const);
    const playing = workbench.mode === 'example';
    const type = (event: Event): void =>
      workbench.setScreen({ example: 'text', text: valueOf(event) });
    const dim = (event: Event): void => workbench.setBrightness(Number(valueOf(event)));

    return html`
      <section>
        <h2><label for="words">Type on the glass</label></h2>
        <textarea
          id="words"
          rows=${Math.max(2, display.module.rows)}
          placeholder="Café, Ελλάδα, Київ, שלום, 9 €"
          spellcheck="false"
          aria-describedby="degraded"
          .value=${live(screen.text)}
          @input=${type}
        ></textarea>
        <p id="degraded" class="caution" role="status">
          ${describeStandIns(display.degraded, screen.example) + (playing && screen.example === 'text' ? describeCuts(display, screen) : '')}
        </p>
        <div class="row">
          ${radioButtons('Alignment', ALIGNMENTS, screen.align, (align) =>
            workbench.setScreen({ example: 'text', align }),
          )}
          ${radioButtons('If it is too long', OVERFLOWS, screen.overflow, (overflow) =>
            workbench.setScreen({ example: 'text', overflow }),
          )}
          <label class="field grow">
            <span>Brightness</span>
            <input
              type="range"
              max="1"
              step="0.05"
              .value=${live(String(workbench.brightness))}
              @input=${dim}
            />
          </label>
        </div>
      </section>
      <section>
        <div class="heading">
          <h2>Or play an example</h2>
          ${
            playing
              ? button('Pause', () => workbench.pause(), 'quiet')
              : button('Play', () => workbench.play(), 'quiet')
          }
        </div>
        <div class="examples">
          ${radioButtons('Example', examples, playing ? screen.example : undefined, (example) => {
            if (example) workbench.setScreen({ example });
          })}
        </div>
        ${this.#code()}
      </section>
    `;
  }

  /** The code has the user's own options even under a link, since it can connect to their display. */
  #code(): TemplateResult {
    const { workbench } = this;
    const { mode, display, borrowsOptions } = workbench;
    const program = programFor({ ...share(workbench), setup: workbench.setup });
    const isRunning = mode === 'example' || mode === 'paused';
    const shortfall = (): unknown => until(describeShortfall(workbench, 'This code'));
    return html`
      ${borrowsOptions ? html`<p class="caution">This code has your own options and not the link’s, so its picture may differ.</p>` : nothing}
      ${isRunning ? nothing : html`<p class="caution">${guard([display.state], shortfall)}</p>`}
      ${codeListing(isRunning ? 'The code that is running' : 'Code for this screen', program)}
    `;
  }
}

customElements.define('demo-examples', ExamplesPanel);
