// Shared by all elements, since a framework often replaces one with another for the same device.
let closing: Promise<void> | undefined;

/** Notes that an element is letting go of its device. */
export function lettingGo(done: Promise<void> | undefined): void {
  closing = allLetGo().then(() => done);
}

/** Resolves when every device that was being let go is free. Until then, none could be reopened. */
export async function allLetGo(): Promise<void> {
  await closing;
}
