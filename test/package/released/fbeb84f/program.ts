// Compiles only while a program that was written against fbeb84f does.
import type { JSX } from 'react';
import type * as Now from 'web-vfd';
import type { VfdDisplay } from 'web-vfd/element';
import type * as KitNow from 'web-vfd/module';
import 'web-vfd/react';
import type * as Scripts from 'web-vfd/scripts';
import type * as Single from 'web-vfd/vfd-display.js';
import type * as Then from './api.js';
import type * as KitThen from './module.js';

type Fits<Given extends Wanted, Wanted> = [Given, Wanted];

/** What a program makes, and hands to the library. */
export type Made = [
  Fits<Then.AlignedRow, Now.AlignedRow>,
  Fits<Then.ArduinoBridgeOptions, Now.ArduinoBridgeOptions>,
  Fits<Then.Ba6xOptions, Now.Ba6xOptions>,
  Fits<Then.BarOptions, Now.BarOptions>,
  Fits<Then.BigDigitsOptions, Now.BigDigitsOptions>,
  Fits<Then.Cd5220Options, Now.Cd5220Options>,
  Fits<Then.Cell, Now.Cell>,
  Fits<Then.Connection, Now.Connection>,
  Fits<Then.Content, Now.Content>,
  Fits<Then.CursorOptions, Now.CursorOptions>,
  Fits<Then.CursorStyle, Now.CursorStyle>,
  Fits<Then.Decoder, Now.Decoder>,
  Fits<Then.Device, Now.Device>,
  Fits<Then.Dialect, Now.Dialect>,
  Fits<Then.DisplayOptions, Now.DisplayOptions>,
  Fits<Then.DisplayState, Now.DisplayState>,
  Fits<Then.EscposOptions, Now.EscposOptions>,
  Fits<Then.FlashOptions, Now.FlashOptions>,
  Fits<Then.Glass, Now.Glass>,
  Fits<Then.Glyph, Now.Glyph>,
  Fits<Then.IdleOptions, Now.IdleOptions>,
  Fits<Then.Instruction, Now.Instruction>,
  Fits<Then.Ld9000Options, Now.Ld9000Options>,
  Fits<Then.LineSettings, Now.LineSettings>,
  Fits<Then.M202md20cyOptions, Now.M202md20cyOptions>,
  Fits<Then.M66004Options, Now.M66004Options>,
  Fits<Then.MarqueeOptions, Now.MarqueeOptions>,
  Fits<Then.MatrixOrbitalOptions, Now.MatrixOrbitalOptions>,
  Fits<Then.Mcp2210Options, Now.Mcp2210Options>,
  Fits<Then.Memory, Now.Memory>,
  Fits<Then.ModelId, Now.ModelId>,
  Fits<Then.Module, Now.Module>,
  Fits<Then.Overflow, Now.Overflow>,
  Fits<Then.Position, Now.Position>,
  Fits<Then.ReconnectOptions, Now.ReconnectOptions>,
  Fits<Then.RomTable, Now.RomTable>,
  Fits<Then.Row, Now.Row>,
  Fits<Then.ShowOptions, Now.ShowOptions>,
  Fits<Then.Span, Now.Span>,
  Fits<Then.SparklineOptions, Now.SparklineOptions>,
  Fits<Then.Status, Now.Status>,
  Fits<Then.SureposOptions, Now.SureposOptions>,
  Fits<Then.Transport, Now.Transport>,
  Fits<Then.VerticalBarsOptions, Now.VerticalBarsOptions>,
  Fits<Then.VfdErrorCode, Now.VfdErrorCode>,
  Fits<Then.WebHidOptions, Now.WebHidOptions>,
  Fits<Then.WebSerialOptions, Now.WebSerialOptions>,
  Fits<Then.WebUsbOptions, Now.WebUsbOptions>,
  Fits<Then.Wiring, Now.Wiring>,
  Fits<Then.WriteOptions, Now.WriteOptions>,
  Fits<Then.Picker<SerialPort>, Now.Picker<SerialPort>>,
  Fits<KitThen.CodePage, KitNow.CodePage>,
  Fits<KitThen.Encoder, KitNow.Encoder>,
  Fits<KitThen.ModuleTable, KitNow.ModuleTable>,
  Fits<KitThen.Parameter, KitNow.Parameter>,
  Fits<KitThen.Role, KitNow.Role>,
];

/** What a program gets from the library, and reads. */
export type Read = [
  Fits<Now.Availability, Then.Availability>,
  Fits<Now.Clipped, Then.Clipped>,
  Fits<Now.Command, Then.Command>,
  Fits<Now.Connection, Then.Connection>,
  Fits<Now.Cursor, Then.Cursor>,
  Fits<Now.Decoder, Then.Decoder>,
  Fits<Now.Degraded, Then.Degraded>,
  Fits<Now.Device, Then.Device>,
  Fits<Now.Dialect, Then.Dialect>,
  Fits<Now.DisplayEventMap, Then.DisplayEventMap>,
  Fits<Now.DisplayState, Then.DisplayState>,
  Fits<Now.Features, Then.Features>,
  Fits<Now.Glyph, Then.Glyph>,
  Fits<Now.Memory, Then.Memory>,
  Fits<Now.Module, Then.Module>,
  Fits<Now.Picture, Then.Picture>,
  Fits<Now.Snapshot, Then.Snapshot>,
  Fits<Now.Status, Then.Status>,
  Fits<Now.Transmission, Then.Transmission>,
  Fits<Now.Transport, Then.Transport>,
  Fits<Now.VfdErrorCode, Then.VfdErrorCode>,
  Fits<Now.Wiring, Then.Wiring>,
  Fits<KitNow.Parameter, KitThen.Parameter>,
];

type ScriptsThen = Record<'arabic' | 'armenian' | 'georgian' | 'hebrew', Now.Script>;

/** Every function, class, module and script. */
export type Values = [
  Fits<typeof Now, typeof Then>,
  Fits<typeof KitNow, typeof KitThen>,
  Fits<typeof Scripts, ScriptsThen>,
  Fits<typeof Single, typeof Then & typeof KitThen & ScriptsThen>,
];

interface Settings {
  align: Then.ShowOptions['align'];
  baudRate: number | undefined;
  brightness: number | undefined;
  columns: number | undefined;
  controls: boolean;
  options: object | undefined;
  overflow: Then.ShowOptions['overflow'];
  parity: Then.LineSettings['parity'] | undefined;
  remember: boolean | string | undefined;
  rows: number | undefined;
  text: string | undefined;
  transport: Then.Transport | undefined;
  wrap: boolean;
}

interface Props extends Partial<Omit<Settings, 'baudRate' | 'options'>> {
  model?: string | Then.Module | undefined;
  options?: object | string | undefined;
  display?: Now.Display | undefined;
  'baud-rate'?: number | undefined;
  'onvfd-status'?: ((event: CustomEvent<Then.Status>) => void) | undefined;
  'onvfd-error'?: ((event: CustomEvent<Then.VfdError>) => void) | undefined;
}

export type Element = [
  Fits<VfdDisplay, Settings & { model: string | undefined; display: Then.Display | undefined }>,
  Fits<Settings, Pick<VfdDisplay, keyof Settings>>,
  Fits<Props, Pick<JSX.IntrinsicElements['vfd-display'], keyof Props>>,
];

export function setModel(element: VfdDisplay, model: string | Then.Module | undefined) {
  element.model = model;
}
