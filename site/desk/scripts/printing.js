// @ts-check
// An assignment's handouts: download them, and change a student's paper after printing.
import { changeAssignment, filesOf, notePrinted } from "./assignments.js";
import { call } from "./engine.js";
import { textOf } from "./files.js";
import { BOXES } from "./scanning.js";
import { download } from "./shared/download.js";
import { read, readFile, writeFiles } from "./storage.js";
import { undoable } from "./undo.js";
import { say } from "./words.js";

/** @import { AmendedAssignment, PageNote, Student } from "../engine/calls.d.ts" */
/** @import { Files } from "../engine/messages.d.ts" */
/** @import { Assignment } from "./types.d.ts" */
/** @typedef {{name: string, path: string, isMain?: boolean}} Handout */
/** @typedef {{result: AmendedAssignment, files: Files}} Amended */

/** @type {Handout[]} */
export const HANDOUTS = [
  { name: "worksheets", path: "for-students/worksheets.pdf", isMain: true },
  { name: "key", path: "for-teacher/key.pdf" },
  { name: "solutions", path: "for-teacher/solutions.pdf" },
  { name: "homework", path: "for-students/homework.zip" },
];

const FROZEN = "assignment.json";
const SOME_WORKSHEETS = "for-students/new-sheets.pdf";
const PRINTED_CHANGES = "for-teacher/printed-changes.txt"; // those that the stored handouts show
const FOR_PRINTING = [FROZEN, BOXES];
const FOR_ADDING = [...FOR_PRINTING, "answers/"]; // The answers show which spares are in use.

/**
 * Do work on an assignment's papers while no other window does, so that neither loses the other's.
 * @template Result
 * @param {string} id
 * @param {() => Promise<Result>} work
 * @returns {Promise<Result>}
 */
export async function alone(id, work) {
  if (!navigator.locks) return await work();
  return await navigator.locks.request(`sigsheet-papers-${id}`, work);
}

/**
 * Return a text that sums up the changes to an assignment since its first printing, or "" if none.
 * @param {Files} files
 */
function changesIn(files) {
  /** @type {{students?: Partial<Student>[], handed_out?: unknown}} */
  const { students = [], handed_out: handouts } = JSON.parse(textOf(files[FROZEN]));
  const adapted = students.filter((student) => student.left_off || student.has_large_print);
  return handouts || adapted.length ? JSON.stringify([handouts, students]) : "";
}

/**
 * Return a handout's content. If it is not stored or is out of date, print them all again.
 * @param {string} id
 * @param {string} path
 */
async function upToDateHandout(id, path) {
  const sent = await filesOf(id, FOR_PRINTING);
  const changes = changesIn(sent);
  const stored = await readFile(id, path);
  const printedChanges = textOf((await readFile(id, PRINTED_CHANGES)) ?? "");
  if (stored && printedChanges === changes) return stored;
  const { files } = await call("keeping/reprint", {}, sent);
  if (read("assignment", id)) await writeFiles(id, { ...files, [PRINTED_CHANGES]: changes });
  return files[path];
}

/**
 * @param {Assignment} assignment
 * @param {Handout} handout
 */
export async function downloadHandout({ id, title }, { name, path }) {
  const content = await alone(id, () => upToDateHandout(id, path));
  const extension = path.slice(path.lastIndexOf("."));
  download(`${title} - ${say(`file-${name}`)}${extension}`, content);
  if (path.startsWith("for-students/")) await notePrinted(id);
}

/**
 * Download some students' sheets, with the codes that they had.
 * @param {Assignment} assignment
 * @param {number[]} students Their places in the assignment's list.
 * @param {string} whose It goes into the file's name.
 */
export function downloadSheets({ id, title }, students, whose) {
  return alone(id, async () => {
    const { files } = await call("papers/sheets", { students }, await filesOf(id, FOR_PRINTING));
    if (files[BOXES] && read("assignment", id)) await writeFiles(id, { [BOXES]: files[BOXES] });
    download(`${title} - ${whose}.pdf`, files[SOME_WORKSHEETS]);
  });
}

/**
 * Store a changed assignment's file, and its students and sheets in its record.
 * @param {string} id
 * @param {Amended} amended
 */
async function keepAmended(id, { result, files }) {
  const before = read("assignment", id);
  if (!before) return;
  // A student of an older quiz has a uid only in the desk's record.
  const students = result.summary.students.map((student, index) => {
    const uid = before.students[index]?.uid;
    return uid ? { ...student, uid } : student;
  });
  await writeFiles(id, { [FROZEN]: files[FROZEN] });
  await changeAssignment(id, { students, sheets: result.summary.sheets });
}

/**
 * Make a change that can be undone, download the changed sheets, and return the notes on them.
 * @param {Assignment} assignment
 * @param {object} change
 * @param {string} change.whose It goes into the file's name.
 * @param {string} change.sentence It says what has been done.
 * @param {(sent: Files) => Promise<Amended>} change.makeCall
 * @param {() => Promise<unknown>} [change.alsoKeep] It stores what is to be undone with the change.
 * @returns {Promise<PageNote[]>}
 */
function amend({ id, title }, { whose, sentence, makeCall, alsoKeep }) {
  return alone(id, async () => {
    const amended = await makeCall(await filesOf(id, FOR_ADDING));
    const { files, result } = amended;
    // The boxes stay even if the change is undone, since the sheet may have been printed.
    if (files[BOXES] && read("assignment", id)) await writeFiles(id, { [BOXES]: files[BOXES] });
    await undoable(sentence, async () => {
      await alsoKeep?.();
      await keepAmended(id, amended);
    });
    download(`${title} - ${whose}.pdf`, files[SOME_WORKSHEETS]);
    return result.notes;
  });
}

/**
 * Give late students sheets.
 * @param {Assignment} assignment
 * @param {Student[]} students
 * @param {() => Promise<unknown>} alsoKeep It stores those of them who are new to their class.
 */
export function addLateStudents(assignment, students, alsoKeep) {
  const names = students.map((student) => student.name).join(", ");
  return amend(assignment, {
    whose: students.length === 1 ? names : say("printing.file-new"),
    sentence: say("printing.added", { names }),
    makeCall: (sent) => call("papers/add", { students }, sent),
    alsoKeep,
  });
}

/**
 * @param {Assignment} assignment
 * @param {number} student
 */
export function giveMakeUp(assignment, student) {
  const { name } = assignment.students[student];
  return amend(assignment, {
    whose: name,
    sentence: say("printing.given-make-up", { name }),
    makeCall: (sent) => call("papers/make_up", { student }, sent),
  });
}

/**
 * @param {Assignment} assignment
 * @param {number} student
 * @param {boolean} isLarge
 */
export function setLargePrint(assignment, student, isLarge) {
  const { name } = assignment.students[student];
  const values = { student, large_print: isLarge, left_off: null };
  return amend(assignment, {
    whose: name,
    sentence: say(isLarge ? "printing.given-large" : "printing.given-usual", { name }),
    makeCall: (sent) => call("papers/adapt", values, sent),
  });
}

/**
 * @param {Assignment} assignment
 * @param {number} student
 * @param {number[]} leftOff The numbers of the questions that the student is spared.
 */
export function setLeftOff(assignment, student, leftOff) {
  const { name } = assignment.students[student];
  const values = { student, large_print: null, left_off: leftOff };
  return amend(assignment, {
    whose: name,
    sentence: say(leftOff.length ? "printing.given-shorter" : "printing.given-whole", { name }),
    makeCall: (sent) => call("papers/adapt", values, sent),
  });
}

/**
 * Return all the questions of a student's sheet.
 * @param {string} id
 * @param {number} student
 */
export async function questionsOf(id, student) {
  const { result } = await call("papers/questions", { student }, await filesOf(id, [FROZEN]));
  return result;
}
