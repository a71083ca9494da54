/** The framing of a serial line. */
export interface LineSettings {
  readonly baudRate: number;
  readonly dataBits: 7 | 8;
  readonly parity: 'none' | 'even' | 'odd';
  readonly stopBits: 1 | 2;
  /** `'hardware'` is RTS/CTS. */
  readonly flowControl: 'none' | 'hardware';
}

/** How to reach a module. This is all that a transport is told about it. */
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
     * Each output report has id 0. It holds `header`, a count, that many bytes, and zeros up to
     * `size`. The default is Futaba's report: 64 bytes, with no header.
     */
    readonly report?: {
      readonly size: number;
      readonly header: readonly number[];
      /**
       * `false` if the report has no count. The device then cannot tell padding from data, so each
       * report carries one byte after the header.
       */
      readonly counted?: boolean;
      /** Milliseconds to wait between two reports, for a device that may drop one that comes early. */
      readonly pause?: number;
    };
  };
  /**
   * Set if it has a parallel input like the M0420SD's: it takes eight data lines as WR rises, and
   * holds BUSY high until it is ready for more. If `spi` is set too, the Arduino uses SPI.
   */
  readonly parallel?: boolean;
  /** Set if it takes SPI. The bridges send in mode 3, with 12 µs or more between bytes. */
  readonly spi?: boolean;
  /** How the module's SPI differs from the defaults. It has no effect without `spi`. */
  readonly spiFormat?: {
    /** Which bit of each byte goes first. The default is `'msb-first'`. */
    readonly bitOrder?: 'msb-first' | 'lsb-first';
    /**
     * The module takes the first byte after chip select falls as a command, and the rest as its
     * data. Each command given to `Connection.write` then gets a chip-select pulse of its own, and
     * must be whole and at most 28 bytes long. By default, commands share a pulse.
     */
    readonly selectPerCommand?: boolean;
    /**
     * The fastest clock that the module takes, in hertz. The MCP2210 runs at 100 kHz, or at this
     * rate if it is lower. The Arduino always runs at 250 kHz, and refuses a slower module.
     */
    readonly maxClockRate?: number;
  };
}
