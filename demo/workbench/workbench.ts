import type { Display } from 'web-vfd';
import type { Found } from '../finder/finder.js';
import type { Shared } from '../formats/link.js';
import { DisplayConnection } from './display-connection.js';
import { GlyphShelf } from './glyph-shelf.js';
import { createDisplay, isSameUnit, type ModelId, type Unit } from './models.js';
import { Notices } from './notices.js';
import { OpenLink } from './open-link.js';
import { Playback, type Mode } from './playback.js';
import { displayWithScripts } from './scripts.js';
import type { Glyphs, Screen, Settings, Setup } from './settings.js';
import { Store, type Edit } from './store.js';
import { defaultSetup } from './transports.js';

function setupIn({ setups }: Settings, model: ModelId): Setup {
  return setups[model] ?? defaultSetup(model);
}

/**
 * The page's state and actions. It fires `change` when the views need to render again.
 *
 * An open link stands in front of the saved screen. It may also lend its sender's model and options
 * to the mirror. The sender's options are never saved, and no device is open while they are in use.
 */
export class Workbench extends EventTarget {
  readonly #changed = (): void => void this.dispatchEvent(new Event('change'));
  readonly notices = new Notices(this.#changed);
  readonly #store = new Store(this.notices);
  readonly shelf = new GlyphShelf(this.#store, this.notices, () => this.#updateGlyphs());
  readonly connection: DisplayConnection;

  #link: OpenLink | undefined;
  #playback: Playback;
  /** What the display was made with. */
  #built: Unit;

  constructor() {
    super();
    this.#built = this.unit;
    this.connection = new DisplayConnection(displayWithScripts(this.#built), this.#changed);
    this.#playback = new Playback(this.display, 'paused', this.#changed);
    this.play();
  }

  get display(): Display {
    return this.connection.display;
  }

  get mode(): Mode {
    return this.#playback.mode;
  }

  get link(): OpenLink | undefined {
    return this.#link;
  }

  get model(): ModelId {
    return this.#link?.borrowed.model ?? this.#store.settings.model;
  }

  get modelChosen(): boolean {
    return this.#store.settings.modelChosen;
  }

  /** The user's own setup for the model, even under a link. */
  get setup(): Setup {
    return this.setupOf(this.model);
  }

  /** The model and options that draw the glass. They may be a link's. */
  get unit(): Unit {
    return { model: this.model, options: this.#link?.borrowed.options ?? this.setup.options };
  }

  /** The glass is drawn with a link's options, and they are not the user's. */
  get borrowsOptions(): boolean {
    return !isSameUnit(this.unit, { model: this.model, options: this.setup.options });
  }

  /** The user's display would be connected, but a link for another unit is on the glass. */
  get holdsBackDevice(): boolean {
    return this.#store.settings.reconnect && !this.#showsOwnUnit;
  }

  get screen(): Screen {
    return this.#link?.screen ?? this.#store.settings.screen;
  }

  get brightness(): number {
    return this.#playback.rawBrightness ?? this.screen.brightness;
  }

  /** The glyphs that the display has. */
  get glyphs(): Glyphs {
    return this.#link?.glyphsBeside(this.shelf.all) ?? this.shelf.all;
  }

  get #showsOwnUnit(): boolean {
    return this.model === this.#store.settings.model && !this.borrowsOptions;
  }

  setupOf(model: ModelId): Setup {
    return setupIn(this.#store.settings, model);
  }

  async connect(): Promise<void> {
    // Neither a link's options nor the bytes of a rehearsal may reach a device.
    this.#useOwnOptions();
    this.#updateDisplay();
    const { model, setup } = this;
    await this.connection.connect(setup);
    if (this.connection.status !== 'connected' || model !== this.model) return;
    const { options } = this.setup;
    this.#save(({ setups }) => ({
      model,
      modelChosen: true,
      reconnect: true,
      setups: { ...setups, [model]: { ...this.setup, options: setups[model]?.options ?? options } },
    }));
  }

  /** Opens the device of the last visit, unless a link for another unit is on the glass. */
  reconnect(): void {
    if (this.#store.settings.reconnect && this.#showsOwnUnit) {
      void this.connection.reconnect(this.setup);
    }
  }

  disconnect(): void {
    this.#save(() => ({ reconnect: false }));
    void this.connection.disconnect();
  }

  forgetDevice(): void {
    this.#save(() => ({ reconnect: false }));
    void this.connection.forget();
  }

  /** Call it when another tab has saved its settings. */
  followOtherTabs(): void {
    const stored = this.#store.catchUp();
    this.#updateGlyphs();
    // Disconnect in another tab speaks only for that tab, and this one still uses the device.
    if (
      stored?.reconnect === false &&
      this.#store.settings.reconnect &&
      this.connection.status !== 'disconnected' &&
      stored.model === this.model &&
      setupIn(stored, stored.model).transport === this.setup.transport
    ) {
      this.#save(() => ({ reconnect: true }));
    }
  }

  /** Takes over a display that the finder has found, with the options that the finder gives. */
  adopt({ model, setup: { transport, line, options }, handle }: Found): void {
    this.setModel(model);
    this.setSetup({ transport, line, options });
    this.#save(() => ({ reconnect: true }));
    void this.connection.reconnect(this.setup, handle);
  }

  setModel(model: ModelId): void {
    if (this.#link) this.#link.borrowed = {};
    this.#save(() => ({ model, modelChosen: true, reconnect: false }));
    void this.connection.disconnect();
    this.#updateDisplay();
  }

  /** @throws VfdError if the model refuses the options. Nothing is changed then. */
  setSetup(changes: Partial<Setup>): void {
    const { model, setup: before, holdsBackDevice } = this;
    if (changes.options) {
      createDisplay(model, changes.options);
      this.#useOwnOptions();
    }
    const keepsDevice = (changes.transport ?? before.transport) === before.transport;
    this.#save((settings) => ({
      setups: { ...settings.setups, [model]: { ...setupIn(settings, model), ...changes } },
      reconnect: settings.reconnect && (keepsDevice || settings.model !== model),
    }));
    if (!keepsDevice) void this.connection.disconnect();
    if (!this.#updateDisplay() && keepsDevice) void this.connection.reopen(this.setup);
    if (holdsBackDevice) this.reconnect();
  }

  setScreen(changes: Partial<Screen>): void {
    this.#editScreen(changes);
    this.play();
  }

  /** Unlike `setScreen`, this leaves a paused example or raw bytes on the glass. */
  setBrightness(brightness: number): void {
    this.#editScreen({ brightness });
    if (this.mode === 'check') this.play();
    else this.#playback.setBrightness(brightness);
    this.#changed();
  }

  /** Puts one of the user's glyphs in front of the text. */
  showGlyph(character: string): void {
    this.#link?.admit(character, this.shelf.all);
    const { text } = this.screen;
    this.setScreen({ example: 'text', text: text.includes(character) ? text : character + text });
  }

  /** Shows a link's screen as its sender saw it. A connected display stays, and draws it instead. */
  openLink(shared: Shared): void {
    const isConnected = this.connection.status === 'connected';
    this.#changeLink(() => {
      this.#link = new OpenLink(shared, this.shelf.all);
      if (!isConnected) this.#link.borrowed = shared;
    });
  }

  /** Chooses whose model and options draw the open link. The sender's close the user's device. */
  drawLinkWith(unit: 'sender' | 'own'): void {
    this.#changeLink(() => {
      if (this.#link) this.#link.borrowed = unit === 'sender' ? this.#link.sent : {};
    });
  }

  closeLink(): void {
    if (this.#link) this.#changeLink(() => (this.#link = undefined));
  }

  /**
   * Saves the link's screen and glyphs, and the model that it is shown on.
   *
   * @returns A function that brings back the screen and the model from before.
   */
  keepLink(): () => void {
    const { model: ownModel, modelChosen, reconnect, screen: ownScreen } = this.#store.settings;
    const { model, screen } = this;
    const text = this.shelf.add(this.#link?.glyphs ?? {}, screen.text);
    // A link to an example has no text, so the user's own can stay.
    const kept = { ...screen, text: screen.example === 'text' ? text : text || ownScreen.text };
    const changesModel = model !== ownModel;
    const saveInPlaceOfLink = (settings: Partial<Settings>): void =>
      this.#changeLink(() => {
        this.#link = undefined;
        this.#store.save(() => settings);
      });

    saveInPlaceOfLink({ screen: kept, ...(changesModel && { model, reconnect: false }) });
    return () => {
      saveInPlaceOfLink({
        screen: ownScreen,
        ...(changesModel && { model: ownModel, modelChosen, reconnect }),
      });
      if (changesModel) this.reconnect();
    };
  }

  play(): void {
    if (this.mode === 'check') this.#replaceDisplay();
    this.#playback.play(this.screen, this.glyphs);
  }

  pause(): void {
    this.#playback.pause();
  }

  send(bytes: Uint8Array): void {
    this.#playback.send(bytes);
  }

  /** Hands the device to a display that sends nothing of its own once it has connected. */
  async lendToCheck(line: Setup['line']): Promise<Display> {
    const { rows, columns } = this.setup.options;
    const display = createDisplay(this.model, { rows, columns, refreshInterval: 0 });
    await this.#useDisplay(display, 'check', { ...this.setup, line });
    return display;
  }

  #save(edit: Edit): void {
    this.#store.save(edit);
    this.#changed();
  }

  #editScreen(changes: Partial<Screen>): void {
    if (this.#link) this.#link.screen = { ...this.screen, ...changes };
    else this.#store.save(({ screen }) => ({ screen: { ...screen, ...changes } }));
  }

  #useOwnOptions(): void {
    if (this.#link) this.#link.borrowed = { model: this.model };
  }

  /** Shows the result of the change, and opens the device again if a link had kept it closed. */
  #changeLink(change: () => void): void {
    const { holdsBackDevice } = this;
    change();
    if (!isSameUnit(this.unit, this.#built)) this.#replaceDisplay();
    this.play();
    if (holdsBackDevice) this.reconnect();
  }

  #updateGlyphs(): void {
    // A text is laid out again, because a character may be spelled out unless it has a glyph.
    if (this.mode === 'example' && this.screen.example === 'text') this.play();
    else this.#playback.setGlyphs(this.glyphs);
    this.#changed();
  }

  /** Replaces the display if it is a check's, or if its unit is out of date. Says whether it did. */
  #updateDisplay(): boolean {
    const earlier = this.#playback;
    const { mode } = earlier;
    if (mode !== 'check' && isSameUnit(this.unit, this.#built)) return false;
    const isSameModel = this.model === this.#built.model;
    this.#replaceDisplay();
    if (mode === 'raw' && isSameModel) this.#playback.showCopyOf(earlier, this.glyphs);
    else this.play();
    return true;
  }

  #replaceDisplay(): void {
    const keepsDevice = this.model === this.#built.model && !this.borrowsOptions;
    this.#built = this.unit;
    const setup = keepsDevice ? this.setup : undefined;
    void this.#useDisplay(displayWithScripts(this.#built), 'paused', setup);
  }

  /** @param setup - How the display takes over the device. Without it, the device is closed. */
  #useDisplay(display: Display, mode: 'paused' | 'check', setup?: Setup): Promise<void> {
    const earlier = this.#playback;
    this.#playback = new Playback(display, mode, this.#changed);
    const handedOver = this.connection.replace(display, setup);
    earlier.pause();
    this.#changed();
    return handedOver;
  }
}
