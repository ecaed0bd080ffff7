// @ts-check
// A scale of grades as rows that the teacher edits. See sigsheet/assignments/scales.py.

/** @typedef {string | Record<string, string>} Scale A ready one's name, or each grade's least per cent. */
/** @typedef {{grade: string, least: string}} Boundary */
/** @typedef {{key: string, grade?: string}} BoundaryFault `key` names a sentence of `results`. */

const PER_CENT = /^[0-9]+([.,][0-9]+)?\s*%?$/;
const FULL_MARKS = 100;

/**
 * Return the per cent in a text, with a comma or a point, or else NaN.
 * @param {string} text
 */
export function perCentIn(text) {
  return PER_CENT.test(text.trim()) ? parseFloat(text.replace(",", ".")) : NaN;
}

/**
 * Return a scale's rows, with the best grade first.
 * @param {Record<string, string | number>} leastByGrade
 * @returns {Boundary[]}
 */
export function boundariesOf(leastByGrade) {
  const entries = Object.entries(leastByGrade);
  const rows = entries.map(([grade, least]) => ({ grade, least: String(least) }));
  return rows.sort((one, other) => perCentIn(other.least) - perCentIn(one.least));
}

/**
 * Return the scale that rows with no fault stand for.
 * @param {Boundary[]} rows
 * @returns {Record<string, string>}
 */
export function scaleOf(rows) {
  return Object.fromEntries(rows.map((row) => [row.grade.trim(), String(perCentIn(row.least))]));
}

/**
 * Return what is wrong with the name of a row's grade, if anything.
 * @param {Boundary[]} rows
 * @param {number} index
 * @returns {BoundaryFault | undefined}
 */
export function gradeFault(rows, index) {
  const grade = rows[index].grade.trim();
  if (!grade) return { key: "grade-empty" };
  const isRepeated = rows.slice(0, index).some((row) => row.grade.trim() === grade);
  return isRepeated ? { key: "grade-twice", grade } : undefined;
}

/**
 * Return what is wrong with a row's per cent, if anything. Rows are never put in order for the
 * teacher, since a 9 that was typed for 90 would then pass unseen.
 * @param {Boundary[]} rows
 * @param {number} index
 * @returns {BoundaryFault | undefined}
 */
export function leastFault(rows, index) {
  const least = perCentIn(rows[index].least);
  if (Number.isNaN(least) || least > FULL_MARKS) return { key: "least-range" };
  const below = rows[index + 1];
  if (!below) return least === 0 ? undefined : { key: "least-lowest" };
  if (least <= perCentIn(below.least)) return { key: "least-order", grade: below.grade };
  return undefined;
}

/** @param {Boundary[]} rows */
export function areSound(rows) {
  return rows.every((_, index) => !gradeFault(rows, index) && !leastFault(rows, index));
}
