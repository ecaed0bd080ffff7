// @ts-check
// How far a quiz has got. It is kept with the quiz, so that the first screen needs no Python.

/** @import { ClassMarks, ListedStudent, ShownResult } from "../engine/calls.d.ts" */
/** @import { Assignment, Standing } from "./types.d.ts" */

/** The place of a paper whose student is not on the quiz's list. */
const UNLISTED = -1;

/**
 * Return the place of a paper's student on the quiz's list.
 * @param {ShownResult} result
 * @param {ListedStudent[]} students
 */
function placeOf({ uid, paper }, students) {
  const byUid = uid ? students.findIndex((student) => student.uid === uid) : UNLISTED;
  if (byUid !== UNLISTED) return byUid;
  return students.findIndex(({ name, sheet }) => name === paper.name && sheet === paper.sheet);
}

/**
 * Sum up the marks that were worked out for this version of a quiz.
 * @param {Assignment} assignment
 * @param {ClassMarks | null} marks
 * @returns {Standing}
 */
export function standingOf({ version, students }, marks) {
  /** @type {Standing} */
  const standing = { version, hasAnswers: marks !== null, marked: [], waiting: [], doubtful: [] };
  for (const result of marks?.results ?? []) {
    if (result.isExcused) continue;
    const place = placeOf(result, students);
    const open = result.marks.filter((mark) => mark.status === "review");
    const isMarked = result.marks.length > 0 && !open.some((mark) => mark.isUnseen);
    standing[isMarked ? "marked" : "waiting"].push(place);
    for (const mark of open) {
      if (mark.isDoubtful) standing.doubtful.push(place);
    }
  }
  return standing;
}

/**
 * Tell whether a quiz may have answers that its standing does not count.
 * @param {Assignment} assignment
 */
export function isStandingStale({ standing, version, keepsMarks }) {
  return standing ? standing.version !== version : version > 0 || !keepsMarks;
}

/**
 * Count the marked and the waiting papers, and the doubtful answers, of some of a quiz's students.
 * @param {Standing} standing
 * @param {(place: number) => boolean} isCounted
 */
export function countsOf({ marked, waiting, doubtful }, isCounted) {
  return {
    marked: marked.filter(isCounted).length,
    waiting: waiting.filter(isCounted).length,
    doubtful: doubtful.filter(isCounted).length,
  };
}
