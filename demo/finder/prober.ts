import { VfdError, type Connection, type Device, type Wiring } from 'web-vfd';
import { framingName, isSameLine, type Framing } from '../workbench/framing.js';
import {
  createTransport,
  handleOfOpenDevice,
  factorySetup,
  type DeviceHandle,
} from '../workbench/transports.js';
import type { Trial } from './strategy.js';

export type SerialTransportId = 'webSerial' | 'webUsb';

const USUAL_LINE: Framing = { baudRate: 9600, parity: 'none' };

const WIRING: Wiring = {
  name: 'display',
  serial: { ...USUAL_LINE, dataBits: 8, stopBits: 1, flowControl: 'none' },
};

/** The port opens, but not with the line settings of the trial. */
export class LineRefusedError extends Error {}

/** A port and the line settings that it opens with. */
interface Port {
  readonly device: Device;
  readonly line: Framing;
}

/**
 * A port that gets the finder's probes and nothing else. A `Display` would begin by resetting the
 * module, in a command set that may not be its own.
 */
export class Prober {
  readonly transportId: SerialTransportId;

  readonly #onLost: () => void;
  /** The one that was opened last. Only it can follow the port across a replug. */
  #port: Port;
  #connection: Connection | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  /**
   * Opens the chooser, so call it straight from a click.
   *
   * @param onLost - Called if the port goes while it is open.
   */
  static async choose(transportId: SerialTransportId, onLost: () => void): Promise<Prober> {
    const device = await createTransport(factorySetup(transportId)).request(WIRING);
    return new Prober(transportId, device, onLost);
  }

  private constructor(transportId: SerialTransportId, device: Device, onLost: () => void) {
    this.transportId = transportId;
    this.#port = { device, line: USUAL_LINE };
    this.#onLost = onLost;
  }

  /** Resolves once the probe has had time to reach the display. */
  send({ line, probe }: Trial): Promise<void> {
    return this.#enqueue(async () => {
      try {
        const connection = await this.#connectionAt(line);
        await connection.write([probe]);
        const lineTime = probe.length * (connection.byteTime ?? 0);
        await new Promise((resolve) => setTimeout(resolve, lineTime));
      } catch (error) {
        await this.#close();
        throw error;
      }
    });
  }

  /** The handle that the port has now, which is new after each replug. It leaves the port closed. */
  locate(): Promise<DeviceHandle> {
    return this.#enqueue(() => this.#handle().finally(() => this.#close()));
  }

  close(): Promise<void> {
    return this.#enqueue(() => this.#close());
  }

  /** A port can be open only once, so each action waits for the one before it. */
  #enqueue<Result>(action: () => Promise<Result>): Promise<Result> {
    const done = this.#queue.then(action);
    this.#queue = done.catch(() => undefined);
    return done;
  }

  /** A transport does not say which port it has. So open it, and ask the browser which is open. */
  async #handle(): Promise<DeviceHandle> {
    await this.#open(this.#port);
    const handle = await handleOfOpenDevice(factorySetup(this.transportId));
    // With no handle, a transport would open the chooser, or take the workbench's earlier device.
    if (!Object.values(handle).some(Boolean))
      throw new VfdError('device-lost', 'The port is gone.');
    return handle;
  }

  async #connectionAt(line: Framing): Promise<Connection> {
    if (isSameLine(line, this.#port.line)) return this.#open(this.#port);
    const setup = { ...factorySetup(this.transportId), line };
    const device = await createTransport(setup, await this.#handle()).request(WIRING);
    await this.#close();
    try {
      return await this.#open({ device, line });
    } catch (cause) {
      // Web Serial gives one error for a busy port and for a refused rate. If the port is busy or
      // gone, the settings that worked before now fail too.
      await this.#open(this.#port);
      throw new LineRefusedError(`The port does not open at ${framingName(line)}.`, { cause });
    }
  }

  /** Returns the open connection, if there is one. */
  async #open(port: Port): Promise<Connection> {
    this.#connection ??= await port.device.open(() => {
      void this.close();
      this.#onLost();
    });
    this.#port = port;
    return this.#connection;
  }

  async #close(): Promise<void> {
    const connection = this.#connection;
    this.#connection = undefined;
    await connection?.close();
  }
}
