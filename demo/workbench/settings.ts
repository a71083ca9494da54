import type { Glyph, LineSettings } from 'web-vfd';
import type { ExampleId } from '../examples/index.js';
import type { ModelId, ModuleOptions } from './models.js';
import type { TransportId } from './transports.js';

/** How one module is reached, and what its owner knows about that unit. */
export interface Setup {
  readonly transport: TransportId;
  /** What differs from the factory settings, or was confirmed. */
  readonly line: Partial<LineSettings>;
  readonly chipSelect: number;
  readonly options: ModuleOptions;
}

export const ALIGNMENTS = ['left', 'center', 'right', 'wrap', 'ellipsis', 'scroll'] as const;

export interface Screen {
  readonly example: ExampleId;
  readonly text: string;
  readonly align: (typeof ALIGNMENTS)[number];
  readonly brightness: number;
}

/** By the character that each one shows. */
export type Glyphs = Readonly<Record<string, Glyph>>;

/** All that the workbench keeps between visits. */
export interface Settings {
  readonly model: ModelId;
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
  reconnect: false,
  setups: {},
  screen: { example: 'marquee', text: 'Hello, world ♥', align: 'left', brightness: 1 },
  glyphs: STARTER_GLYPHS,
};
