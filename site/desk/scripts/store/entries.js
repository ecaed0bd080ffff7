// @ts-check
// The rules by which entries are made and merged. Nothing here needs a browser.

/** @import { Entry, Values } from "./types.d.ts" */

/** The owner of the records, which are all loaded at the start. A quiz owns its decisions. */
export const DESK = "";

// Entries of unknown age get times below 1, this far apart, so that they keep their order.
const UNDATED_STEP = 1e-7;

/** @param {unknown[]} parts */
export function keyOf(...parts) {
  return JSON.stringify(parts);
}

/**
 * @param {string} key
 * @returns {string[]}
 */
export function partsOf(key) {
  return JSON.parse(key);
}

/**
 * Return how every key starts that has this first part.
 * @param {string} family
 */
export function startOf(family) {
  return `["${family}",`;
}

/**
 * Tell whether two values hold the same data. A missing value is the same as null.
 * @param {unknown} one
 * @param {unknown} other
 */
export function isSame(one, other) {
  return one === other || JSON.stringify(one ?? null) === JSON.stringify(other ?? null);
}

/**
 * Tell whether an entry takes the place of another. Every window settles a tie alike.
 * @param {Entry} entry
 * @param {Entry | undefined} other
 */
export function isLater(entry, other) {
  if (!other) return true;
  if (entry.time !== other.time) return entry.time > other.time;
  return JSON.stringify(entry.value) > JSON.stringify(other.value);
}

/**
 * Return the values of a family's entries, oldest first and without those that were removed.
 * @param {Iterable<Entry>} entries
 * @param {string} family
 * @returns {Values}
 */
export function valuesOf(entries, family) {
  const start = startOf(family);
  const present = [...entries].filter(({ key, value }) => value !== null && key.startsWith(start));
  present.sort((one, other) => one.time - other.time || (one.key < other.key ? -1 : 1));
  return new Map(present.map(({ key, value }) => [key, value]));
}

/**
 * Return only what differs, with null for each value that has gone.
 * @param {Values} before
 * @param {Values} after
 * @returns {Values}
 */
export function differences(before, after) {
  const changed = new Map();
  for (const key of before.keys()) {
    if (!after.has(key)) changed.set(key, null);
  }
  for (const [key, value] of after) {
    if (!isSame(value, before.get(key))) changed.set(key, value ?? null);
  }
  return changed;
}

/**
 * Return entries for values whose age is not known.
 * @param {string} owner
 * @param {Values} values
 * @returns {Entry[]}
 */
export function undated(owner, values) {
  return [...values].map(([key, value], index) => {
    return { owner, key, value: value ?? null, time: index * UNDATED_STEP };
  });
}

/**
 * Sort a file's entries by what opening it does with each. Those that are `added`, `newer` or
 * `unnoticed` are taken, and the last of these change no value. Those that are `left` differ from
 * what is here, and are not known to be newer.
 * @param {Entry[]} incoming
 * @param {(entry: Entry) => Entry | undefined} findHere
 */
export function sortIncoming(incoming, findHere) {
  /** @type {Record<"added" | "newer" | "unnoticed" | "left", Entry[]>} */
  const sorted = { added: [], newer: [], unnoticed: [], left: [] };
  for (const entry of incoming) {
    const here = findHere(entry);
    const isKnownNewer = entry.time >= 1 && isLater(entry, here);
    if (isSame(entry.value, here?.value)) {
      if (isKnownNewer) sorted.unnoticed.push(entry);
    } else if (!here) {
      sorted.added.push(entry);
    } else if (isKnownNewer) {
      sorted.newer.push(entry);
    } else {
      sorted.left.push(entry);
    }
  }
  return sorted;
}

/**
 * Give entries the times that were saved beside them, and add the traces of removals. A value
 * that has been edited since, outside the desk, stays undated.
 * @param {Entry[]} entries Of one owner.
 * @param {Entry[]} saved
 */
export function withSavedTimes(entries, saved) {
  const savedByKey = new Map(saved.map((entry) => [entry.key, entry]));
  const dated = entries.map((entry) => {
    const twin = savedByKey.get(entry.key);
    savedByKey.delete(entry.key);
    return twin && isSame(twin.value, entry.value) ? twin : entry;
  });
  const traces = [...savedByKey.values()].filter((entry) => entry.value === null);
  return [...dated, ...traces];
}

/**
 * Tell whether data from a file has the shape of an entry.
 * @param {Partial<Entry> | null} entry
 * @returns {entry is Entry}
 */
export function isEntry(entry) {
  if (typeof entry?.owner !== "string" || typeof entry.key !== "string") return false;
  if (!Number.isFinite(entry.time) || entry.value === undefined) return false;
  try {
    return Array.isArray(partsOf(entry.key));
  } catch {
    return false;
  }
}
