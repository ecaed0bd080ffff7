// @ts-check
// This browser's IndexedDB, with a shelf of entries and a shelf of files, both by "owner/key".
import { placeOf, takeApart } from "./migration.js";
import { COMPOSED } from "./splitting.js";

/** @import { Bytes } from "../../engine/messages.d.ts" */
/** @import { Change, Entry } from "./types.d.ts" */

export const DATABASE_NAME = "sigsheet-desk";
const FORMAT = 2; // This is the database's version. A browser refuses to open a later one.

/** @type {IDBDatabase | null} */
let database = null;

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

/** @param {string} start */
function keysStartingWith(start) {
  return IDBKeyRange.bound(start, `${start}\uffff`);
}

/** @param {Pick<Entry, "owner" | "key">} entry */
export function shelfKeyOf({ owner, key }) {
  return `${owner}/${key}`;
}

/**
 * Turn format 1 into entries. It is all one transaction, so an interruption leaves format 1 whole.
 * @param {IDBTransaction} upgrade
 */
async function migrate(upgrade) {
  const recordShelf = upgrade.objectStore("records");
  const fileShelf = upgrade.objectStore("files");
  const recordKeys = await resultOf(recordShelf.getAllKeys());
  const recordValues = await resultOf(recordShelf.getAll());
  const records = new Map(recordKeys.map((key, index) => [String(key), recordValues[index]]));
  const composedFiles = new Map();
  for (const key of (await resultOf(fileShelf.getAllKeys())).map(String)) {
    if (!COMPOSED.has(placeOf(key).path)) continue;
    composedFiles.set(key, await resultOf(fileShelf.get(key)));
    fileShelf.delete(key);
  }
  putAll(upgrade, takeApart(records, composedFiles));
  upgrade.db.deleteObjectStore("records");
}

/**
 * Open the database, and bring it up to this format.
 * @param {object} listeners
 * @param {() => void} listeners.onWaiting An older desk's window holds it, and must be closed.
 * @param {() => void} listeners.onTakenOver A newer desk's window has taken it.
 */
export async function openDatabase({ onWaiting, onTakenOver }) {
  const request = indexedDB.open(DATABASE_NAME, FORMAT);
  request.onblocked = onWaiting;
  request.onupgradeneeded = ({ oldVersion }) => {
    const upgrade = /** @type {IDBTransaction} */ (request.transaction);
    request.result.createObjectStore("entries");
    if (oldVersion) migrate(upgrade).catch(() => upgrade.error ?? upgrade.abort());
    else request.result.createObjectStore("files");
  };
  database = await resultOf(request);
  database.onversionchange = () => {
    database?.close();
    database = null;
    onTakenOver();
  };
}

/** @param {"entries" | "files"} name */
function shelfToRead(name) {
  return database?.transaction(name).objectStore(name);
}

/**
 * @param {string} owner
 * @returns {Promise<Entry[]>}
 */
export async function storedEntries(owner) {
  const shelf = shelfToRead("entries");
  return shelf ? await resultOf(shelf.getAll(keysStartingWith(`${owner}/`))) : [];
}

/** @param {string} start */
export async function storedFileKeys(start) {
  const shelf = shelfToRead("files");
  const keys = shelf ? await resultOf(shelf.getAllKeys(keysStartingWith(start))) : [];
  return keys.map(String);
}

/**
 * @param {string} key
 * @returns {Promise<Bytes | string | undefined>}
 */
export async function storedFile(key) {
  const shelf = shelfToRead("files");
  return shelf && (await resultOf(shelf.get(key)));
}

/**
 * @param {IDBTransaction} transaction
 * @param {Change} change
 */
function putAll(transaction, { entries = [], files = new Map(), erased }) {
  const entryShelf = transaction.objectStore("entries");
  const fileShelf = transaction.objectStore("files");
  if (erased) entryShelf.delete(keysStartingWith(`${erased}/`));
  for (const entry of entries) entryShelf.put(entry, shelfKeyOf(entry));
  for (const [key, content] of files) {
    if (content === null) fileShelf.delete(key);
    else fileShelf.put(content, key);
  }
}

/**
 * Store all of a change or none of it, and tell whether it was kept.
 * @param {Change} change
 * @returns {Promise<boolean>}
 */
export function store(change) {
  return new Promise((resolve) => {
    /** @type {IDBTransaction | undefined} */
    let transaction;
    try {
      transaction = database?.transaction(["entries", "files"], "readwrite");
      if (!transaction) return resolve(false);
      transaction.oncomplete = () => resolve(true);
      transaction.onabort = () => resolve(false);
      putAll(transaction, change);
      transaction.commit();
    } catch {
      resolve(false);
      transaction?.abort();
    }
  });
}
