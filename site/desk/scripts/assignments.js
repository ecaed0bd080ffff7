// The assignments that have been made or opened: their records, their files and their marks.
import { bytesOf, download, newId, textOf } from "./controls.js";
import { call } from "./engine.js";
import { fileNames, read, readAll, readFiles, removeFiles, write, writeFiles } from "./storage.js";

/** @typedef {import("./types.d.ts").Assignment} Assignment */

export const PASTED = "names.txt"; // the file of a class whose names were typed

const FOR_GRADING = ["assignment.json", "answers/", "results/"];
const TRAVELLING = [...FOR_GRADING, "sheet.yml", "exercises/", "scans/", "for-teacher/boxes.json"];

/** So that two assignments, and their downloads, can be told apart. */
function freeTitle(title, number = 1) {
  const own = number > 1 ? `${title} (${number})` : title;
  const isTaken = readAll("assignment").some((each) => each.title === own);
  return isTaken ? freeTitle(title, number + 1) : own;
}

/** A second copy of an assignment never replaces the first. */
export async function keepAssignment(about, files) {
  const id = read("assignment", about.id) ? `${about.id}-${newId()}` : about.id;
  await writeFiles(id, files);
  const fresh = { classId: "", notes: [], marking: {}, version: 0, savedVersion: 0 };
  const keepsMarks = !Object.keys(files).some((path) => path.startsWith("answers/"));
  const made = new Date().toISOString();
  const title = freeTitle(about.title);
  await write("assignment", id, { ...fresh, ...about, id, made, title, keepsMarks });
  navigator.storage?.persist?.();
  return id;
}

/** Also to be called when one of its files has changed. */
export function changeAssignment(id, changes = {}) {
  const before = read("assignment", id);
  return write("assignment", id, { ...before, ...changes, version: before.version + 1 });
}

/** @param {(marking: import("./types.d.ts").Marking) => object} change */
export const changeMarking = (id, change) =>
  changeAssignment(id, { marking: change(read("assignment", id).marking) });

export async function removeAssignment(id) {
  await write("assignment", id, null);
  await removeFiles(id);
}

/** JSON is YAML too, so the command line reads this marking.yml as it is. */
export async function filesOf(id, prefixes = FOR_GRADING) {
  const { marking } = read("assignment", id);
  const own = Object.keys(marking).length
    ? { "marking.yml": JSON.stringify(marking, null, 1) }
    : {};
  return /** @type {import("./types.d.ts").Files} */ ({
    ...await readFiles(id, ...prefixes),
    ...own,
  });
}

/**
 * Work the marks out, and keep their record, with which the engine compares the next ones.
 * @returns {Promise<import("./types.d.ts").Marks?>}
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

/** The teacher has seen which marks moved, so they are listed no more. */
export async function acceptMarks(id) {
  const { files } = await call("grading/accept_marks", {}, await filesOf(id, ["results/"]));
  if (!read("assignment", id)) return;
  await writeFiles(id, files);
  await changeAssignment(id);
}

/** @param {Assignment} assignment */
export async function saveToFile({ id, title, version }) {
  const { files } = await call("keeping/save", {}, await filesOf(id, TRAVELLING));
  download(`${title}.sigsheet.zip`, files["saved.zip"]);
  await write("assignment", id, { ...read("assignment", id), savedVersion: version });
}

/** @param {File[]} dropped */
export async function openFiles(dropped) {
  const sent = /** @type {import("./types.d.ts").Files} */ ({});
  for (const file of dropped.filter((each) => !/\.(pdf|js|woff2)$/.test(each.name))) {
    sent[`dropped/${file.webkitRelativePath || file.name}`] = await bytesOf(file);
  }
  const { result, files } = await call("keeping/open_dropped", {}, sent);
  const id = await keepAssignment({ ...result, classId: await classOf(result.students) }, files);
  await adoptExercises(id);
  location.hash = `#grade/${id}/results`;
}

/** The id of the class with these students, which is made if there is none. */
async function classOf(students) {
  const names = students.map((each) => each.name);
  const known = readAll("class").find((each) => String(each.names) === String(names));
  if (known || !names.length) return known?.id ?? "";
  const id = newId();
  await write("class", id, { id, name: "", file: PASTED, data: names.join("\n"), names });
  return id;
}

/** Exercises that came in a saved file join the teacher's own. */
async function adoptExercises(id) {
  for (const [path, content] of Object.entries(await readFiles(id, "exercises/"))) {
    const own = /^exercises\/(\w+)\.yml$/.exec(path)?.[1];
    if (!own) await writeFiles("own", { [path]: content });
    else if (!read("exercise", own)) {
      const values = { text: textOf(content), data: null, rules: null, seed: 0 };
      const { text, data } = (await call("writing/tried", values)).result;
      await write("exercise", own, { id: own, text, data, isTextStale: false });
    }
  }
}

export const assignmentsOf = (classId) =>
  readAll("assignment").filter((each) => each.classId === classId);

/** Who may own a piece of work: each student, and then each sheet that is nobody's. */
export function holders({ students, sheets }) {
  const free = sheets.filter(({ code }) => !students.some(({ sheet }) => sheet === code));
  return [...students, ...free.map(({ code, group }) => ({ name: "", sheet: code, group }))];
}
