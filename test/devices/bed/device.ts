import { mkdirSync, symlinkSync, unlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { startPython } from '../../support/python.js';
import { scratchFolder } from '../../support/scratch.js';
import { openTerminal, type Terminal } from '../../support/terminal.js';

export const hex = (value: number, digits: number) => value.toString(16).padStart(digits, '0');

export const fromHex = (text: string) => Buffer.from(text.replace(/\s/g, ''), 'hex');

/** An entry in sysfs, as lines of umockdev's format: `E:` a property, `A:` or `H:` an attribute. */
interface Entry {
  path: string;
  lines: string[];
}

let count = 0;
/** How many devices have been made with each pair of ids. */
const countByIds = new Map<string, number>();

/** A USB device as Linux presents it: entries in sysfs, and a node that is a pseudo-terminal. */
export abstract class VirtualDevice {
  abstract readonly api: 'serial' | 'hid' | 'usb';
  /** What the module behind it has been sent since it was last plugged in. */
  received: number[] = [];
  terminal!: Terminal;
  /** Set when it is put on a bed. */
  bed!: ReturnType<typeof startPython> & { root: string };

  protected readonly number = ++count;
  /** Chromium remembers a permission only for a device that has one. */
  serialNumber: string;
  #entries: Entry[] = [];
  #nodes: string[] = [];

  constructor(
    protected readonly name: string,
    protected readonly vendorId: number,
    protected readonly productId: number,
  ) {
    countByIds.set(this.#ids, this.#madeSoFar + 1);
    this.serialNumber = `VFD${this.#madeSoFar}`;
  }

  get #ids() {
    return [this.vendorId, this.productId].join();
  }

  get #madeSoFar() {
    return countByIds.get(this.#ids) ?? 0;
  }

  /** Its permission, as Chromium stores it. */
  get grant(): object {
    return {
      name: this.name,
      'vendor-id': this.vendorId,
      'product-id': this.productId,
      'serial-number': this.serialNumber,
    };
  }

  /** Permissions for devices like this one, with the serial numbers that the next ones will get. */
  spareGrants(length: number) {
    const text = JSON.stringify(this.grant);
    return Array.from({ length }, (_, index) => ({
      api: this.api,
      grant: JSON.parse(text.replace(this.serialNumber, `VFD${this.#madeSoFar + 1 + index}`)),
    }));
  }

  /** @param options.locked - Another program has it before the browser hears of it. */
  async plug({ locked = false } = {}) {
    this.received = [];
    this.terminal = await openTerminal((data) => this.receive(data));
    await this.terminal.lock(locked);
    this.#entries = this.install();
    await this.powerUp();
    for (const { path, lines } of this.#entries) {
      await this.bed.call('add', [`P: ${path}`, ...lines, ''].join('\n'));
    }
  }

  async unplug() {
    for (const { path } of this.#entries.splice(0).reverse()) {
      await this.bed.call('remove', `/sys${path}`);
    }
    for (const node of this.#nodes.splice(0)) unlinkSync(node);
    await this.terminal?.close();
  }

  /**
   * Makes a device node that lasts until the unplug. The terminal's own path will not do: Linux
   * gives it to the next terminal, which may be another test's, while a browser still retries it.
   */
  protected makeNode(name: string, folder = scratchFolder('dev')) {
    const node = join(folder, name);
    mkdirSync(dirname(node), { recursive: true });
    symlinkSync(this.terminal.path, node);
    this.#nodes.push(node);
    return node;
  }

  /** Puts the device node in place, and returns the entries to add, parents first. */
  protected abstract install(): Entry[];

  /** Makes the node answer. The browser may open it the moment that it hears of the device. */
  protected async powerUp() {}

  /** Takes what the browser wrote to the device node. */
  protected receive(data: Buffer) {
    this.received.push(...data);
  }
}
