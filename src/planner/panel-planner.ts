import { BLANK, type Memory } from '../modules/core/memory.js';
import type { Module } from '../modules/core/module.js';
import { toState, type Face } from '../modules/core/to-state.js';
import type { VfdError } from '../screen/error.js';
import type { Frame, FrameCell } from '../screen/frame.js';
import type { DisplayState } from '../screen/state.js';
import type { Typeface } from '../text/font/typeface.js';
import { repertoire, type Repertoire } from './characters/rom-lookup.js';
import { Planner, type Degraded, type Goal } from './planner.js';

/**
 * The planner of a module that is only glass. There is no line to save bytes on, so it makes none:
 * each cell takes its picture directly. A search for the fewest bytes would take seconds on 128x32.
 *
 * What it inherits concerns bytes, and comes to nothing with such a module's empty dialect.
 */
export class PanelPlanner extends Planner {
  readonly #module: Module;
  readonly #typeface: Typeface;
  readonly #font: Repertoire;
  readonly #glass: Memory;
  readonly #faces: (Face | undefined)[] = [];

  constructor(
    module: Module,
    typeface: Typeface,
    now: () => number,
    onError: (error: VfdError) => void,
  ) {
    super(module, typeface, now, onError);
    this.#module = module;
    this.#typeface = typeface;
    this.#font = repertoire(() => undefined, typeface);
    this.#glass = module.decoder.powerOn();
  }

  override toState(): DisplayState {
    return toState(this.#module, this.#glass, this.#faces, this.#typeface);
  }

  override preview(cells: Frame, defined: Goal['defined']): (string | undefined)[] {
    return cells.map((cell) => cell && this.#faceOf(cell, defined)?.character);
  }

  override plan({ frame, defined, settings, cursor }: Goal): void {
    const glass = this.#glass;
    const { columns } = this.#module;
    const degraded: Degraded[] = [];
    frame?.forEach((cell, index) => {
      const face = cell && this.#faceOf(cell, defined);
      if (!face) return;
      const { character, period, comma } = cell;
      this.#faces[index] = face;
      glass.cells[index] = { code: BLANK.code, table: 0, dots: face.dots, period, comma };
      if (face.character === character) return;
      const [row, column] = [Math.floor(index / columns), index % columns];
      degraded.push({ character, shownAs: face.character, row, column });
    });
    this.degraded = degraded;
    glass.brightness = settings.brightness;
    glass.cursor = settings.cursor;
    glass.blinking = settings.blinking;
    glass.position = cursor ?? glass.position;
  }

  /** A widget's or the caller's own picture, else the font's, else that of a stand-in. */
  #faceOf(cell: FrameCell, defined: Goal['defined']): Face | undefined {
    const { character, dots = defined.get(character) } = cell;
    if (dots) return { character, dots };
    return this.#font.find(character) ?? this.#font.standIns(cell)[0];
  }
}
