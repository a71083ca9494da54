export const hex = (value: number, digits: number) => value.toString(16).padStart(digits, '0');

/** An interface, with a pair of bulk endpoints if `out` is given. */
export function usbInterface(interfaceNumber, interfaceClass, interfaceSubclass, out?: number) {
  const endpoints = out
    ? [
        { endpointNumber: 3, type: 'bulk', direction: 'in' },
        { endpointNumber: out, type: 'bulk', direction: 'out' },
      ]
    : [{ endpointNumber: 1, type: 'interrupt', direction: 'in' }];
  return { interfaceNumber, alternates: [{ interfaceClass, interfaceSubclass, endpoints }] };
}

/** A `USBDevice` that starts unconfigured. By default it is an FT232R. */
export class FakeUsbDevice {
  vendorId = 0x0403;
  productId = 0x6001;
  serialNumber: string | null = 'A1';
  deviceClass = 0;
  usbVersionMajor = 2;
  deviceVersionMajor = 6;
  deviceVersionSubminor = 0;
  interfaces = [usbInterface(0, 0xff, 0xff, 2)];
  /** Answers to reads, by "request value". Any other read stalls. */
  answers: Record<string, number[]> = {};
  /** Writes to stall, by the start of their line in `requests`. */
  stalls: string[] = [];
  refuses = false;
  claimedElsewhere = false;
  hangs = false;
  halted = false;

  opened = false;
  forgotten = false;
  configuration = null;
  claimed: number[] = [];
  sent: number[] = [];
  /** Each control transfer as in a USB trace: bmRequestType, bRequest, wValue, wIndex, data. */
  requests: string[] = [];
  #dead = false;
  #abort: (error: unknown) => void = () => {};

  constructor(properties: Partial<FakeUsbDevice> = {}) {
    Object.assign(this, properties);
  }

  get configurations() {
    return [{ configurationValue: 1, interfaces: this.interfaces }];
  }

  async open() {
    this.#check(true);
    if (this.refuses) throw new DOMException('Access denied.', 'SecurityError');
    this.opened = true;
  }

  async close() {
    this.#abort(new DOMException('The transfer was cancelled.', 'AbortError'));
    this.opened = false;
    this.claimed = [];
    this.#check(true);
  }

  async forget() {
    this.forgotten = true;
  }

  async selectConfiguration(value) {
    this.#check(value === 1);
    this.configuration = this.configurations[0];
  }

  async claimInterface(number) {
    this.#check(this.opened && this.configuration);
    if (this.claimedElsewhere) throw new DOMException('Unable to claim interface.', 'NetworkError');
    this.claimed.push(number);
  }

  async controlTransferOut(setup, data = []) {
    const line = this.#record(0x00, setup, data);
    return { status: this.stalls.some((start) => line.startsWith(start)) ? 'stall' : 'ok' };
  }

  async controlTransferIn(setup) {
    this.#record(0x80, setup, []);
    const answer = this.answers[`${hex(setup.request, 2)} ${hex(setup.value, 4)}`];
    if (!answer) return { status: 'stall' };
    return { status: 'ok', data: new DataView(Uint8Array.from(answer).buffer) };
  }

  async transferOut(number, data) {
    const owner = this.interfaces.find(({ alternates: [{ endpoints }] }) =>
      endpoints.some((end) => end.endpointNumber === number && end.direction === 'out'),
    );
    this.#check(this.claimed.includes(owner?.interfaceNumber));
    if (this.hangs) await new Promise((_, reject) => (this.#abort = reject));
    if (this.halted) return { status: 'stall', bytesWritten: 0 };
    this.sent.push(...data);
    return { status: 'ok', bytesWritten: data.length };
  }

  async clearHalt() {
    this.halted = false;
  }

  die() {
    this.#dead = true;
    this.opened = false;
  }

  #record(direction, { requestType, recipient, request, value, index }, data) {
    this.#check(recipient === 'interface' ? this.claimed.includes(index) : this.opened);
    const type =
      direction |
      { standard: 0x00, class: 0x20, vendor: 0x40 }[requestType] |
      { device: 0, interface: 1 }[recipient];
    const fields = [hex(type, 2), hex(request, 2), hex(value, 4), hex(index, 4)];
    const line = [...fields, ...[...data].map((byte) => hex(byte, 2))].join(' ');
    this.requests.push(line);
    return line;
  }

  #check(isReady) {
    if (this.#dead) throw new DOMException('The device was disconnected.', 'NotFoundError');
    if (!isReady) throw new DOMException('The device is not ready for this.', 'InvalidStateError');
  }
}
