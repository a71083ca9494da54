/** One of the sketches in hardware/. Each describes its protocol at the top of its file. */
export interface Sketch {
  /** The kind of module input that it drives, for error messages. */
  readonly input: string;
  readonly folder: string;
  /** How it begins its answer to a probe, and the line that says that it has started. */
  readonly greeting: string;
}

export const SPI_SKETCH: Sketch = {
  input: 'SPI',
  folder: 'hardware/web_vfd_bridge',
  greeting: 'web-vfd 1',
};

export const PARALLEL_SKETCH: Sketch = {
  input: 'parallel',
  folder: 'hardware/web_vfd_parallel',
  greeting: 'web-vfd parallel 1',
};

/** The SPI sketch's clock, in hertz. The page cannot change it. */
export const SPI_CLOCK_RATE = 250_000;

/** The limit of both sketches. As a line of hex, it fits the Arduino's 64-byte receive buffer. */
export const FRAME_SIZE = 28;

/** The sketch whose greeting this line is, if the greeting ends in `ending`. */
export function sketchThatSaid(line: string, ending: string): Sketch | undefined {
  return [SPI_SKETCH, PARALLEL_SKETCH].find(({ greeting }) => line === `${greeting} ${ending}`);
}
