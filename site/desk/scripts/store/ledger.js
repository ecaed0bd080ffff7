// @ts-check
// The entries that this window holds in memory. Every change passes through `commit`, which shows
// it at once, stores it and sends it to the other windows.
import {
  DATABASE_NAME,
  openDatabase,
  shelfKeyOf,
  store,
  storedEntries,
  storedFile,
  storedFileKeys,
} from "./database.js";
import { DESK, isLater, keyOf, partsOf } from "./entries.js";

/** @import { Change, Entry, FileChanges, Values } from "./types.d.ts" */
/** @typedef {"" | "not-kept" | "newer-storage" | "older-window"} Trouble */

const SMALLEST_STEP = 0.01; // in milliseconds, between the times of two entries
// Only the first window that waits is told so by the browser. The others can only count the time.
const MILLISECONDS_TO_OPEN = 5000;

/** `trouble` says why work is not being kept. */
export const storage = { trouble: /** @type {Trouble} */ ("") };

/** @type {Map<string, Map<string, Entry>>} */
const entriesByOwner = new Map();
/** @type {Set<string>} */
const loadedOwners = new Set();
/** @type {Map<string, Entry>} What the browser would not keep lasts until the page is closed. */
const unsavedEntries = new Map();
/** @type {FileChanges} */
const unsavedFiles = new Map();
/** @type {Set<() => void>} */
const listeners = new Set();
/** @type {Set<(entries: Entry[]) => void>} Each is told of entries that have come or gone. */
export const entryWatchers = new Set();
/** @type {Set<(change: Change) => void>} Each is told of this window's changes before they are made. */
export const changeWatchers = new Set();
const otherWindows = new BroadcastChannel(`${DATABASE_NAME}-entries`);

let latestTime = 0;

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
 * Return a time after every one that this window has seen, even if the clock was put back. Its
 * random fraction keeps two windows from taking the same one.
 */
export function nextTime() {
  latestTime = Math.max(Date.now() + Math.random(), latestTime + SMALLEST_STEP);
  return latestTime;
}

/**
 * Return entries for values that are decided now.
 * @param {string} owner
 * @param {Values} values
 * @returns {Entry[]}
 */
export function dated(owner, values) {
  return [...values].map(([key, value]) => ({ owner, key, value, time: nextTime() }));
}

/**
 * Return the entry which says that a quiz has changed, so that it is graded and saved again.
 * @param {string} id
 * @returns {Entry}
 */
export function newVersion(id) {
  const time = nextTime();
  return { owner: DESK, key: keyOf("assignment", id, "version"), value: time, time };
}

/** @param {string} owner */
export function entriesOf(owner) {
  return [...(entriesByOwner.get(owner)?.values() ?? [])];
}

/** @param {Pick<Entry, "owner" | "key">} place */
export function entryAt({ owner, key }) {
  return entriesByOwner.get(owner)?.get(key);
}

/**
 * Take a change into memory, apart from its entries that later ones have replaced.
 * @param {Change} change
 */
function hold({ entries = [], erased }) {
  const changed = erased ? entriesOf(erased) : [];
  if (erased) entriesByOwner.delete(erased);
  for (const entry of entries) {
    if (!isLater(entry, entryAt(entry))) continue;
    const held = entriesByOwner.get(entry.owner) ?? new Map();
    entriesByOwner.set(entry.owner, held.set(entry.key, entry));
    latestTime = Math.max(latestTime, entry.time);
    changed.push(entry);
  }
  for (const watcher of entryWatchers) watcher(changed);
}

/** @param {string} owner */
export function isLoaded(owner) {
  return loadedOwners.has(owner);
}

/**
 * Bring an owner's entries into memory, unless they are there.
 * @param {string} owner
 */
export async function load(owner) {
  if (isLoaded(owner)) return;
  hold({ entries: await storedEntries(owner) });
  loadedOwners.add(owner);
}

/**
 * Return all of an owner's entries, without keeping in memory those that are not there yet.
 * @param {string} owner
 */
export async function allEntriesOf(owner) {
  if (isLoaded(owner)) return entriesOf(owner);
  const stored = await storedEntries(owner);
  const later = stored.filter((entry) => isLater(entry, entryAt(entry)));
  const laterKeys = new Set(later.map(({ key }) => key));
  // Those that the browser refused are only in memory.
  return [...later, ...entriesOf(owner).filter(({ key }) => !laterKeys.has(key))];
}

/**
 * Store a change. If the browser refuses it, hold on to it and warn the teacher.
 * @param {Change} change
 */
async function keep(change) {
  const { entries = [], files = new Map(), erased } = change;
  const isKept = await store(change);
  for (const entry of entries) {
    if (isKept) unsavedEntries.delete(shelfKeyOf(entry));
    else unsavedEntries.set(shelfKeyOf(entry), entry);
  }
  for (const [key, content] of files) {
    if (isKept) unsavedFiles.delete(key);
    else unsavedFiles.set(key, content);
  }
  if (isKept) {
    otherWindows.postMessage({ entries, erased });
  } else {
    storage.trouble ||= "not-kept";
    announce();
  }
  return isKept;
}

/**
 * Make a change, and tell whether the browser kept it.
 * @param {Change} change
 */
export function commit(change) {
  for (const watcher of changeWatchers) watcher(change);
  hold(change);
  const keeping = keep(change);
  announce();
  return keeping;
}

/** Offer the browser again all that it refused, and end the warning if it takes it. */
export async function keepUnsaved() {
  const entries = [...unsavedEntries.values()].flatMap((entry) => entryAt(entry) ?? []);
  const isKept = await keep({ entries, files: new Map(unsavedFiles) });
  if (isKept && storage.trouble === "not-kept") storage.trouble = "";
  announce();
}

/**
 * Take another window's change. Where it crossed a later one of ours it may have been stored last,
 * so ours is stored again, and a quiz that both changed gets a version that neither has graded.
 * @param {MessageEvent<Change>} message
 */
function receive({ data: change }) {
  hold(change);
  const corrections = [];
  for (const entry of change.entries ?? []) {
    const held = entryAt(entry);
    if (!held || !isLater(held, entry)) continue;
    const [kind, id, field] = partsOf(entry.key);
    corrections.push(kind === "assignment" && field === "version" ? newVersion(id) : held);
  }
  if (corrections.length) {
    hold({ entries: corrections });
    keep({ entries: corrections });
  }
  announce();
}

/** @param {Trouble} trouble */
function setTrouble(trouble) {
  storage.trouble = trouble;
  announce();
}

/** Open the database and load the records. Where that fails, the desk works on in memory. */
export async function openStorage() {
  const onWaiting = () => setTrouble("older-window");
  const timer = setTimeout(onWaiting, MILLISECONDS_TO_OPEN);
  try {
    await openDatabase({ onWaiting, onTakenOver: () => setTrouble("newer-storage") });
    clearTimeout(timer);
    otherWindows.onmessage = receive;
    await load(DESK);
    setTrouble("");
  } catch (error) {
    clearTimeout(timer);
    const isNewer = error instanceof DOMException && error.name === "VersionError";
    setTrouble(isNewer ? "newer-storage" : "not-kept");
  }
}

/**
 * Return the keys of the files that start so. Those that are made from decisions have none.
 * @param {string} start
 */
export async function fileKeys(start) {
  const keys = new Set(await storedFileKeys(start));
  for (const [key, content] of unsavedFiles) {
    if (content === null) keys.delete(key);
    else if (key.startsWith(start)) keys.add(key);
  }
  return [...keys];
}

/** @param {string} key */
export async function fileAt(key) {
  if (unsavedFiles.has(key)) return unsavedFiles.get(key) ?? undefined;
  return await storedFile(key);
}
