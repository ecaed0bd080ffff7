// @ts-check
// The assignments that have been made or opened: their records, their files and their marks.
import { download } from "./shared/download.js";
import { adoptStudents } from "./classes.js";
import { call } from "./engine.js";
import { bytesOf, textOf } from "./files.js";
import { newId } from "./records.js";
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
import { startData } from "./words.js";

/** @import { AssignmentSummary, ListedStudent } from "../engine/calls.d.ts" */
/** @import { Files } from "../engine/messages.d.ts" */
/** @import { Assignment, Marking } from "./types.d.ts" */
/** @typedef {ListedStudent & {group?: string}} Holder A sheet that is nobody's has no name. */

const FOR_GRADING = ["assignment.json", "answers/", "results/"];
// These make up most of an assignment's folder, and can all be made again.
const NOT_WORTH_OPENING = /\.(pdf|js|woff2)$/;
const OWN_EXERCISE_PATH = /^exercises\/(\w+)\.yml$/;

/**
 * Return the title with a number if need be, so that assignments and downloads can be told apart.
 * @param {string} title
 */
function freeTitle(title) {
  const takenTitles = readAll("assignment").map((assignment) => assignment.title);
  let candidate = title;
  for (let number = 2; takenTitles.includes(candidate); number++) {
    candidate = `${title} (${number})`;
  }
  return candidate;
}

/**
 * Store a new assignment, and return its id. A second copy of one never replaces the first.
 * @param {AssignmentSummary & Partial<Assignment>} fields
 * @param {Files} files
 */
export async function keepAssignment(fields, files) {
  const id = read("assignment", fields.id) ? `${fields.id}-${newId()}` : fields.id;
  await load(id);
  const hasAnswers = Object.keys(files).some((path) => path.startsWith("answers/"));
  const record = recordEntries("assignment", id, {
    classId: "",
    notes: [],
    marking: {},
    version: 0,
    savedVersion: 0,
    ...fields,
    id,
    made: new Date().toISOString(),
    title: freeTitle(fields.title),
    keepsMarks: !hasAnswers,
  });
  const marking = dated(id, splitMarking(fields.marking ?? {}));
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
  const hasAnswers = (await fileNames(id, "answers/")).length > 0;
  const assignment = read("assignment", id);
  if (!assignment) return null;
  if (!hasAnswers) {
    if (!assignment.keepsMarks) await write("assignment", id, { ...assignment, keepsMarks: true });
    return null;
  }
  const values = { was_marked: !assignment.keepsMarks };
  const { result, files } = await call("grading/marks", values, await filesOf(id));
  const isDeletedMeanwhile = !read("assignment", id);
  if (!isDeletedMeanwhile) await writeFiles(id, files);
  return result;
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
 * Download an assignment as one file, which the desk and the command line both open.
 * @param {Assignment} assignment
 */
export async function saveToFile({ id, title, version }) {
  const sent = await filesOf(id, [...startData.travelling, "results/"]);
  const { files } = await call("keeping/save", {}, sent);
  download(`${title}.sigsheet.zip`, files["saved.zip"]);
  const latest = read("assignment", id);
  if (latest) await write("assignment", id, { ...latest, savedVersion: version });
}

/**
 * Open a saved file or an assignment's folder, and show its results.
 * @param {File[]} dropped
 */
export async function openFiles(dropped) {
  /** @type {Files} */
  const sent = {};
  for (const file of dropped) {
    if (NOT_WORTH_OPENING.test(file.name)) continue;
    sent[`dropped/${file.webkitRelativePath || file.name}`] = await bytesOf(file);
  }
  const { result, files } = await call("keeping/open_dropped", {}, sent);
  const adopted = await adoptStudents(result.summary);
  const id = await keepAssignment(
    { ...result.summary, ...adopted, marking: result.marking },
    files,
  );
  await adoptExercises(id);
  location.hash = `#grade/${id}/results`;
}

/**
 * Add the exercises and pictures that came with an assignment to the teacher's own.
 * @param {string} assignmentId
 */
async function adoptExercises(assignmentId) {
  for (const [path, content] of Object.entries(await readFiles(assignmentId, "exercises/"))) {
    const id = OWN_EXERCISE_PATH.exec(path)?.[1];
    if (!id) {
      await writeFiles("own", { [path]: content });
    } else if (!read("exercise", id)) {
      const values = { text: textOf(content), data: null, rules: null, seed: 0 };
      const { result } = await call("writing/try_exercise", values);
      await write("exercise", id, { id, text: result.text, data: result.data, isTextStale: false });
    }
  }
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
