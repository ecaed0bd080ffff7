// @ts-check
// The teacher's work, in this browser's IndexedDB: small records, which are all held in memory
// too, and files, which belong to an owner and are read when they are needed.

/** @import { Bytes, Files } from "../engine/messages.d.ts" */
/** @import { Records } from "./types.d.ts" */
/** @typedef {"records" | "files"} Shelf */

const DATABASE_NAME = "sigsheet-desk";
const FORMAT = 1; // This is the database's version. A browser refuses to open a later one.

/** @type {Map<IDBValidKey, unknown>} */
const records = new Map();
/** @type {Map<string, Bytes | string>} The files that the browser would not keep. */
const unsavedFiles = new Map();
/** @type {Set<() => void>} */
const listeners = new Set();
const otherTabs = new BroadcastChannel(DATABASE_NAME);

/** @type {IDBDatabase | null} */
let database = null;

/** `trouble` is the key of the sentence that says why work is not being kept. */
export const storage = { trouble: /** @type {"" | "no-storage" | "newer-storage"} */ ("") };

/**
 * Have a function called whenever something has changed that the page shows.
 * @param {() => void} listener
 */
export function subscribe(listener) {
  listeners.add(listener);
}

/** Tell the listeners that something has changed. */
export function announce() {
  for (const listener of listeners) listener();
}

/**
 * @template Result
 * @param {IDBRequest<Result>} request
 * @returns {Promise<Result>}
 */
function resultOf(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** @param {Shelf} name */
function shelfToRead(name) {
  return database?.transaction(name).objectStore(name);
}

async function loadRecords() {
  const shelf = shelfToRead("records");
  if (!shelf) return;
  const [keys, values] = await Promise.all([
    resultOf(shelf.getAllKeys()),
    resultOf(shelf.getAll()),
  ]);
  records.clear();
  keys.forEach((key, index) => records.set(key, values[index]));
  announce();
}

/** Open the database and load its records. Where that fails, the desk works on in memory. */
export async function openStorage() {
  try {
    const request = indexedDB.open(DATABASE_NAME, FORMAT);
    request.onupgradeneeded = () => {
      request.result.createObjectStore("records");
      request.result.createObjectStore("files");
    };
    database = await resultOf(request);
    await loadRecords();
    otherTabs.onmessage = loadRecords;
  } catch (error) {
    const isNewer = error instanceof DOMException && error.name === "VersionError";
    storage.trouble = isNewer ? "newer-storage" : "no-storage";
  }
}

/**
 * Edit a shelf in one transaction, and tell the other tabs.
 * @param {Shelf} name
 * @param {(shelf: IDBObjectStore) => void} edit
 * @returns {Promise<boolean>} Whether the change was kept.
 */
function editShelf(name, edit) {
  return new Promise((resolve) => {
    if (!database) return resolve(false);
    const transaction = database.transaction(name, "readwrite");
    transaction.oncomplete = () => {
      otherTabs.postMessage("");
      resolve(true);
    };
    transaction.onabort = () => {
      storage.trouble = "no-storage";
      announce();
      resolve(false);
    };
    edit(transaction.objectStore(name));
    transaction.commit();
  });
}

/**
 * Return a record, if there is one. A kind that has only one record needs no id.
 * @template {keyof Records} Kind
 * @param {Kind} kind
 */
export function read(kind, id = "") {
  return /** @type {Records[Kind] | undefined} */ (records.get(`${kind}:${id}`));
}

/**
 * Return every record of a kind.
 * @template {keyof Records} Kind
 * @param {Kind} kind
 */
export function readAll(kind) {
  const keys = [...records.keys()].filter((key) => String(key).startsWith(`${kind}:`));
  return keys.map((key) => /** @type {Records[Kind]} */ (records.get(key)));
}

/**
 * Keep a record, or remove it if the value is null. The page shows the change at once.
 * @template {keyof Records} Kind
 * @param {Kind} kind
 * @param {string} id
 * @param {Records[Kind] | null} value
 */
export function write(kind, id, value) {
  const key = `${kind}:${id}`;
  const before = read(kind, id) ?? null;
  for (const journal of journals) journal.push(() => write(kind, id, before));
  if (value) records.set(key, value);
  else records.delete(key);
  announce();
  return editShelf("records", (shelf) => (value ? shelf.put(value, key) : shelf.delete(key)));
}

/** @param {string} start */
function keysStartingWith(start) {
  return IDBKeyRange.bound(start, `${start}\uffff`);
}

/**
 * Return the paths of an owner's files that start with `prefix`.
 * @param {string} owner An assignment's id, or "own" for the pictures of the teacher's exercises.
 */
export async function fileNames(owner, prefix = "") {
  const start = `${owner}/${prefix}`;
  const shelf = shelfToRead("files");
  const savedKeys = shelf ? await resultOf(shelf.getAllKeys(keysStartingWith(start))) : [];
  const unsavedKeys = [...unsavedFiles.keys()].filter((key) => key.startsWith(start));
  const keys = new Set([...savedKeys.map(String), ...unsavedKeys]);
  return [...keys].map((key) => key.slice(`${owner}/`.length));
}

/**
 * @param {string} owner
 * @param {string} path
 * @returns {Promise<Bytes | string | undefined>}
 */
export async function readFile(owner, path) {
  const key = `${owner}/${path}`;
  if (unsavedFiles.has(key)) return unsavedFiles.get(key);
  const shelf = shelfToRead("files");
  if (!shelf) return undefined;
  return await resultOf(shelf.get(key));
}

/**
 * Return those of an owner's files whose paths start with any of the prefixes.
 * @param {string} owner
 * @param {string[]} prefixes
 * @returns {Promise<Files>}
 */
export async function readFiles(owner, ...prefixes) {
  const pathsByPrefix = await Promise.all(prefixes.map((prefix) => fileNames(owner, prefix)));
  const entries = pathsByPrefix.flat().map(async (path) => [path, await readFile(owner, path)]);
  return Object.fromEntries(await Promise.all(entries));
}

/**
 * Keep all of these files or none. Those that the browser refuses last until the page is closed.
 * @param {string} owner
 * @param {Files} files
 */
export async function writeFiles(owner, files) {
  const entries = Object.entries(files);
  if (journals.size) await noteFiles(owner, Object.keys(files));
  const isKept = await editShelf("files", (shelf) => {
    for (const [path, content] of entries) shelf.put(content, `${owner}/${path}`);
  });
  for (const [path, content] of entries) {
    if (isKept) unsavedFiles.delete(`${owner}/${path}`);
    else unsavedFiles.set(`${owner}/${path}`, content);
  }
}

/**
 * Remove one file, or all that are below a path which ends in a slash or is empty.
 * @param {string} owner
 */
export async function removeFiles(owner, path = "") {
  const key = `${owner}/${path}`;
  const isFolder = key.endsWith("/");
  if (journals.size) await noteFiles(owner, await fileNames(owner, path));
  for (const unsavedKey of [...unsavedFiles.keys()]) {
    const isMeant = isFolder ? unsavedKey.startsWith(key) : unsavedKey === key;
    if (isMeant) unsavedFiles.delete(unsavedKey);
  }
  await editShelf("files", (shelf) => shelf.delete(isFolder ? keysStartingWith(key) : key));
}

/** @type {Set<(() => Promise<unknown>)[]>} Each lists how to take back the writes since it began. */
const journals = new Set();

/**
 * Note in the open journals how to put back some files as they are now.
 * @param {string} owner
 * @param {string[]} paths
 */
async function noteFiles(owner, paths) {
  for (const path of paths) {
    const before = await readFile(owner, path);
    const putBack = () =>
      before === undefined ? removeFiles(owner, path) : writeFiles(owner, { [path]: before });
    for (const journal of journals) journal.push(putBack);
  }
}

/** Note every write until `close` is called, so that `takeBack` can reverse them. */
export function startJournal() {
  /** @type {(() => Promise<unknown>)[]} */
  const journal = [];
  journals.add(journal);
  return {
    close: () => journals.delete(journal),
    async takeBack() {
      for (const putBack of journal.toReversed()) await putBack();
    },
  };
}
