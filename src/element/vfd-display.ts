import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import type { Display } from '../display/display.js';
import type { Module } from '../modules/core/module.js';
import { invalid } from '../screen/arguments.js';
import type { LineSettings } from '../screen/wiring.js';
import type { ShowOptions } from '../text/layout/arrange.js';
import { sameTransport } from '../transports/same-transport.js';
import type { Transport } from '../transports/transport.js';
import { AccessibleLabel } from './accessible-label.js';
import { isModule, readAttributes } from './attributes.js';
import { builtIns, LEAN, setBuiltIns, watchBuiltIns, type BuiltIns } from './built-ins.js';
import { trackClosing } from './closing-devices.js';
import { choicesFor } from './controls/choices-for.js';
import { focusStatus } from './controls/focus.js';
import { controlsStyles } from './controls/styles.js';
import { fromJson, toNumber, toRemember } from './converters.js';
import { NATURAL_SCALE } from './dimensions.js';
import { DisplayBinding } from './display-binding.js';
import { ElementEvents } from './events.js';
import { defaultLabels, readLabels, sentenceFor, type Labels } from './labels.js';
import { readMarkup } from './markup/lines.js';
import { watchMarkup } from './markup/watch.js';
import { OwnDisplay } from './own-display.js';
import { OwnSource } from './own-source.js';
import { arePageScriptsDue, whenPageScriptsHaveRun } from './page-scripts.js';
import { glassSize } from './paint/geometry.js';
import { watchPrinting } from './paint/printing.js';
import { canPaint, Renderer } from './paint/renderer.js';
import { noPicture } from './paint/snapshot.js';
import { Positioning } from './positioning.js';
import { styles } from './styles.js';

const STYLES = [styles, controlsStyles];
const TRANSPORT_PROPERTIES = ['baudRate', 'parity', 'remember', 'transport'] as const;

/**
 * A vacuum fluorescent display. It shows its `text` or the markup between its tags, or mirrors a
 * `Display`.
 *
 * @tag vfd-display
 *
 * @fires {CustomEvent<Status>} vfd-status - The status of its display has changed.
 * @fires {CustomEvent<VfdError>} vfd-error - An attribute is wrong, or a connection has failed. The
 *   message is for the programmer.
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
  static override styles = STYLES;

  /** @internal */
  static override properties = {
    model: { noAccessor: true },
    options: { converter: fromJson },
    text: {},
    align: {},
    wrap: { type: Boolean },
    overflow: {},
    brightness: { converter: toNumber },
    rows: { converter: toNumber },
    columns: { converter: toNumber },
    controls: { type: Boolean },
    labels: { converter: fromJson },
    baudRate: { converter: toNumber, attribute: 'baud-rate' },
    parity: {},
    remember: {
      converter: toRemember,
      hasChanged: (a: unknown, b: unknown): boolean => toRemember(a) !== toRemember(b),
    },
    transport: {
      attribute: false,
      hasChanged: (a?: Transport, b?: Transport): boolean => !sameTransport(a, b),
    },
  };

  /**
   * For the full entry, which may come from another copy of the library than the tag's class.
   *
   * @internal
   */
  static setBuiltIns(full: BuiltIns): void {
    setBuiltIns(full);
  }

  /**
   * The options of `new Display`, including the module's own. In the attribute they are JSON. A change
   * replaces the element's display, as does one of `model`, `rows` or `columns`. So a page that keeps
   * a display in a variable should make it with `new Display`, and assign it to `display`.
   */
  declare options: object | undefined;
  /** What to show, with a line break between rows. The default is the markup between the tags. */
  declare text: string | undefined;
  /**
   * `left` (the default), `center` or `right`. Like `wrap` and `overflow`, it applies only to
   * `text` and the markup.
   */
  declare align: ShowOptions['align'];
  /** Continues a long row on the next, breaking at spaces. */
  declare wrap: boolean;
  /** What becomes of text that does not fit: `clip` (the default), `ellipsis` or `scroll`. */
  declare overflow: ShowOptions['overflow'];
  /** From 0 to 1, which is the default. */
  declare brightness: number | undefined;
  /** From 1 to 32. The default is the model's. */
  declare rows: number | undefined;
  /** From 1 to 128. The default is the model's. */
  declare columns: number | undefined;
  /** Shows Connect buttons and the status. */
  declare controls: boolean;
  /**
   * Replaces any of the element's words, such as `{ connect: 'Verbinden' }`. The keys are those of
   * `defaultLabels`. In the attribute they are JSON.
   */
  declare labels: Partial<Labels> | undefined;
  /**
   * For `controls`: the serial line's speed, if it is not the factory's. Its attribute is
   * `baud-rate`.
   */
  declare baudRate: number | undefined;
  /**
   * For `controls`: the serial line's parity (`none`, `even` or `odd`), if it is not the factory's.
   */
  declare parity: LineSettings['parity'] | undefined;
  /**
   * For `controls`: remembers the device that a person chose, and reconnects to no other kind of
   * device. A printer's adapter with the same USB ids can still be taken for it while the display
   * is unplugged. Give it a name where a site has several displays.
   */
  declare remember: boolean | string | undefined;
  /**
   * For `controls`: the one transport to offer. `baudRate`, `parity` and `remember` do not apply to
   * it.
   */
  declare transport: Transport | undefined;

  readonly #events = new ElementEvents(this);
  readonly #own = new OwnSource();
  readonly #positioning = new Positioning(this);
  readonly #binding = new DisplayBinding(this.#events, {
    onState: () => this.#show(),
    onControlsChange: () => this.requestUpdate(),
  });
  #model: string | Module | undefined;
  #mirrored: Display | undefined;
  /** Each stops something that is watched while the element is in the page. */
  #stops: (() => void)[] = [];
  /** The latest `labels` that were right, with the default words for the rest. */
  #labels = defaultLabels;
  /** What is wrong with the attributes and properties. */
  #attributeError: Error | undefined;
  #renderer: Renderer | undefined;
  #label: AccessibleLabel | undefined;

  constructor() {
    super();
    this.controls = this.wrap = false;
  }

  /**
   * The id of a model, or `panel`. The default is `m0420sd`, and in the lean element `panel`. It also
   * takes a `Module`, and then reads as its id.
   */
  get model(): string | undefined {
    return isModule(this.#model) ? this.#model.id : this.#model;
  }

  set model(model: string | Module | undefined) {
    this.#model = model;
    this.requestUpdate();
  }

  /**
   * The display in use. Set it to mirror one, in place of the element's own model, text and
   * brightness. Until then it is the element's own, which is a `panel` at a size that the model lacks.
   *
   * When the element leaves the page, its own display disconnects. Its marquees and clocks then stand
   * still until the element returns.
   */
  get display(): Display {
    this.#readAttributes();
    if (this.#display !== this.#binding.display) this.requestUpdate();
    return this.#display;
  }

  set display(display: Display | null | undefined) {
    const mirrored = this.#own.has(display) ? undefined : (display ?? undefined);
    if (mirrored && !isDisplay(mirrored)) invalid('display', 'a Display', mirrored);
    this.#mirrored = mirrored;
    if (mirrored) this.#own.release();
    this.requestUpdate();
  }

  /**
   * A PNG of the display as it looks, with its bezel, in the screen's pixels. Of a custom background it
   * draws the colour and linear gradients. The element must be in the page, but may be hidden.
   */
  async toBlob(): Promise<Blob> {
    this.#updateNow();
    if (!this.#renderer) throw noPicture();
    return await this.#renderer.toBlob();
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    const update = (): void => this.requestUpdate();
    this.#stops = [
      watchMarkup(this, update),
      watchBuiltIns(update),
      watchPrinting(this.ownerDocument.defaultView ?? window, {
        onPrint: () => {
          this.#updateNow();
          this.#renderer?.print();
        },
        onAfterPrint: () => this.#renderer?.endPrinting(),
      }),
    ];
    update();

    // A `display` that was assigned before the tag was defined hides the accessor. Lit repairs that
    // for its own properties, but it also reads them, and reading `display` would create one.
    const early = Object.getOwnPropertyDescriptor(this, 'display');
    if (early && Reflect.deleteProperty(this, 'display')) this.display = early.value as Display;
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    for (const stop of this.#stops.splice(0)) stop();
    this.#renderer?.stop();
    this.#label?.stop();
    this.#renderer = this.#label = undefined;
    trackClosing(this.#releaseUnlessMoved());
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
    sheet.replaceSync(STYLES.join(''));
    this.shadowRoot.adoptedStyleSheets = [sheet];
  }

  /** @internal */
  protected override willUpdate(changed: PropertyValues<this>): void {
    if (!this.isConnected) return;
    this.#readAttributes();
    this.#updateBinding(changed);

    // What the lean element lacks may come with a later script: as a property, or as the full entry.
    if (this.#attributeError && builtIns() === LEAN && arePageScriptsDue()) {
      this.#attributeError = undefined;
      void whenPageScriptsHaveRun().then(() => this.requestUpdate());
    }
  }

  /** @internal */
  protected override update(changed: PropertyValues<this>): void {
    const focused = this.shadowRoot?.activeElement;
    super.update(changed);
    // A new status may have removed the button that had the focus. Keep the keyboard's place.
    if (focused && !focused.isConnected) focusStatus(this.shadowRoot);
  }

  /** @internal */
  protected override render(): TemplateResult {
    const { width, height } = glassSize(this.#display.module);
    const failure = this.#binding.controls?.error;
    const message =
      this.#attributeError?.message ?? (failure && sentenceFor(failure, this.#labels));
    // The empty SVG gives the glass its proportions. A content security policy may forbid an inline
    // style.
    return html`
      <div part="bezel">
        <div part="glass" role="img">
          <svg viewBox="0 0 ${width} ${height}" width=${width * NATURAL_SCALE}></svg>
          <canvas></canvas><canvas></canvas>
        </div>
      </div>
      ${this.#binding.controls?.render(this.#labels)}
      ${message ? html`<p part="error" role="alert" dir="auto">${message}</p>` : nothing}
    `;
  }

  /** @internal */
  protected override updated(): void {
    if (!this.isConnected) return;
    if (!this.#label) {
      const [lit, unlit] = Array.from(this.renderRoot.querySelectorAll('canvas'));
      if (!lit?.parentElement || !unlit) return;
      if (canPaint()) {
        this.#stops.push(this.#positioning.watch(lit));
        this.#renderer = new Renderer(lit, unlit);
      }
      this.#label = new AccessibleLabel(lit.parentElement);
    }
    this.#show();
    this.#events.status(this.#binding.display?.status);
    this.#events.attributeError(this.#attributeError);
  }

  get #display(): Display {
    return this.#mirrored ?? this.#own.display;
  }

  /** Does at once what would wait for the end of the tick: the element's update, then its display's. */
  #updateNow(): void {
    if (!this.isConnected) return;
    this.requestUpdate();
    this.performUpdate();
    // A display from an older copy of the library has no `flush`.
    (this.#display as Partial<Display>).flush?.();
  }

  #readAttributes(): void {
    const labelsError = catchError(() => (this.#labels = readLabels(this.labels)));
    const ownError = this.#mirrored ? undefined : catchError(() => this.#updateOwn());
    this.#attributeError = ownError ?? labelsError;
  }

  #updateOwn(): void {
    const { options, rows, columns, text, align, wrap, overflow, brightness } = this;
    const { configuration, contents } = readAttributes(
      { model: this.#model, options, rows, columns, text, align, wrap, overflow, brightness },
      () => readMarkup(this),
    );
    this.#own.update(configuration, contents);
  }

  /** A new state goes straight to the renderer, since nothing in the template depends on it. */
  #show(): void {
    const display = this.#display;
    const { module, state } = display;
    const words = display instanceof OwnDisplay ? display.words : undefined;
    this.#renderer?.show(module, state);
    this.#label?.show({ state, words, labels: this.#labels });
  }

  #updateBinding(changed: PropertyValues<this>): void {
    const display = this.#display;
    const binding = this.#binding;
    const transportChanged = TRANSPORT_PROPERTIES.some((key) => changed.has(key));
    // Removing `controls` ends the search that they began, but not a connection.
    const waitCancelled = !this.controls && display.status === 'waiting';
    if (binding.controls && (transportChanged || waitCancelled)) {
      trackClosing(this.#own.disconnect());
    }
    if (transportChanged || changed.has('controls') || display !== binding.display) {
      binding.bind(display);
    }
    if (!this.controls || binding.controls) return;
    // A page that made the display also decides when it connects.
    this.#attributeError ??= catchError(() =>
      binding.addControls(choicesFor(display.module, this), !this.#mirrored),
    );
  }

  async #releaseUnlessMoved(): Promise<void> {
    // A move is a removal and an insertion in one task, and must not end the connection.
    await new Promise((resolve) => setTimeout(resolve));
    if (this.isConnected) return;
    const closing = this.#own.disconnect();
    this.#binding.bind(undefined);
    await closing;
  }
}

function catchError(action: () => void): Error | undefined {
  try {
    action();
  } catch (error) {
    return error as Error;
  }
}

/** Checks the shape and not the class, since a display may come from another copy of the library. */
function isDisplay({ module, state, addEventListener }: Partial<Display>): boolean {
  return Boolean(module?.glass && state?.cells && addEventListener);
}
