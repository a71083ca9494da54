import { startPython } from '../support/python.js';
import { openTerminal, type Terminal } from '../support/terminal.js';

/** A USB serial adapter, and the only one that a Firefox started with `environment()` sees. */
export class VirtualAdapter {
  /** What the module behind it has been sent since it was last plugged in. */
  received: number[] = [];
  terminal: Terminal | undefined;
  readonly #bed = startPython(new URL('adapter.py', import.meta.url), ['umockdev-wrapper']);

  async environment() {
    return { LD_PRELOAD: 'libumockdev-preload.so.0', UMOCKDEV_DIR: await this.#bed.call('root') };
  }

  async plug() {
    this.received = [];
    this.terminal = await openTerminal((data) => this.received.push(...data));
    await this.#bed.call('plug', this.terminal.path);
  }

  async unplug() {
    if (!this.terminal) return;
    await this.#bed.call('unplug');
    await this.terminal.close();
    this.terminal = undefined;
  }

  async dispose() {
    await this.unplug();
    await this.#bed.stop();
  }
}
