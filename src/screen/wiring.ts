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
  /** Its HID interface, if it has one. */
  readonly hid?: {
    readonly vendorId: number;
    readonly productId: number;
    /** For a device with several interfaces: the display's top-level collection. No other is opened. */
    readonly collection?: { readonly usagePage: number; readonly usage: number };
    /**
     * Each output report has id 0 and is `header`, a count, that many bytes, and zeros up to `size`.
     * The default is Futaba's: 64 bytes, with no header.
     */
    readonly report?: { readonly size: number; readonly header: readonly number[] };
  };
  /** Set if it takes SPI: mode 3, most significant bit first, 12 µs or more between bytes. */
  readonly spi?: boolean;
}
