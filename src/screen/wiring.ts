/** The framing of a serial line. */
export interface LineSettings {
  readonly baudRate: number;
  readonly dataBits: 7 | 8;
  readonly parity: 'none' | 'even' | 'odd';
  readonly stopBits: 1 | 2;
  /** `'hardware'` is RTS/CTS. */
  readonly flowControl: 'none' | 'hardware';
}

/** The ways into a module: all that a transport is told about it. */
export interface Wiring {
  /** The module's name, for error messages. */
  readonly name: string;
  /** Its factory line settings, if it has a serial input. */
  readonly serial?: LineSettings;
  /** Its USB ids, if it has a Futaba-style HID interface. */
  readonly hid?: { readonly vendorId: number; readonly productId: number };
  /** Set if it takes SPI: mode 3, most significant bit first, 12 µs or more between bytes. */
  readonly spi?: boolean;
}
