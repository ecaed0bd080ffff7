// @ts-check
// Opens what the teacher drops: the file with everything, a quiz's saved file, or a quiz's folder.
import { Refusal } from "../engine/client.js";
import { newAssignment } from "./assignments.js";
import { adoptStudents } from "./classes.js";
import { call } from "./engine.js";
import { bytesOf, textOf } from "./files.js";
import {
  copiesOf,
  newOutcome,
  sortWork,
  takeEverything,
  takeExercise,
  takePictures,
  takeQuiz,
} from "./merging.js";
import { DATED_DECISIONS, DATED_DECISIONS_FORMAT } from "./saving.js";
import { announce, read, write } from "./storage.js";
import { isDeskFile, readDeskFile } from "./store/desk-file.js";
import { isEntry, withSavedTimes } from "./store/entries.js";
import { Journal } from "./store/journal.js";
import { takeApart } from "./store/migration.js";
import { say } from "./words.js";

/** @import { OpenedAssignment } from "../engine/calls.d.ts" */
/** @import { Bytes, Files } from "../engine/messages.d.ts" */
/** @import { Outcome } from "./types.d.ts" */

// These make up most of an assignment's folder, and can all be made again.
const NOT_WORTH_OPENING = /\.(pdf|js|woff2)$/;
const OWN_EXERCISE_PATH = /^exercises\/(\w+)\.yml$/;

/** What the last opening did, for as long as it is shown, and how to take it back. */
export const opened = {
  last: /** @type {{outcome: Outcome, journal: Journal, address: string} | null} */ (null),
};

/**
 * Open what was dropped, and say what came of it.
 * @param {File[]} dropped
 */
export async function openFiles(dropped) {
  const journal = new Journal();
  try {
    const isEverything = dropped.length === 1 && (await isDeskFile(dropped[0]));
    const outcome = isEverything ? await openEverything(dropped[0]) : await openQuiz(dropped);
    opened.last = outcome && { outcome, journal, address: location.hash };
  } finally {
    journal.close();
  }
  navigator.storage?.persist?.();
  announce();
  scrollTo(0, 0);
}

/** @param {File} file */
async function openEverything(file) {
  const work = await readDeskFile(file);
  if (typeof work !== "string") return takeEverything(work);
  const code = `keeping.file-${work}`;
  throw new Refusal({ code, message: say(code, { name: file.name }) });
}

/**
 * Open one quiz, and show its results. Return what came of it, unless it was simply added.
 * @param {File[]} dropped
 */
async function openQuiz(dropped) {
  /** @type {Files} */
  const sent = {};
  for (const file of dropped) {
    if (NOT_WORTH_OPENING.test(file.name)) continue;
    sent[`dropped/${file.webkitRelativePath || file.name}`] = await bytesOf(file);
  }
  const { result, files } = await call("keeping/open_dropped", {}, sent);
  const outcome = newOutcome();
  const id = await takeQuiz(savedQuiz(result, files), copiesOf(result.summary.id), outcome);
  const isNew = !outcome.merged.length;
  if (isNew || outcome.merged[0].papers) await findStudents(id);
  await adoptExercises(files, outcome);
  location.hash = `#grade/${id}/results`;
  const isPlain = isNew && !outcome.keptApart.length && !outcome.exercises.length;
  return isPlain ? null : outcome;
}

/**
 * Take an opened quiz apart into its decisions, each with its time if the file has that.
 * @param {OpenedAssignment} assignment
 * @param {Files} allFiles
 */
function savedQuiz({ summary, marking }, allFiles) {
  const { [DATED_DECISIONS]: times, ...files } = allFiles;
  const record = newAssignment({ ...summary, marking }, files);
  const records = new Map([[`assignment:${record.id}`, record]]);
  const keyed = Object.entries(files).map(([path, content]) => {
    return /** @type {const} */ ([`${record.id}/${path}`, content]);
  });
  const [quiz] = sortWork(takeApart(records, new Map(keyed))).quizzes;
  return { ...quiz, decisions: withSavedTimes(quiz.decisions, datedDecisionsIn(times)) };
}

/**
 * Return the entries in a quiz's saved file. Without them its decisions are only of unknown age.
 * @param {Bytes | string | undefined} content
 */
function datedDecisionsIn(content) {
  try {
    const { format, entries } = JSON.parse(textOf(content ?? ""));
    return format === DATED_DECISIONS_FORMAT ? [...entries].filter(isEntry) : [];
  } catch {
    return [];
  }
}

/**
 * Match a quiz's students to those of the teacher's classes, and add those who are in none.
 * @param {string} id
 */
async function findStudents(id) {
  const before = read("assignment", id);
  if (!before) return;
  const fields = await adoptStudents(before);
  await write("assignment", id, { ...(read("assignment", id) ?? before), ...fields });
}

/**
 * Add the exercises and pictures that came with a quiz to the teacher's own.
 * @param {Files} files
 * @param {Outcome} outcome
 */
async function adoptExercises(files, outcome) {
  for (const [path, content] of Object.entries(files)) {
    if (!path.startsWith("exercises/")) continue;
    const id = OWN_EXERCISE_PATH.exec(path)?.[1];
    if (!id) {
      await takePictures({ [path]: content });
    } else {
      const values = { text: textOf(content), data: null, rules: null, seed: 0 };
      const { text, data } = (await call("writing/try_exercise", values)).result;
      await takeExercise({ id, text, data, isTextStale: false }, outcome);
    }
  }
}
