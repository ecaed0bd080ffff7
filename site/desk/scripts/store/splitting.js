// @ts-check
// Takes records, a quiz's marking and the desk's own answer files apart into single decisions, and
// puts them together again. Nothing here needs a browser.
import { keyOf, partsOf } from "./entries.js";

/** @import { ListedStudent, Page } from "../../engine/calls.d.ts" */
/** @import { MarksFile } from "../marking-screen/types.d.ts" */
/** @import { Marking } from "../types.d.ts" */
/** @import { Values } from "./types.d.ts" */
/** @typedef {ListedStudent & {answers: Record<string, string>}} Row */

/**
 * A file that is not stored, but made from decisions whenever it is read.
 * @typedef {object} ComposedFile
 * @property {string} family The first part of its decisions' keys.
 * @property {(data: never) => Values} split
 * @property {(values: Values, labels: string[]) => object | undefined} join
 */

export const TYPED = "answers/typed-in-the-desk.json";
export const MARKED = "answers/marked-on-paper.json";
// The pile's file while it has no mark. It must then not lie among the answers.
export const UNMARKED = "scans/owners.json";
export const PAGE_LIST = "scans/pages.json";
const PAGE_LIST_FORMAT = 1; // of that list, and of the files that it names

// How many levels of names lie above one decision in these fields of marking.yml. Any other field
// is one decision, unless it is a list.
const LEVELS = new Map([
  ["questions", 2],
  ["columns", 2],
  ["names", 1],
  ["weights", 1],
]);

/**
 * Return the values that a record is stored as. A quiz is stored field by field, since several
 * windows write to it, and without its marking.
 * @param {string} kind
 * @param {string} id
 * @param {object | null | undefined} record
 * @returns {Values}
 */
export function splitRecord(kind, id, record) {
  if (!record) return new Map();
  if (kind !== "assignment") return new Map([[keyOf(kind, id), record]]);
  const fields = Object.entries(record).filter(([name]) => name !== "marking");
  return new Map(fields.map(([name, value]) => [keyOf(kind, id, name), value]));
}

/**
 * Add a value under a key that ends in a count, so that a repeated one is not lost.
 * @param {Values} values
 * @param {string[]} parts
 * @param {unknown} value
 */
function addCounted(values, parts, value) {
  let count = 0;
  while (values.has(keyOf(...parts, count))) count++;
  values.set(keyOf(...parts, count), value);
}

/**
 * @param {Values} values
 * @param {string[]} parts
 * @param {unknown} value
 * @param {number} levels
 */
function addNested(values, parts, value, levels) {
  if (value === undefined || value === null) return;
  if (!levels || typeof value !== "object") {
    values.set(keyOf(...parts), value);
    return;
  }
  for (const [name, inner] of Object.entries(value)) {
    addNested(values, [...parts, name], inner, levels - 1);
  }
}

/**
 * @param {Marking} marking
 * @returns {Values}
 */
export function splitMarking(marking) {
  const values = new Map();
  for (const [field, value] of Object.entries(marking)) {
    if (!Array.isArray(value)) {
      addNested(values, ["marking", field], value, LEVELS.get(field) ?? 0);
      continue;
    }
    for (const item of value) {
      const { student = "", sheet = "", question = "" } = Object(item);
      addCounted(values, ["marking", field, student, sheet, String(question)], item);
    }
  }
  return values;
}

/**
 * Set a field, whatever its name. Assigning would not do for a sender called "__proto__".
 * @param {object} target
 * @param {string} name
 * @param {unknown} value
 */
function setField(target, name, value) {
  const open = { enumerable: true, writable: true, configurable: true };
  Object.defineProperty(target, name, { value, ...open });
}

/**
 * @param {Values} values
 * @returns {Marking}
 */
export function joinMarking(values) {
  /** @type {Record<string, unknown>} */
  const marking = {};
  for (const [key, value] of values) {
    const path = partsOf(key).slice(1);
    const isListItem = typeof path.at(-1) === "number";
    if (isListItem) {
      const list = marking[path[0]];
      if (Array.isArray(list)) list.push(value);
      else setField(marking, path[0], [value]);
      continue;
    }
    let parent = marking;
    for (const name of path.slice(0, -1)) {
      const isOpen = Object.hasOwn(parent, name) && typeof parent[name] === "object";
      if (!isOpen) setField(parent, name, {});
      parent = /** @type {Record<string, unknown>} */ (parent[name]);
    }
    setField(parent, path[path.length - 1], value);
  }
  return marking;
}

/**
 * Return each cell that has an answer.
 * @param {Row[]} rows
 */
function splitGrid(rows) {
  /** @type {Values} */
  const values = new Map();
  /** @type {Map<string, number>} Two guests may be on one sheet with no names yet. */
  const earlierRows = new Map();
  for (const { name, sheet, answers } of rows) {
    const count = earlierRows.get(keyOf(name, sheet)) ?? 0;
    earlierRows.set(keyOf(name, sheet), count + 1);
    for (const [label, text] of Object.entries(answers)) {
      if (text) values.set(keyOf("grid", "cell", name, sheet, label, count), text);
    }
  }
  return values;
}

/**
 * Return the rows. Each gets every label, so that its other answers count as left blank.
 * @param {Values} values
 * @param {string[]} labels
 */
function joinGrid(values, labels) {
  /** @type {Map<string, Row>} */
  const rows = new Map();
  const blanks = Object.fromEntries(labels.map((label) => [label, ""]));
  for (const [key, text] of values) {
    const [, , name, sheet, label, count] = partsOf(key);
    const row = rows.get(keyOf(name, sheet, count)) ?? { name, sheet, answers: { ...blanks } };
    row.answers[label] = String(text);
    rows.set(keyOf(name, sheet, count), row);
  }
  return rows.size ? [...rows.values()] : undefined;
}

/**
 * Return each mark with its share, each page's owner and each picture of a student's writing.
 * @param {MarksFile} file
 */
function splitPile({ format, assignment, seal, papers, owners }) {
  /** @type {Values} */
  const values = new Map([[keyOf("pile", "head"), { format, assignment, seal }]]);
  for (const { name, sheet, marks, shares, writing } of papers) {
    for (const [label, mark] of Object.entries(marks)) {
      const share = shares?.[label];
      const decision = share === undefined ? { mark } : { mark, share };
      values.set(keyOf("pile", "mark", name, sheet, label), decision);
      const picture = writing?.[label];
      if (picture) values.set(keyOf("pile", "writing", name, sheet, label), picture);
    }
  }
  for (const [pageId, owner] of Object.entries(owners ?? {})) {
    values.set(keyOf("pile", "owner", pageId), owner);
  }
  return values;
}

/**
 * @param {Values} values
 * @returns {MarksFile | undefined}
 */
export function joinPile(values) {
  const head = /** @type {MarksFile | undefined} */ (values.get(keyOf("pile", "head")));
  if (!head) return undefined;
  const papers = new Map();
  const owners = new Map();
  for (const [key, value] of values) {
    const [, kind, ...place] = partsOf(key);
    if (kind === "owner") owners.set(place[0], value);
    if (kind !== "mark") continue;
    const [name, sheet, label] = place;
    const { mark, share } = Object(value);
    const picture = values.get(keyOf("pile", "writing", ...place));
    const newPaper = { name, sheet, marks: {}, shares: {}, writing: {} };
    const paper = papers.get(keyOf(name, sheet)) ?? newPaper;
    paper.marks[label] = mark;
    if (share !== undefined) paper.shares[label] = share;
    if (picture) paper.writing[label] = picture;
    papers.set(keyOf(name, sheet), paper);
  }
  return { ...head, papers: [...papers.values()], owners: Object.fromEntries(owners) };
}

/** @param {Values} values */
function joinMarkedPile(values) {
  const pile = joinPile(values);
  return pile?.papers.length ? pile : undefined;
}

/** @param {Values} values */
function joinUnmarkedPile(values) {
  const pile = joinPile(values);
  return pile?.papers.length ? undefined : pile;
}

/**
 * Return each scanned page. A damaged one has no id, and is known by its file and number.
 * @param {{pages: Page[]}} list
 * @returns {Values}
 */
function splitPages({ pages }) {
  return new Map(
    pages.map((page) => [keyOf("page", page.id || `${page.number} ${page.file}`), page]),
  );
}

/** @param {Values} values */
function joinPages(values) {
  return values.size ? { format: PAGE_LIST_FORMAT, pages: [...values.values()] } : undefined;
}

export const COMPOSED = new Map(
  /** @type {[string, ComposedFile][]} */ ([
    [TYPED, { family: "grid", split: splitGrid, join: joinGrid }],
    [MARKED, { family: "pile", split: splitPile, join: joinMarkedPile }],
    [UNMARKED, { family: "pile", split: splitPile, join: joinUnmarkedPile }],
    [PAGE_LIST, { family: "page", split: splitPages, join: joinPages }],
  ]),
);

/**
 * Return the decisions in the data of a composed file. A file that is not there has none.
 * @param {string} path
 * @param {unknown} data
 * @returns {Values}
 */
export function splitFile(path, data) {
  const composed = COMPOSED.get(path);
  return composed && data ? composed.split(/** @type {never} */ (data)) : new Map();
}
