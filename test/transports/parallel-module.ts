import * as avr from 'avr8js';
import { CYCLES_PER_MICROSECOND, Uno } from './uno.js';

/** The worst case of each module's parallel input, in microseconds. */
export const TIMINGS = {
  // Table 8 of its datasheet.
  m0420sd: { pulse: 0.05, setUp: 0.1, hold: 0.1, busyDelay: 0.05, execution: 750, wait: 0.05 },
  // Its datasheet says that a byte is executed sooner than one arrives, which at 9600 baud is
  // 1042 us. The rest is the stricter of the M0420SD and of Futaba's M204SD01A, which it follows.
  svc2004a: { pulse: 0.075, setUp: 0.1, hold: 0.1, busyDelay: 0.05, execution: 1042, wait: 0.2 },
};

/** How long a resistor may take to raise a line: 10 kOhm and 250 pF, up to 0.7 Vcc. */
const RISE = 3;

// The wiring page's pins, as a port and a bit: A0 to A3, 4 to 7, then 2 and 3.
const DATA = ['C0', 'C1', 'C2', 'C3', 'D4', 'D5', 'D6', 'D7'];
const WR = 'D2';
const BUSY = 'D3';

/** An Uno wired to a module that is as slow as `timing` allows, and that notes each fault. */
export class ParallelBoard extends Uno {
  /** The bytes that the module has taken. */
  taken: number[] = [];
  faults = new Set<string>();
  /** When the module will have executed the latest byte, in simulated microseconds. */
  readyAt = -Infinity;
  #isOn = true;
  #isBusyStuck = false;
  #cpu: avr.CPU;
  #ports: Record<string, avr.AVRIOPort>;
  /** The lines that the board is pulling low. */
  #low = new Set<string>();
  #dataValidAt = 0;
  #fellAt = 0;
  /** The latest moment at which the module can have seen WR rise. */
  #roseAt = -Infinity;

  constructor(
    flash: Uint16Array,
    readonly timing: (typeof TIMINGS)['m0420sd'],
    options = {},
  ) {
    super(flash, options);
    this.start();
  }

  setPower(isOn: boolean) {
    this.#isOn = isOn;
    this.#updateInputs();
  }

  /** A broken BUSY wire, whose resistor then holds the board's pin high. */
  setBusyStuck(isStuck: boolean) {
    this.#isBusyStuck = isStuck;
    this.#updateInputs();
  }

  protected wire(cpu: avr.CPU) {
    this.#cpu = cpu;
    this.#ports = {
      C: new avr.AVRIOPort(cpu, avr.portCConfig),
      D: new avr.AVRIOPort(cpu, avr.portDConfig),
    };
    this.#low.clear();
    this.readyAt = this.#roseAt = -Infinity;
    for (const port of Object.values(this.#ports)) port.addListener(() => this.#onPins());
    this.#updateInputs();
  }

  #onPins() {
    const stateOf = ([port, bit]: string) => this.#ports[port].pinState(Number(bit));
    this.#check(stateOf(BUSY) === avr.PinState.Input, 'BUSY is driven');
    for (const line of [...DATA, WR]) {
      const isLow = stateOf(line) === avr.PinState.Low;
      this.#check(isLow || stateOf(line) === avr.PinState.Input, 'a line is driven high');
      if (isLow === this.#low.has(line)) continue;
      if (isLow) this.#low.add(line);
      else this.#low.delete(line);
      if (line !== WR) this.#onData(isLow);
      else if (isLow) this.#onWrFall();
      else this.#onWrRise();
    }
  }

  #onData(isLow: boolean) {
    const now = this.microseconds;
    this.#check(now >= this.#roseAt + this.timing.hold, 'hold');
    this.#dataValidAt = Math.max(this.#dataValidAt, now + (isLow ? 0 : RISE));
  }

  #onWrFall() {
    this.#fellAt = this.microseconds;
    this.#check(this.#isOn, 'written while off');
    this.#check(this.#fellAt >= this.readyAt && !this.#isBusyStuck, 'written while busy');
    this.#updateInputs();
  }

  /** The module sees the edge at some moment within `RISE`, so each limit takes the worse end. */
  #onWrRise() {
    const now = this.microseconds;
    const { pulse, setUp, wait, busyDelay, execution } = this.timing;
    this.#check(now >= this.#fellAt + pulse, 'pulse');
    this.#check(now >= this.#dataValidAt + setUp, 'setUp');
    this.#check(now >= this.readyAt + wait, 'wait');
    this.taken.push(DATA.reduce((byte, line, bit) => byte | (+!this.#low.has(line) << bit), 0));
    this.#dataValidAt = 0;
    this.#roseAt = now + RISE;
    this.readyAt = this.#roseAt + busyDelay + execution;
    for (const time of [this.#roseAt, this.#roseAt + busyDelay, this.readyAt]) {
      const cycles = Math.ceil((time - now) * CYCLES_PER_MICROSECOND) + 1;
      this.#cpu.addClockEvent(() => this.#updateInputs(), cycles);
    }
  }

  /** What the board reads. The resistors go to the module's supply, so with it off all is low. */
  #updateInputs() {
    const now = this.microseconds;
    const isExecuting = now >= this.#roseAt + this.timing.busyDelay && now < this.readyAt;
    const set = ([port, bit]: string, isHigh: boolean) =>
      this.#ports[port].setPin(Number(bit), this.#isOn && isHigh);
    set(WR, !this.#low.has(WR) && now >= this.#roseAt);
    set(BUSY, isExecuting || this.#isBusyStuck);
  }

  #check(isRight: boolean, fault: string) {
    if (!isRight) this.faults.add(fault);
  }
}
