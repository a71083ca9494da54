export { Display, type DisplayOptions, type ShowOptions } from './display.js';
export type { DisplayEventMap, Transmission } from './events.js';
export type { Status } from './link/session.js';
export type { Degraded } from './planner/planner.js';
export type { CursorOptions, Span } from './scene/requests.js';
export { VfdError, type VfdErrorCode } from './screen/error.js';
export type { Position } from './screen/frame.js';
export type { Glyph } from './screen/glyph.js';
export { pictureAt, type Picture } from './screen/picture.js';
export type { Cell, Cursor, CursorStyle, DisplayState, Glass } from './screen/state.js';
export type { Widget } from './screen/widget.js';
export type { LineSettings, Wiring } from './screen/wiring.js';
export type { AlignedRow, Content, Row } from './text/layout.js';

export { m0420sd } from './modules/m0420sd/index.js';
export { m202md20cy, type M202md20cyOptions } from './modules/m202md20cy/index.js';
export { m66004, type M66004Options } from './modules/m66004/index.js';
export { svc2004a } from './modules/svc2004a/index.js';
export type { Command } from './modules/emulator.js';
export type { Memory } from './modules/memory.js';
export type { Decoder, Dialect, Instruction, Module, RomTable } from './modules/module.js';

export { bar, type BarOptions } from './widgets/bar.js';
export { bigDigits, type BigDigitsOptions } from './widgets/big-digits.js';
export { marquee, type MarqueeOptions } from './widgets/marquee.js';
export {
  sparkline,
  verticalBars,
  type SparklineOptions,
  type VerticalBarsOptions,
} from './widgets/vertical-bars.js';

export { arduinoBridge, type ArduinoBridgeOptions } from './transports/arduino-bridge.js';
export { webHid, type WebHidOptions } from './transports/hid.js';
export { mcp2210, type Mcp2210Options } from './transports/mcp2210.js';
export { webSerial, type WebSerialOptions } from './transports/serial.js';
export { availableTransports, type Availability } from './transports/support.js';
export type { Connection, Device, Transport } from './transports/transport.js';
export { webUsb, type WebUsbOptions } from './transports/usb/index.js';
