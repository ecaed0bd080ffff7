// @ts-check
// The points that the teacher has given to graded answers by hand: `scores` in marking.yml.
import { changeMarking } from "./assignments.js";
import { changeOf, presentPaper } from "./decisions.js";
import { answerKey } from "./marking-screen/identity.js";
import { read } from "./storage.js";

/** @import { ClassMarks, ShownMark, WhoseResult } from "../engine/calls.d.ts" */
/** @import { AnswerId } from "./marking-screen/types.d.ts" */
/** @import { Marking } from "./types.d.ts" */

/** @typedef {NonNullable<Marking["scores"]>[number]} ScoreEntry */
/** @typedef {{result: WhoseResult, mark: ShownMark}} GradedAnswer */

const SCORE_DECIMALS = 6; // hides the noise of multiplying a share by the points

/**
 * @param {GradedAnswer} answer
 * @returns {AnswerId}
 */
export function idOf({ result, mark }) {
  return { paper: { name: result.name, sheet: result.sheet }, label: mark.label };
}

/**
 * Return the key of the answer that an entry is for.
 * @param {ScoreEntry} entry
 */
function keyOf({ student, sheet, question }) {
  return answerKey({ paper: { name: student, sheet }, label: question });
}

/** @type {WeakMap<ScoreEntry[], Map<string, ScoreEntry>>} */
const indexes = new WeakMap();

/**
 * Return the entries by answer and check, since a large class has too many to search each time.
 * @param {ScoreEntry[]} entries
 */
function indexOf(entries) {
  let index = indexes.get(entries);
  if (!index) {
    index = new Map(entries.map((entry) => [`${entry.check ?? ""} ${keyOf(entry)}`, entry]));
    indexes.set(entries, index);
  }
  return index;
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
  if (!marking.scores) return undefined;
  const index = indexOf(marking.scores);
  const key = answerKey(idOf(answer));
  // A score that was written into marking.yml by hand has no check, and holds for any answer.
  return index.get(`${answer.mark.check} ${key}`) ?? index.get(` ${key}`);
}

/**
 * Return the marking with every score stating what it is out of, which those of the released desk
 * do not. They then keep their shares when the points change.
 * @param {Marking} marking
 * @param {ClassMarks | null | undefined} marks
 * @returns {Marking}
 */
export function withSharesFixed(marking, marks) {
  if (!marks || !marking.scores?.some((entry) => !entry.out_of)) return marking;
  const fixed = new Map();
  for (const answer of gradedAnswersIn(marks)) {
    const entry = scoreEntryOf(marking, answer);
    const { scoreByHand, points } = answer.mark;
    if (!entry || entry.out_of || scoreByHand === null || !points) continue;
    fixed.set(entry, { ...entry, score: pointsAsText(scoreByHand), out_of: pointsAsText(points) });
  }
  return { ...marking, scores: marking.scores.map((entry) => fixed.get(entry) ?? entry) };
}

/** @param {number} points */
function pointsAsText(points) {
  return String(Number(points.toFixed(SCORE_DECIMALS)));
}

/**
 * Return the entry that gives an answer a score.
 * @param {GradedAnswer} answer
 * @param {number} score
 * @param {number} outOf
 * @returns {ScoreEntry}
 */
export function newScoreEntry({ result, mark }, score, outOf) {
  return {
    student: result.name,
    sheet: result.sheet,
    question: mark.label,
    score: pointsAsText(score),
    out_of: pointsAsText(outOf),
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
  const keys = new Set(answers.map(answerKey));
  const replaced = entries.filter((entry) => keys.has(keyOf(entry)));
  if (replaced.length || newEntries.length) {
    const scores = [...entries.filter((entry) => !keys.has(keyOf(entry))), ...newEntries];
    changeMarking(id, (marking) => ({ ...marking, scores }));
  }
  return () => void replaceScores(id, answers, replaced);
}

/**
 * Drop the scores of answers that are being marked anew on paper. The pile knows a paper as it was
 * handed in, and its scores are under its present name. Returns how to undo that.
 * @param {string} id Of the assignment.
 * @param {AnswerId[]} answers
 */
export function dropScoresOnPaper(id, answers) {
  const marking = markingOf(id);
  const asGraded = answers.map(({ paper, label }) => ({
    paper: presentPaper(changeOf(marking, paper)),
    label,
  }));
  return replaceScores(id, asGraded, []);
}
