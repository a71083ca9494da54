// A key-value store that never fails. It uses IndexedDB, because a worker has no localStorage.
import { within } from '../../timers.js';

const DATABASE = 'web-vfd';
const STORE = 'devices';
/** IndexedDB usually answers in milliseconds, but another tab can hold it up for any time. */
const STORAGE_TIMEOUT = 2000;

/** The changes that are not in the database. They last as long as the page. */
const unsaved = new Map<string, unknown>();

/** Gives `undefined` if there is no value, or if the database cannot be read. */
export async function load(key: string): Promise<unknown> {
  if (unsaved.has(key)) return unsaved.get(key);
  return transact('readonly', (store) => store.get(key)).catch(() => undefined);
}

/** Saving `undefined` deletes the value. */
export async function save(key: string, value: object | undefined): Promise<void> {
  unsaved.set(key, value);
  try {
    await transact('readwrite', (store) => (value ? store.put(value, key) : store.delete(key)));
    if (unsaved.get(key) === value) unsaved.delete(key);
  } catch {
    // Storage is blocked, full or missing, so the value stays in `unsaved`.
  }
}

/** Closes the database after each use, so that it never blocks a tab that wants to delete it. */
function transact(
  mode: IDBTransactionMode,
  ask: (store: IDBObjectStore) => { readonly result: unknown },
): Promise<unknown> {
  const done = openWithStore().then((database) =>
    new Promise((resolve, reject) => {
      const transaction = database.transaction(STORE, mode);
      const request = ask(transaction.objectStore(STORE));
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = reject;
    }).finally(() => database.close()),
  );
  return within(STORAGE_TIMEOUT, done, 'The storage does not answer.');
}

/** Other code can make the database with no store, just by opening it. Only an upgrade can add one. */
async function openWithStore(): Promise<IDBDatabase> {
  const database = await open();
  if (database.objectStoreNames.contains(STORE)) return database;
  database.close();
  return open(database.version + 1);
}

/** With no `version`, it opens whichever there is. */
function open(version?: number): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open(DATABASE, version);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    request.onsuccess = () => resolve(request.result);
    request.onerror = reject;
  });
}
