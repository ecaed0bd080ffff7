// @ts-check
// The assignments that have been made or opened: their records, their files and their marks.
import { call } from "./engine.js";
import { newId } from "./records.js";
import { standingOf } from "./standing.js";
import {
  fileChange,
  fileNames,
  read,
  readAll,
  readFiles,
  recordEntries,
  write,
  writeFiles,
} from "./storage.js";
import { differences } from "./store/entries.js";
import { commit, dated, fileKeys, isLoaded, load, newVersion } from "./store/ledger.js";
import { splitMarking } from "./store/splitting.js";

/** @import { AssignmentSummary, ClassMarks, ListedStudent } from "../engine/calls.d.ts" */
/** @import { Files } from "../engine/messages.d.ts" */
/** @import { Assignment, Marking } from "./types.d.ts" */
/** @typedef {ListedStudent & {group?: string}} Holder A sheet that is nobody's has no name. */

const FOR_GRADING = ["assignment.json", "answers/", "results/"];

/**
 * Return the title with a number if need be, so that assignments and downloads can be told apart.
 * @param {string} title
 */
export function freeTitle(title) {
  const takenTitles = readAll("assignment").map((assignment) => assignment.title);
  let candidate = title;
  for (let number = 2; takenTitles.includes(candidate); number++) {
    candidate = `${title} (${number})`;
  }
  return candidate;
}

/**
 * Return the record of an assignment that has just been made or opened.
 * @param {AssignmentSummary & Partial<Assignment>} fields
 * @param {Files} files
 * @returns {Assignment}
 */
export function newAssignment(fields, files) {
  const hasAnswers = Object.keys(files).some((path) => path.startsWith("answers/"));
  return {
    classId: "",
    notes: [],
    marking: {},
    version: 0,
    savedVersion: 0,
    ...fields,
    made: new Date().toISOString(),
    keepsMarks: !hasAnswers,
  };
}

/**
 * Store a new assignment, and return its id. A second copy of one never replaces the first.
 * Unless it brings its own marking, it starts with the teacher's lasting ways of marking.
 * @param {AssignmentSummary & Partial<Assignment>} fields
 * @param {Files} files
 */
export async function keepAssignment(fields, files) {
  const id = read("assignment", fields.id) ? `${fields.id}-${newId()}` : fields.id;
  await load(id);
  const title = freeTitle(fields.title);
  const record = recordEntries("assignment", id, newAssignment({ ...fields, id, title }, files));
  const marking = dated(id, splitMarking(fields.marking ?? read("settings")?.marking ?? {}));
  const change = fileChange(id, files);
  await commit({ ...change, entries: [...record, ...marking, ...change.entries] });
  navigator.storage?.persist?.();
  return id;
}

/**
 * Change an assignment's record, unless it has been deleted. With no changes, note that one of its
 * files has changed, so that it is graded again and counts as not saved.
 * @param {string} id
 * @param {Partial<Assignment>} changes
 */
export async function changeAssignment(id, changes = {}) {
  if (changes.marking && !isLoaded(id)) await load(id);
  const before = read("assignment", id);
  if (!before) return;
  const fields = recordEntries("assignment", id, { ...before, ...changes });
  const marking = changes.marking ?? before.marking;
  const decisions = differences(splitMarking(before.marking), splitMarking(marking));
  await commit({ entries: [...fields, ...dated(id, decisions), newVersion(id)] });
}

/**
 * Change an assignment's marking. Only the decisions that this alters are stored.
 * @param {string} id
 * @param {(marking: Marking) => Marking} change
 */
export async function changeMarking(id, change) {
  if (!isLoaded(id)) await load(id);
  await changeAssignment(id, { marking: change(read("assignment", id)?.marking ?? {}) });
}

/**
 * Remove an assignment with its files and decisions, so that none of its names stays behind.
 * @param {string} id
 */
export async function removeAssignment(id) {
  await load(id);
  const keys = await fileKeys(`${id}/`);
  const files = new Map(keys.map((key) => [key, null]));
  await commit({ entries: recordEntries("assignment", id, null), files, erased: id });
}

/**
 * Return an assignment's files whose paths start so, with its marking.yml if it needs one.
 * @param {string} id
 */
export async function filesOf(id, prefixes = FOR_GRADING) {
  await load(id);
  const files = await readFiles(id, ...prefixes);
  const marking = read("assignment", id)?.marking ?? {};
  // JSON is YAML too, so the command line reads this file as it is.
  if (Object.keys(marking).length) files["marking.yml"] = JSON.stringify(marking, null, 1);
  return files;
}

/**
 * Work the marks out, and keep their record, with which the engine compares the next ones.
 * Return null if there are no answers yet.
 * @param {string} id
 */
export async function marksOf(id) {
  const assignment = read("assignment", id);
  if (!assignment) return null;
  const hasAnswers = (await fileNames(id, "answers/")).length > 0;
  if (!hasAnswers) {
    await keepStanding(assignment, null);
    return null;
  }
  const values = { was_marked: !assignment.keepsMarks };
  const { result, files } = await call("grading/marks", values, await filesOf(id));
  const isDeletedMeanwhile = !read("assignment", id);
  if (!isDeletedMeanwhile) await writeFiles(id, files);
  await keepStanding(assignment, result);
  return result;
}

/**
 * Keep the summary of some marks for the first screen, unless the assignment has changed meanwhile.
 * @param {Assignment} graded The assignment as it was when they were asked for.
 * @param {ClassMarks | null} marks
 */
async function keepStanding(graded, marks) {
  const latest = read("assignment", graded.id);
  if (latest?.version !== graded.version) return;
  const keepsMarks = latest.keepsMarks || !marks;
  await write("assignment", graded.id, {
    ...latest,
    keepsMarks,
    standing: standingOf(graded, marks),
  });
}

/**
 * Note that the students' sheets have been downloaded, so that marking is the next step.
 * @param {string} id
 */
export async function notePrinted(id) {
  const assignment = read("assignment", id);
  if (assignment) await write("assignment", id, { ...assignment, wasPrinted: true });
}

/**
 * Note that the teacher has seen which marks moved, so that they are listed no more.
 * @param {string} id
 */
export async function acceptMarks(id) {
  const { files } = await call("grading/accept_marks", {}, await filesOf(id, ["results/"]));
  if (!read("assignment", id)) return;
  await writeFiles(id, files);
  await changeAssignment(id);
}

/**
 * Return all who may own a piece of work: each student, and then each sheet that is nobody's.
 * @param {Assignment} assignment
 * @returns {Holder[]}
 */
export function holders({ students, sheets }) {
  const takenCodes = new Set(students.map((student) => student.sheet));
  const freeSheets = sheets.filter((sheet) => !takenCodes.has(sheet.code));
  return [...students, ...freeSheets.map(({ code, group }) => ({ name: "", sheet: code, group }))];
}
