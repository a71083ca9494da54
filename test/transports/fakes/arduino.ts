import { FakeSerialPort } from './serial-port.js';

/** A port with a model of the bridge sketch behind it, for faults that are slow to simulate. */
export class FakeArduino extends FakeSerialPort {
  /** The bytes of each chip-select pulse. */
  transactions: number[][] = [];
  running = true;
  greeting = 'web-vfd 1';
  #line = '';

  /** The bytes that reached the chip. */
  get chip() {
    return this.transactions.flat();
  }

  say(text: string) {
    this.receive(new TextEncoder().encode(text));
  }

  start() {
    this.running = true;
    this.say(`\n${this.greeting} start\n`);
  }

  onBytes = (bytes: number[]) => {
    if (!this.running) return;
    for (const character of String.fromCharCode(...bytes)) {
      if (character !== '\n') {
        this.#line += character;
        continue;
      }
      const digits = this.#line.slice(1);
      if (this.#line.startsWith('?')) {
        this.say(`\n${this.greeting} ${digits}\n`);
      } else {
        this.transactions.push([...Buffer.from(digits, 'hex')]);
        this.say('ok\n');
      }
      this.#line = '';
    }
  };
}
