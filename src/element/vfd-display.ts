import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import type { Display } from '../display.js';
import { invalid } from '../screen/arguments.js';
import { VfdError } from '../screen/error.js';
import type { LineSettings } from '../screen/wiring.js';
import type { Transport } from '../transports/transport.js';
import { Controls } from './controls.js';
import { lettingGo } from './handover.js';
import { Label } from './label.js';
import { windowOf } from './paint/geometry.js';
import { Painter } from './paint/painter.js';
import { OwnSource, toNumber, type Source } from './source.js';
import { styles } from './styles.js';
import { waysInto } from './ways.js';

/** CSS pixels for each millimetre of glass, where the page leaves the width to the element. */
const NATURAL_SCALE = 5;

/**
 * A vacuum fluorescent display. It shows its own `text`, or mirrors a `Display`.
 *
 * @tag vfd-display
 *
 * @csspart bezel - The frame around the glass.
 * @csspart glass - The dark window with the dots.
 * @csspart controls - The row of buttons and the status.
 * @csspart button - Each Connect or Disconnect button.
 * @csspart status - The state of the connection, in words.
 * @csspart error - The message for a wrong attribute or a failed connection.
 *
 * @cssprop [--vfd-color=#14f0c8] - The colour of the light.
 * @cssprop [--vfd-glow=0.6] - The strength of the glow, from 0 to 1.
 * @cssprop [--vfd-unlit=0.35] - How much the unlit dots and the filaments show, from 0 to 1.
 * @cssprop --vfd-glass - The background of the glass.
 * @cssprop --vfd-bezel - The background of the bezel.
 */
export class VfdDisplay extends LitElement {
  /** @internal */
  static override styles = styles;

  /** @internal */
  static override properties = {
    model: {},
    text: {},
    brightness: { converter: toNumber },
    rows: { converter: toNumber },
    columns: { converter: toNumber },
    controls: { type: Boolean },
    baudRate: { converter: toNumber, attribute: 'baud-rate' },
    parity: {},
    transport: { attribute: false },
    display: { attribute: false, noAccessor: true },
  };

  /** `m202md20cy`, `m0420sd` (the default), `svc2004a` or `m66004`. */
  declare model: string | undefined;
  /** What to show, with a line break between rows. */
  declare text: string | undefined;
  /** From 0 to 1, which is the default. */
  declare brightness: number | undefined;
  /** From 1 to 32. The default is the model's. */
  declare rows: number | undefined;
  /** From 1 to 128. The default is the model's. */
  declare columns: number | undefined;
  /** Shows Connect buttons and the status. */
  declare controls: boolean;
  /** For `controls`: the serial line's speed, if it is not the factory's. */
  declare baudRate: number | undefined;
  /** For `controls`: the serial line's parity, if it is not the factory's. */
  declare parity: LineSettings['parity'] | undefined;
  /** For `controls`: the one transport to offer, in place of the built-in ones. */
  declare transport: Transport | undefined;

  readonly #own = new OwnSource();
  #mirrored: Display | undefined;
  /** What is wrong with the attributes and properties. */
  #mistake: Error | undefined;
  #controls: Controls | undefined;
  /** The display that the listener and the controls were set up for. */
  #followed: Display | undefined;
  #painter: Painter | undefined;
  #label: Label | undefined;

  constructor() {
    super();
    this.controls = false;
  }

  /**
   * The display in use. Set it to mirror one, in place of `model`, `text`, `brightness`, `rows` and
   * `columns`. Until then it is the element's own, or `undefined` for a size that no module has.
   */
  get display(): Display | undefined {
    this.#mistake = this.#mirrored ? undefined : errorOf(() => this.#own.update(this));
    return this.#mirrored ?? this.#own.display;
  }

  set display(display: Display | null | undefined) {
    const mirrored = display === this.#own.display ? undefined : (display ?? undefined);
    if (mirrored && !isDisplay(mirrored)) invalid('display', 'a Display', mirrored);
    this.#mirrored = mirrored;
    if (mirrored) this.#own.release();
    this.requestUpdate();
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#painter?.stop();
    this.#label?.stop();
    this.#painter = this.#label = undefined;
    lettingGo(this.#leave());
  }

  /**
   * A constructed style sheet belongs to one document, and is dropped in a move to another.
   *
   * @internal
   */
  adoptedCallback(): void {
    const view = this.ownerDocument.defaultView;
    if (!view || !this.shadowRoot) return;
    const sheet = new view.CSSStyleSheet();
    sheet.replaceSync(styles.cssText);
    this.shadowRoot.adoptedStyleSheets = [sheet];
  }

  /** @internal */
  protected override willUpdate(changed: PropertyValues<this>): void {
    const { display } = this;
    if (!this.isConnected) return;

    const rewired = (['baudRate', 'parity', 'transport'] as const).some((key) => changed.has(key));
    if (rewired && this.#controls) lettingGo(this.#own.display?.disconnect());
    if (rewired || changed.has('controls') || display !== this.#followed) this.#follow(display);
    if (this.controls && !this.#controls) this.#mistake ??= errorOf(() => this.#addControls());
  }

  /** @internal */
  protected override render(): TemplateResult {
    const tube = this.#source?.module;
    const { width, height } = tube ? windowOf(tube) : { width: 0, height: 0 };
    const error = this.#mistake ?? this.#controls?.error;
    // The empty picture gives the glass its proportions, which CSS could only take inline.
    return html`
      <div part="bezel" ?hidden=${!tube}>
        <div part="glass" role="img">
          <svg viewBox="0 0 ${width} ${height}" width=${width * NATURAL_SCALE}></svg>
          <canvas></canvas><canvas></canvas>
        </div>
      </div>
      ${this.#controls?.render()}
      ${error ? html`<p part="error" role="alert">${error.message}</p>` : nothing}
    `;
  }

  /** @internal */
  protected override updated(): void {
    if (this.isConnected && !this.#painter) {
      const [lit, unlit] = Array.from(this.renderRoot.querySelectorAll('canvas'));
      if (!lit?.parentElement || !unlit) return;
      this.#painter = new Painter(lit, unlit);
      this.#label = new Label(lit.parentElement);
    }
    this.#show();
  }

  get #source(): Source | undefined {
    return this.#mirrored ?? this.#own.source;
  }

  /** A new state goes straight to the painter, since nothing in the template depends on it. */
  readonly #show = (): void => {
    const source = this.#source;
    if (!source) return;
    this.#painter?.show(source.module, source.state);
    this.#label?.show(source.state);
  };

  #follow(display: Display | undefined): void {
    this.#controls?.stop();
    this.#controls = undefined;
    this.#followed?.removeEventListener('change', this.#show);
    this.#followed = display;
    display?.addEventListener('change', this.#show);
  }

  async #leave(): Promise<void> {
    // A move is a removal and an insertion in one task, and must not cost the connection.
    await new Promise((resolve) => setTimeout(resolve));
    if (this.isConnected) return;
    this.#follow(undefined);
    await this.#own.display?.disconnect();
  }

  #addControls(): void {
    const display = this.#followed;
    if (!display) {
      throw new VfdError(
        'unsupported-feature',
        'No module has this size. To use controls, leave out rows and columns.',
      );
    }
    const { transport, parity } = this;
    const line = { baudRate: toNumber(this.baudRate ?? undefined), parity: parity ?? undefined };
    const ways = transport
      ? [{ label: 'Connect', transport }]
      : waysInto(display.module.wiring, line as Partial<LineSettings>);
    this.#controls = new Controls(display, ways, () => this.requestUpdate());
    // A page that made the display also decides when it connects.
    if (!this.#mirrored) void this.#controls.reconnect();
  }
}

function errorOf(action: () => void): Error | undefined {
  try {
    action();
  } catch (error) {
    return error as Error;
  }
}

/** By shape and not by class, since it may come from another copy of the library. */
function isDisplay({ module, state, addEventListener }: Partial<Display>): boolean {
  return Boolean(module?.glass && state?.cells && addEventListener);
}
