// @ts-check
// Gathers a class's marked quizzes for its progress, and makes the follow-up of one quiz.
import { filesOf, keepAssignment, marksOf } from "./assignments.js";
import { classesOf, distinctName, recordsOf, studentsOf } from "./classes.js";
import { newSeed } from "./draft.js";
import { call } from "./engine.js";
import { withField } from "./records.js";
import { fileNames, readAll, readFile, readFiles } from "./storage.js";
import { say } from "./words.js";

/** @import { KnownStudent } from "../engine/calls.d.ts" */
/** @import { Files } from "../engine/messages.d.ts" */
/** @import { Assignment, Marking } from "./types.d.ts" */

const RECORD = "quiz-record.json";

/**
 * Return the quizzes that were set to any of a class's students, the earliest first.
 * @param {string} classId
 */
export function quizzesOfClass(classId) {
  const quizzes = readAll("assignment").filter((quiz) =>
    classesOf(quiz).some((schoolClass) => schoolClass.id === classId),
  );
  return quizzes.sort((one, other) => one.made.localeCompare(other.made));
}

/**
 * Return those of a quiz's students who are still in a class.
 * @param {Assignment} quiz
 * @returns {KnownStudent[]}
 */
function knownStudents(quiz) {
  return recordsOf(quiz).flatMap((record, index) => {
    if (!record) return [];
    const { name, sheet } = quiz.students[index];
    return [{ name, sheet, uid: record.uid, current_name: distinctName(record) }];
  });
}

/**
 * Return a quiz's record, or null if it has no answers. It is graded only if it has changed since.
 * @param {Assignment} quiz
 */
async function currentRecord({ id, version, standing }) {
  const record = await readFile(id, `results/${RECORD}`);
  // The standing is kept just after the record, and says which version both were made from.
  const isCurrent = standing?.version === version;
  if (isCurrent && !standing.hasAnswers) return null;
  if (isCurrent && record) return record;
  const hasAnswers = (await fileNames(id, "answers/")).length > 0;
  if (!hasAnswers) return null;
  await marksOf(id);
  return await readFile(id, `results/${RECORD}`);
}

/**
 * Return a class's progress as HTML and as a table, with notes on whatever was left out or matched.
 * @param {string} classId
 * @param {string} uid With one, the HTML is about that student alone.
 */
export async function progressOf(classId, uid) {
  /** @type {Files} */
  const sent = {};
  const quizzes = [];
  for (const quiz of quizzesOfClass(classId)) {
    // A quiz that cannot be graded is sent with no record, and so comes back as unread.
    const record = await currentRecord(quiz).catch(() => undefined);
    if (record === null) continue;
    if (record) sent[`${quiz.id}/${RECORD}`] = record;
    const is_for_one_class = classesOf(quiz).length === 1;
    quizzes.push({
      id: quiz.id,
      title: quiz.title,
      students: knownStudents(quiz),
      is_for_one_class,
    });
  }
  if (!quizzes.length) return { html: "", notes: [], table: "" };
  const records = studentsOf(classId);
  const classmates = records.map((one) => ({ uid: one.uid, name: distinctName(one, records) }));
  const values = { quizzes, classmates, class_id: classId, uid };
  const { result, files } = await call("following/progress", values, sent);
  const unread = quizzes.filter((quiz) => result.unread.includes(quiz.id));
  const notes = unread.map(({ title }) => say("progress.not-included", { title }));
  notes.push(...result.notes.map((note) => note.message));
  return { html: result.html, notes, table: files["progress.csv"] };
}

/**
 * Make and keep the follow-up of a quiz, and return its id.
 * @param {Assignment} quiz
 */
export async function makeFollowUp(quiz) {
  // A quiz of an earlier release has its own exercises only as files.
  const exerciseFiles = await readFiles(quiz.id, "exercises/");
  const sent = { ...exerciseFiles, ...(await filesOf(quiz.id)) };
  const values = { students: knownStudents(quiz), seed: newSeed() };
  const { result, files } = await call("following/follow_up", values, sent);
  const notes = result.notes.map((note) => note.message);
  const marking = withField(/** @type {Marking} */ (result.marking), "scale", quiz.marking.scale);
  const fields = { ...result.summary, notes, marking, classId: quiz.classId };
  return await keepAssignment(fields, { ...exerciseFiles, ...files });
}
