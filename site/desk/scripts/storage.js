// The teacher's work, in this browser's IndexedDB: small records, which are all held in memory
// too, and files, which belong to an owner and are read when they are needed.

const FORMAT = 1; // the database's version; a browser refuses to open a later one

const records = new Map();
const listeners = new Set();
const otherTabs = new BroadcastChannel("sigsheet-desk");
const unsavedFiles = new Map(); // where the browser would not keep them

/** @type {IDBDatabase | null} */
let database = null;
export const storage = { trouble: "" };

export const subscribe = (listener) => listeners.add(listener);
export const announce = () => listeners.forEach((listener) => listener());

/** @param {IDBRequest} request */
const outcome = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

const shelf = (name) => database?.transaction(name).objectStore(name);

async function loadRecords() {
  const all = shelf("records");
  if (!all) return;
  const [keys, values] = await Promise.all([outcome(all.getAllKeys()), outcome(all.getAll())]);
  records.clear();
  keys.forEach((key, at) => records.set(key, values[at]));
  announce();
}

export async function openStorage() {
  try {
    const request = indexedDB.open("sigsheet-desk", FORMAT);
    request.onupgradeneeded = () =>
      ["records", "files"].forEach((name) => request.result.createObjectStore(name));
    database = await outcome(request);
    await loadRecords();
    otherTabs.onmessage = loadRecords;
  } catch (error) {
    storage.trouble = String(error).includes("VersionError") ? "newer-storage" : "no-storage";
  }
}

/** @returns {Promise<boolean>} Whether the change was kept. */
function change(name, edit) {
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

export const read = (kind, id = "") => records.get(`${kind}:${id}`);

export const readAll = (kind) =>
  [...records].filter(([key]) => key.startsWith(`${kind}:`)).map(([, value]) => value);

/** With no value, the record is removed. */
export function write(kind, id, value) {
  const key = `${kind}:${id}`;
  if (value) records.set(key, value);
  else records.delete(key);
  announce();
  return change("records", (all) => (value ? all.put(value, key) : all.delete(key)));
}

const below = (path) => IDBKeyRange.bound(path, `${path}\uffff`);

/** @returns {Promise<string[]>} The paths that start with `prefix`. */
export async function fileNames(owner, prefix = "") {
  const [start, all] = [`${owner}/${prefix}`, shelf("files")];
  const kept = all ? await outcome(all.getAllKeys(below(start))) : [];
  const unsaved = [...unsavedFiles.keys()].filter((key) => key.startsWith(start));
  return [...new Set([...kept, ...unsaved])].map((key) => key.slice(owner.length + 1));
}

export async function readFile(owner, path) {
  const [key, all] = [`${owner}/${path}`, shelf("files")];
  return unsavedFiles.get(key) ?? (all && await outcome(all.get(key)));
}

/** @returns {Promise<import("./types.d.ts").Files>} */
export async function readFiles(owner, ...prefixes) {
  const paths = (await Promise.all(prefixes.map((prefix) => fileNames(owner, prefix)))).flat();
  const pairs = paths.map(async (path) => [path, await readFile(owner, path)]);
  return Object.fromEntries(await Promise.all(pairs));
}

export async function writeFiles(owner, files) {
  const pairs = Object.entries(files).map(([path, data]) => [`${owner}/${path}`, data]);
  const isKept = await change("files", (all) => pairs.forEach(([key, data]) => all.put(data, key)));
  for (const [key, data] of pairs) {
    if (isKept) unsavedFiles.delete(key);
    else unsavedFiles.set(key, data);
  }
}

/** One file, or all that are below a path which ends in a slash or is empty. */
export async function removeFiles(owner, path = "") {
  const key = `${owner}/${path}`;
  const isMeant = (each) => (key.endsWith("/") ? each.startsWith(key) : each === key);
  [...unsavedFiles.keys()].filter(isMeant).forEach((each) => unsavedFiles.delete(each));
  await change("files", (all) => all.delete(key.endsWith("/") ? below(key) : key));
}
