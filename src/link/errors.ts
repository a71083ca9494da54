import { VfdError } from '../screen/error.js';

/** `instanceof` would miss the error of a transport from another copy of the library. */
function isVfdError(cause: unknown): cause is VfdError {
  return cause instanceof Error && cause.name === 'VfdError';
}

export function toVfdError(cause: unknown, code: VfdError['code'], message: string): VfdError {
  return isVfdError(cause) ? cause : new VfdError(code, message, { cause });
}

/** Wraps whatever a transport throws while it finds, opens or forgets a device. */
export function toOpenError(cause: unknown): VfdError {
  return toVfdError(
    cause,
    'transport-failed',
    'The transport failed. See the cause of this error.',
  );
}

/**
 * Calls an optional method of a transport. If it throws, the error is reported and the link goes
 * on.
 */
export function reportIfThrows<T>(
  host: { onError(error: VfdError): void },
  call: () => T,
): T | undefined {
  try {
    return call();
  } catch (cause) {
    host.onError(toOpenError(cause));
  }
}
