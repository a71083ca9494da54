// The data that the workbench keeps between visits.

import type { availableTransports, Glyph, LineSettings } from 'web-vfd';
import type { ModelId, ModuleOptions } from './models.js';

/** The name of a transport, as the library exports it. */
export type TransportId = keyof ReturnType<typeof availableTransports>;

/** How one model is connected, and what its owner knows about that unit. */
export interface Setup {
  readonly transport: TransportId;
  /** The line settings that differ from the factory's, or that the owner has confirmed. */
  readonly line: Partial<LineSettings>;
  readonly chipSelect: number;
  readonly options: ModuleOptions;
}

export const EXAMPLE_IDS = [
  'text',
  'checkout',
  'counter',
  'panel',
  'player',
  'clock',
  'meters',
  'marquee',
  'languages',
] as const;

export type ExampleId = (typeof EXAMPLE_IDS)[number];

export const ALIGNMENTS = ['left', 'center', 'right'] as const;

export const OVERFLOWS = ['clip', 'ellipsis', 'wrap', 'scroll'] as const;

/** What is on the glass. `text`, `align` and `overflow` apply to the example `'text'`. */
export interface Screen {
  readonly example: ExampleId;
  readonly text: string;
  readonly align: (typeof ALIGNMENTS)[number];
  /** What happens to a row that is too long. */
  readonly overflow: (typeof OVERFLOWS)[number];
  readonly brightness: number;
}

/** The user's own pictures, by the character that each one shows. */
export type Glyphs = Readonly<Record<string, Glyph>>;

export interface Settings {
  readonly model: ModelId;
  /** The user has picked, found or connected a model. Until then, `model` is only the default. */
  readonly modelChosen: boolean;
  /** That model was connected, and the user has not disconnected it since. */
  readonly reconnect: boolean;
  readonly setups: Readonly<Partial<Record<ModelId, Setup>>>;
  readonly screen: Screen;
  readonly glyphs: Glyphs;
}

export const STARTER_GLYPHS: Glyphs = {
  '♥': ['.....', '.#.#.', '#####', '#####', '.###.', '..#..', '.....'],
  '☕': ['.#.#.', '#.#..', '.....', '####.', '###.#', '####.', '###..'],
  '⚡': ['...##', '..##.', '.##..', '#####', '..##.', '.##..', '##...'],
};

export const FIRST_VISIT: Settings = {
  model: 'm202md20cy',
  modelChosen: false,
  reconnect: false,
  setups: {},
  screen: {
    example: 'marquee',
    text: 'Hello, world ♥',
    align: 'left',
    overflow: 'clip',
    brightness: 1,
  },
  glyphs: STARTER_GLYPHS,
};
