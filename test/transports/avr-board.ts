import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as avr from 'avr8js';
import { scratchFolder } from '../support/scratch.js';
import { ARDUINO_CORE } from '../support/system.js';
import { CYCLES_PER_MICROSECOND, Uno } from './uno.js';

const SKETCH = new URL('../../hardware/web_vfd_bridge/web_vfd_bridge.ino', import.meta.url);
export const PARALLEL_SKETCH = new URL(
  '../../hardware/web_vfd_parallel/web_vfd_parallel.ino',
  import.meta.url,
);
/** The sketch as first released, which users have already flashed. It never changes. */
export const RELEASED_SKETCH = new URL('fixtures/released-bridge.ino', import.meta.url);
const CS = 2; // Pin 10 is PB2.
const RESET = 1; // Pin 9 is PB1.

/** Builds a sketch for an Uno, and gives the flash memory's contents. */
export function compileSketch(file = SKETCH) {
  const folder = scratchFolder('sketch');
  const core = join(ARDUINO_CORE, 'cores/arduino');
  const spi = join(ARDUINO_CORE, 'libraries/SPI/src');
  const coreFiles = [
    'main.cpp',
    'abi.cpp',
    'Print.cpp',
    'HardwareSerial.cpp',
    'HardwareSerial0.cpp',
  ];
  const run = (command, args) => execFileSync(command, args, { cwd: folder, stdio: 'pipe' });
  const flags = [
    ...['-mmcu=atmega328p', '-DF_CPU=16000000L', '-DARDUINO=10807', '-Os', '-ffunction-sections'],
    ...[core, spi, join(ARDUINO_CORE, 'variants/standard')].flatMap((path) => ['-I', path]),
  ];
  const cpp = [...flags, '-std=gnu++11', '-fno-exceptions', '-fno-threadsafe-statics'];
  const sketch = ['-include', 'Arduino.h', '-x', 'c++', fileURLToPath(file)];
  run('avr-g++', [...cpp, '-Wall', '-Wextra', '-Werror', '-c', ...sketch, '-o', 'sketch.o']);
  run('avr-gcc', [
    ...flags,
    '-c',
    ...['wiring', 'wiring_digital', 'hooks'].map((name) => join(core, `${name}.c`)),
  ]);
  run('avr-g++', [
    ...[...cpp, '-Wl,--gc-sections', '-o', 'sketch.elf', join(spi, 'SPI.cpp')],
    ...['sketch.o', 'wiring.o', 'wiring_digital.o', 'hooks.o'],
    ...coreFiles.map((name) => join(core, name)),
  ]);
  run('avr-objcopy', ['-O', 'binary', '-R', '.eeprom', 'sketch.elf', 'sketch.bin']);
  const flash = new Uint8Array(32768);
  flash.set(readFileSync(join(folder, 'sketch.bin')));
  return new Uint16Array(flash.buffer);
}

/** An Uno with a logic analyser on its SPI pins. */
export class Board extends Uno {
  /** Each byte clocked out, with its start and end in microseconds. */
  transfers = [];
  /** Each time that chip select was low: when it fell and rose, and the transfers in between. */
  pulses = [];
  resetPulses = 0;

  constructor(flash: Uint16Array, options = {}) {
    super(flash, options);
    this.start();
  }

  get chip() {
    return this.transfers.map(({ byte }) => byte);
  }

  protected wire(cpu: avr.CPU) {
    const pins = new avr.AVRIOPort(cpu, avr.portBConfig);
    let resetWasLow = false;
    let pulse;
    pins.addListener(() => {
      const now = cpu.cycles / CYCLES_PER_MICROSECOND;
      if (this.isSelected()) {
        pulse ??= { fell: now, first: this.transfers.length };
      } else if (pulse) {
        this.pulses.push({
          fell: pulse.fell,
          rose: now,
          transfers: this.transfers.slice(pulse.first),
        });
        pulse = undefined;
      }
      if (resetWasLow && pins.pinState(RESET) === avr.PinState.High) this.resetPulses++;
      resetWasLow = pins.pinState(RESET) === avr.PinState.Low;
    });
    this.isSelected = () => pins.pinState(CS) === avr.PinState.Low;

    const spi = new avr.AVRSPI(cpu, avr.spiConfig, 16e6);
    spi.onByte = (byte) => {
      const transfer = {
        byte,
        start: cpu.cycles / CYCLES_PER_MICROSECOND,
        end: (cpu.cycles + spi.transferCycles) / CYCLES_PER_MICROSECOND,
        // Bits of SPCR: DORD, CPOL and CPHA.
        lsbFirst: Boolean(cpu.data[avr.spiConfig.SPCR] & 0x20),
        mode: (cpu.data[avr.spiConfig.SPCR] >> 2) & 3,
        frequency: spi.spiFrequency,
        selected: this.isSelected(),
      };
      cpu.addClockEvent(() => {
        this.transfers.push({ ...transfer, selected: transfer.selected && this.isSelected() });
        spi.completeTransfer(0);
      }, spi.transferCycles);
    };
  }
}
