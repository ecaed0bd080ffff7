// @ts-check
// The points that the teacher has given to graded answers by hand: `scores` in marking.yml.
import { changeMarking } from "./assignments.js";
import { read } from "./storage.js";

/** @import { ClassMarks, ShownMark, WhoseResult } from "../engine/calls.d.ts" */
/** @import { AnswerId } from "./marking-screen/types.d.ts" */
/** @import { Marking } from "./types.d.ts" */

/** @typedef {NonNullable<Marking["scores"]>[number]} ScoreEntry */
/** @typedef {{result: WhoseResult, mark: ShownMark}} GradedAnswer */

/**
 * @param {GradedAnswer} answer
 * @returns {AnswerId}
 */
export function idOf({ result, mark }) {
  return { paper: { name: result.name, sheet: result.sheet }, label: mark.label };
}

/**
 * @param {ScoreEntry} entry
 * @param {AnswerId} id
 */
function isFor(entry, { paper, label }) {
  return entry.student === paper.name && entry.sheet === paper.sheet && entry.question === label;
}

/**
 * Return an assignment's marking as it is now.
 * @param {string} id
 * @returns {Marking}
 */
export function markingOf(id) {
  return read("assignment", id)?.marking ?? {};
}

/**
 * Return the teacher's score for an answer, unless the answer has changed since it was given.
 * @param {Marking} marking
 * @param {GradedAnswer} answer
 */
export function scoreEntryOf(marking, answer) {
  const entries = marking.scores ?? [];
  return entries.find((entry) => isFor(entry, idOf(answer)) && entry.check === answer.mark.check);
}

/**
 * Return the entry that gives an answer a score.
 * @param {GradedAnswer} answer
 * @param {number} score
 * @returns {ScoreEntry}
 */
export function newScoreEntry({ result, mark }, score) {
  return {
    student: result.name,
    sheet: result.sheet,
    question: mark.label,
    score: String(score),
    check: mark.check,
  };
}

/**
 * Return every answer of every student.
 * @param {ClassMarks} marks
 * @returns {GradedAnswer[]}
 */
export function gradedAnswersIn(marks) {
  return marks.results.flatMap((result) => result.marks.map((mark) => ({ result, mark })));
}

/**
 * Return the doubtful answers that are not settled yet.
 * @param {ClassMarks} marks
 * @param {Marking} marking
 */
export function doubtful(marks, marking) {
  const waiting = gradedAnswersIn(marks).filter(
    ({ mark }) => mark.isDoubtful && mark.status === "review",
  );
  return waiting.filter((answer) => !scoreEntryOf(marking, answer));
}

/**
 * Put new entries in the place of all that some answers have. Returns how to undo that.
 * @param {string} id Of the assignment.
 * @param {AnswerId[]} answers
 * @param {ScoreEntry[]} newEntries
 * @returns {() => void}
 */
export function replaceScores(id, answers, newEntries) {
  const entries = markingOf(id).scores ?? [];
  const replaced = entries.filter((entry) => answers.some((answer) => isFor(entry, answer)));
  if (replaced.length || newEntries.length) {
    const scores = [...entries.filter((entry) => !replaced.includes(entry)), ...newEntries];
    changeMarking(id, (marking) => ({ ...marking, scores }));
  }
  return () => void replaceScores(id, answers, replaced);
}
