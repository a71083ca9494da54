import { stubGlobal } from './api.js';

/** `navigator.locks`: each name is granted in the order asked, to one holder or to all who share. */
export class FakeLocks {
  /** The locks that are held or waited for. */
  requests = [];

  async request(name, ...rest) {
    const work = rest.pop();
    const { mode = 'exclusive', signal } = rest[0] ?? {};
    const request = { name, mode, isHeld: false };
    this.requests.push(request);
    try {
      await new Promise((grant, refuse) => {
        Object.assign(request, { grant });
        // Chrome 103 to 123 gives this error even for `AbortSignal.timeout`.
        signal?.addEventListener('abort', () => refuse(new DOMException('Aborted.', 'AbortError')));
        this.#grant(name);
      });
      return await work();
    } finally {
      this.requests.splice(this.requests.indexOf(request), 1);
      this.#grant(name);
    }
  }

  async query() {
    return { held: this.requests.filter(({ isHeld }) => isHeld) };
  }

  #grant(name) {
    const queue = this.requests.filter((request) => request.name === name);
    for (const request of queue) {
      if (request !== queue[0] && [queue[0].mode, request.mode].includes('exclusive')) return;
      request.isHeld = true;
      request.grant();
    }
  }
}

/** Adds Web Locks and `BroadcastChannel` to the running test's `navigator` and globals. */
export function installLocks() {
  const site = { locks: new FakeLocks(), channels: new Set(), answers: true };
  Object.assign(navigator, { locks: site.locks });
  stubGlobal(
    'BroadcastChannel',
    class {
      constructor(readonly name: string) {
        site.channels.add(this);
      }

      postMessage(data) {
        if (!site.channels.has(this)) throw new DOMException('Closed.', 'InvalidStateError');
        for (const other of site.answers ? site.channels : []) {
          if (other !== this && other.name === this.name) {
            queueMicrotask(() => other.onmessage?.({ data }));
          }
        }
      }

      close() {
        site.channels.delete(this);
      }
    },
  );
  return site;
}
