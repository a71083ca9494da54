import { onTestFinished, vi } from 'vitest';
import { CountingTarget, eventWith } from './events.js';

/** `navigator.hid`, `navigator.serial` or `navigator.usb`, with Chromium's errors and events. */
export class FakeApi extends CountingTarget {
  /** The devices that are granted and plugged in. */
  granted = [];
  /** What the user picks in the chooser. Nothing means Cancel. */
  choice;
  /** The options of each chooser that was shown. */
  choosers = [];
  hasGesture = true;
  isBlocked = false;

  constructor(readonly name: 'hid' | 'serial' | 'usb') {
    super();
    const list = async () => {
      this.#checkPolicy();
      return [...this.granted];
    };
    const request = async (options) => this.#choose(options);
    Object.assign(
      this,
      name === 'serial'
        ? { getPorts: list, requestPort: request }
        : { getDevices: list, requestDevice: request },
    );
  }

  /** Plugs in a device that is granted already. */
  plug(handle) {
    this.granted.push(handle);
    this.#announce('connect', handle);
    return handle;
  }

  unplug(handle) {
    this.granted = this.granted.filter((other) => other !== handle);
    this.#announce('disconnect', handle);
    handle.die();
  }

  #announce(type, handle) {
    if (this.name === 'serial') handle.dispatchEvent(new Event(type));
    this.dispatchEvent(eventWith(type, { [this.name === 'serial' ? 'target' : 'device']: handle }));
  }

  #checkPolicy() {
    const message = `Access to the feature "${this.name}" is disallowed by permissions policy.`;
    if (this.isBlocked) throw new DOMException(message, 'SecurityError');
  }

  #choose(options) {
    this.#checkPolicy();
    if (!this.hasGesture) {
      const message = 'Must be handling a user gesture to show a permission request.';
      throw new DOMException(message, 'SecurityError');
    }
    this.choosers.push(options);
    if (this.choice && !this.granted.includes(this.choice)) this.granted.push(this.choice);
    if (this.name === 'hid') return this.choice ? [this.choice] : [];
    if (!this.choice) throw new DOMException('No device selected.', 'NotFoundError');
    return this.choice;
  }
}

/** Replaces a global until the running test ends. */
export function stubGlobal(name: string, value: unknown) {
  vi.stubGlobal(name, value);
  onTestFinished(() => void vi.unstubAllGlobals());
}

/** Gives the running test a `navigator` with this one API. */
export function installApi(name: 'hid' | 'serial' | 'usb') {
  const api = new FakeApi(name);
  stubGlobal('navigator', { [name]: api });
  return api;
}
