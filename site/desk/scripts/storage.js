// @ts-check
// The teacher's work, as the views see it: small records, which are all held in memory, and files,
// which belong to an owner and are read when they are needed. A quiz's marking, and the answer
// files that the desk writes itself, are made from single decisions: see store/splitting.js.
import { textOf } from "./files.js";
import { DESK, differences, keyOf, partsOf, startOf, valuesOf } from "./store/entries.js";
import {
  commit,
  dated,
  entriesOf,
  entryWatchers,
  fileAt,
  fileKeys,
  isLoaded,
  load,
} from "./store/ledger.js";
import { COMPOSED, joinMarking, splitFile, splitRecord } from "./store/splitting.js";

export { announce, openStorage, storage, subscribe } from "./store/ledger.js";

/** @import { Bytes, Files } from "../engine/messages.d.ts" */
/** @import { Entry, FileChanges } from "./store/types.d.ts" */
/** @import { Records } from "./types.d.ts" */

/** @type {Map<string, Map<string, object>>} */
const recordsByKind = new Map();
/** @type {Map<string, Record<string, unknown>>} A deleted quiz may have some too, but no id. */
const fieldsByQuiz = new Map();

/**
 * @param {string} kind
 * @param {string} id
 * @param {unknown} record
 */
function setRecord(kind, id, record) {
  const records = recordsByKind.get(kind) ?? new Map();
  recordsByKind.set(kind, records);
  if (record) records.set(id, record);
  else records.delete(id);
}

/**
 * @param {string} id
 * @param {string} field
 * @param {unknown} value
 */
function setQuizField(id, field, value) {
  const fields = fieldsByQuiz.get(id) ?? { marking: {} };
  fieldsByQuiz.set(id, fields);
  if (value === null) delete fields[field];
  else fields[field] = value;
}

/**
 * Make again the records that some entries are part of.
 * @param {Entry[]} entries
 */
function updateRecords(entries) {
  const changedQuizzes = new Set();
  const changedMarkings = new Set();
  for (const { owner, key, value } of entries) {
    if (owner !== DESK) {
      if (key.startsWith(startOf("marking"))) changedMarkings.add(owner);
      continue;
    }
    const [kind, id, field] = partsOf(key);
    if (kind === "assignment") {
      setQuizField(id, field, value);
      changedQuizzes.add(id);
    } else {
      setRecord(kind, id, value);
    }
  }
  for (const id of changedMarkings) {
    setQuizField(id, "marking", joinMarking(valuesOf(entriesOf(id), "marking")));
  }
  for (const id of [...changedQuizzes, ...changedMarkings]) {
    const fields = fieldsByQuiz.get(id);
    setRecord("assignment", id, fields?.id && { ...fields });
  }
}

entryWatchers.add(updateRecords);

/**
 * Return a record, if there is one. A kind that has only one record needs no id. A quiz's
 * `marking` is whole only once the quiz has been shown, or `filesOf` has been awaited for it.
 * @template {keyof Records} Kind
 * @param {Kind} kind
 */
export function read(kind, id = "") {
  return /** @type {Records[Kind] | undefined} */ (recordsByKind.get(kind)?.get(id));
}

/**
 * Return every record of a kind.
 * @template {keyof Records} Kind
 * @param {Kind} kind
 */
export function readAll(kind) {
  return /** @type {Records[Kind][]} */ ([...(recordsByKind.get(kind)?.values() ?? [])]);
}

/**
 * Return the entries that turn a record into this value.
 * @template {keyof Records} Kind
 * @param {Kind} kind
 * @param {string} id
 * @param {Records[Kind] | null} value
 */
export function recordEntries(kind, id, value) {
  if (kind !== "assignment") return dated(DESK, new Map([[keyOf(kind, id), value]]));
  const before = splitRecord(kind, id, read(kind, id));
  return dated(DESK, differences(before, splitRecord(kind, id, value)));
}

/**
 * Keep a record, or remove it if the value is null. The page shows the change at once. A quiz's
 * `marking` is not written here, but by `changeMarking`.
 * @template {keyof Records} Kind
 * @param {Kind} kind
 * @param {string} id
 * @param {Records[Kind] | null} value
 */
export function write(kind, id, value) {
  return commit({ entries: recordEntries(kind, id, value) });
}

/**
 * Return the data of a file that is made from the decisions of a loaded quiz, if it has any.
 * @param {string} owner
 * @param {string} path
 */
export function composedData(owner, path) {
  const composed = COMPOSED.get(path);
  const labels = read("assignment", owner)?.labels ?? [];
  return composed?.join(valuesOf(entriesOf(owner), composed.family), labels);
}

/**
 * Keep just the decisions in which two states of a composed file differ, so that those made
 * meanwhile in another window stay.
 * @param {string} owner
 * @param {string} path
 * @param {{before: unknown, after: unknown}} states The file's data as a view had it and has it.
 */
export function editFile(owner, path, { before, after }) {
  const changed = differences(splitFile(path, before), splitFile(path, after));
  return commit({ entries: dated(owner, changed) });
}

/**
 * Return the paths of an owner's files that start with `prefix`.
 * @param {string} owner An assignment's id, or "own" for the pictures of the teacher's exercises.
 */
export async function fileNames(owner, prefix = "") {
  await load(owner);
  const keys = await fileKeys(`${owner}/${prefix}`);
  const paths = keys.map((key) => key.slice(`${owner}/`.length));
  for (const path of COMPOSED.keys()) {
    if (path.startsWith(prefix) && composedData(owner, path)) paths.push(path);
  }
  return paths.sort();
}

/**
 * @param {string} owner
 * @param {string} path
 * @returns {Promise<Bytes | string | undefined>}
 */
export async function readFile(owner, path) {
  if (!COMPOSED.has(path)) return await fileAt(`${owner}/${path}`);
  await load(owner);
  const data = composedData(owner, path);
  return data && JSON.stringify(data);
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
  const contents = await Promise.all(entries);
  return Object.fromEntries(contents.filter(([, content]) => content !== undefined));
}

/**
 * Return the change that gives some files these contents. Null removes one.
 * @param {string} owner Its entries must be loaded.
 * @param {Record<string, Bytes | string | null>} contents
 */
export function fileChange(owner, contents) {
  const entryLists = [];
  /** @type {FileChanges} */
  const files = new Map();
  for (const [path, content] of Object.entries(contents)) {
    if (COMPOSED.has(path)) {
      const before = splitFile(path, composedData(owner, path));
      const after = splitFile(path, content && JSON.parse(textOf(content)));
      entryLists.push(dated(owner, differences(before, after)));
      continue;
    }
    files.set(`${owner}/${path}`, content);
    if (content === null && path.startsWith("answers/")) {
      entryLists.push(dated(owner, new Map([[removalKeyOf(path), true]])));
    }
  }
  return { entries: entryLists.flat(), files };
}

/**
 * Return the key of the trace that a removed answer file leaves.
 * @param {string} path
 */
export function removalKeyOf(path) {
  return keyOf("removed-file", path);
}

/**
 * Keep all of these files or none. Those that the browser refuses last until the page is closed.
 * @param {string} owner
 * @param {Files} files
 */
export async function writeFiles(owner, files) {
  if (!isLoaded(owner)) await load(owner);
  await commit(fileChange(owner, files));
}

/**
 * Remove one file, or all that are below a path which ends in a slash or is empty.
 * @param {string} owner
 */
export async function removeFiles(owner, path = "") {
  const isFolder = path === "" || path.endsWith("/");
  const paths = (await fileNames(owner, path)).filter((other) => isFolder || other === path);
  await commit(fileChange(owner, Object.fromEntries(paths.map((other) => [other, null]))));
}
