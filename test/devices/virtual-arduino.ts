import type { Uno } from '../transports/uno.js';
import { VirtualSerialPort } from './bed/index.js';

/** A serial port with a simulated Uno behind it. */
export class VirtualArduino extends VirtualSerialPort {
  constructor(readonly board: Uno) {
    super();
    board.port.receive = (bytes) => void this.terminal.write(Buffer.from([...bytes]));
  }

  protected override receive(data: Buffer) {
    this.board.port.onBytes([...data]);
  }
}
