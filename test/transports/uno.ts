import * as avr from 'avr8js';
import { FakeSerialPort } from './fakes/serial-port.js';

export const CYCLES_PER_MICROSECOND = 16;

/** A simulated Uno behind a serial port. A subclass wires something to its pins, and starts it. */
export abstract class Uno {
  port = new FakeSerialPort();
  /** All that the sketch has said. */
  said = '';
  /** The most characters that were ever on their way to the sketch with no answer yet. */
  mostUnanswered = 0;
  #unanswered = 0;
  #incoming: number[] = [];
  #bootLoaderSlices = 0;
  #running = true;
  #cpu;
  #usart;

  #replyDelay: number;

  /** @param options.replyDelay - Milliseconds that the USB chip holds back what the sketch says. */
  constructor(
    readonly flash: Uint16Array,
    { resetsOnOpen = false, replyDelay = 0 } = {},
  ) {
    this.#replyDelay = replyDelay;
    this.port.onBytes = (bytes) => {
      this.#incoming.push(...bytes);
      this.#unanswered += bytes.length;
      this.mostUnanswered = Math.max(this.mostUnanswered, this.#unanswered);
    };
    if (resetsOnOpen) this.port.onOpen = () => this.restart();
  }

  /** Connects the pins. It is called at each restart, with a new processor. */
  protected abstract wire(cpu: avr.CPU): void;

  protected start() {
    this.restart();
    void this.#run();
  }

  /** The simulated time since the latest restart. */
  get microseconds() {
    return this.#cpu.cycles / CYCLES_PER_MICROSECOND;
  }

  get baudRate() {
    return this.#usart.baudRate;
  }

  /** Resets the processor. For a while a boot loader then eats whatever is sent. */
  restart() {
    const cpu = (this.#cpu = new avr.CPU(this.flash, 2048));
    this.#bootLoaderSlices = 20;
    new avr.AVRTimer(cpu, avr.timer0Config);
    this.#usart = new avr.AVRUSART(cpu, avr.usart0Config, 16e6);
    this.#usart.onByteTransmit = (byte) => {
      this.said += String.fromCharCode(byte);
      this.#unanswered = 0;
      const delay = this.#replyDelay * 1000 * CYCLES_PER_MICROSECOND;
      cpu.addClockEvent(() => this.port.receive([byte]), delay);
    };
    this.wire(cpu);
  }

  /** Puts text on the line as some other program might, and waits until it has had its effect. */
  async type(text: string) {
    await this.#slices(this.#bootLoaderSlices + 5);
    this.#incoming.push(...Buffer.from(text, 'latin1'));
    while (this.#incoming.length > 0) await this.#slices(1);
    await this.#slices(10);
  }

  stop() {
    this.#running = false;
  }

  async #slices(count: number) {
    for (let slice = 0; slice < count; slice++) await new Promise(setImmediate);
  }

  /** Runs a millisecond at a time. The line does not wait: bytes come as fast as it carries them. */
  async #run() {
    for (; this.#running; await this.#slices(1)) {
      if (this.#bootLoaderSlices > 0) {
        this.#bootLoaderSlices--;
        this.#incoming = [];
        continue;
      }
      const cpu = this.#cpu;
      for (const end = cpu.cycles + 1000 * CYCLES_PER_MICROSECOND; cpu.cycles < end; cpu.tick()) {
        if (this.#incoming.length > 0 && !this.#usart.rxBusy) {
          this.#usart.writeByte(this.#incoming.shift());
        }
        avr.avrInstruction(cpu);
      }
    }
  }
}
