export { Display } from './display/display.js';
export type { DisplayEventMap, Transmission } from './display/events.js';
export type { ReconnectOptions } from './link/link.js';
export type { Status } from './link/state.js';
export type { DisplayOptions, IdleOptions } from './display/options.js';
export type { Degraded } from './planner/planner.js';
export type { Features } from './display/features.js';
export type { CursorOptions, FlashOptions, SleepOptions, Span } from './display/requests.js';
export type { RotationPage, RotationPageOptions, RotateOptions } from './display/pages.js';
export type { Rotation } from './display/scene/rotator.js';
export { VfdError, type VfdErrorCode } from './screen/error.js';
export type { Position } from './screen/frame.js';
export type { Glyph } from './screen/glyph.js';
export { pictureAt, type Picture } from './screen/picture.js';
export type { Cell, Cursor, CursorStyle, DisplayState, Glass } from './screen/state.js';
export type { LineSettings, Wiring } from './screen/wiring.js';
export type { Snapshot } from './display/store.js';
export type { AlignedRow, Content, Row } from './text/content.js';
export type { Overflow } from './text/layout/fields.js';
export type { Clipped } from './text/layout/layout.js';
export type { ShowOptions, WriteOptions } from './text/layout/arrange.js';
export type { Script } from './text/script.js';
export type { Widget } from './text/widget.js';

export * from './modules/index.js';

export { bar, type BarOptions } from './widgets/bar.js';
export { bigDigits, type BigDigitsOptions } from './widgets/big-digits.js';
export { blink, type BlinkOptions } from './widgets/blink.js';
export { typewriter, type TypewriterOptions } from './widgets/typewriter.js';
export { marquee, type MarqueeOptions } from './widgets/marquee.js';
export {
  sparkline,
  verticalBars,
  type SparklineOptions,
  type VerticalBarsOptions,
} from './widgets/vertical-bars.js';

export * from './transports/index.js';
