// @ts-check
// Changes one question of a sheet, and leaves the exercises of the others as they were picked.
// Questions with the same topic and level take their exercises in turn from one shuffled pool.
import { withField } from "./records.js";

/** @import { Question } from "./types.d.ts" */
/** @typedef {{index: number, pick?: number}} Place A question, or one of the problems it stands for. */

/** @param {Question} question */
function poolOf({ exercise, topic, level }) {
  return exercise ? "" : JSON.stringify([topic, level]);
}

/**
 * Tell whether a question takes its exercises from a pool from which other problems are taken too.
 * @param {Question[]} questions
 * @param {number} index
 */
export function sharesItsPool(questions, index) {
  const pool = poolOf(questions[index]);
  const sharers = questions.filter((question) => poolOf(question) === pool);
  return pool !== "" && (sharers.length > 1 || Number(questions[index].count ?? 1) > 1);
}

/**
 * Return a question that asks for this exercise, with the points of the one that it replaces.
 * @param {Question} question
 * @param {string} exercise
 */
function naming(question, exercise) {
  const named = { ...question, exercise };
  delete named.topic;
  delete named.level;
  return named;
}

/**
 * Return a question for each exercise that was picked for this one, or itself if it names one.
 * @param {Question} question
 * @param {string[]} picks
 */
function namedPicks(question, picks) {
  if (question.exercise) return [question];
  return picks.map((exercise) => naming(withField(question, "count", ""), exercise));
}

/**
 * Return the questions with each picked exercise named.
 * @param {Question[]} questions
 * @param {string[][]} picks The exercises of each question.
 */
export function withPicksNamed(questions, picks) {
  return questions.flatMap((question, index) => namedPicks(question, picks[index]));
}

/**
 * Return each question as a list of questions, with the picks from one question's pool named.
 * @param {Question[]} questions
 * @param {number} index
 * @param {string[][]} picks
 */
function withPoolNamed(questions, index, picks) {
  if (!sharesItsPool(questions, index)) return questions.map((question) => [question]);
  const pool = poolOf(questions[index]);
  return questions.map((question, place) =>
    poolOf(question) === pool ? namedPicks(question, picks[place]) : [question],
  );
}

/**
 * Return the questions with one drawn again. One of several problems first becomes a question.
 * @param {Question[]} questions
 * @param {Place} place
 */
export function drawnAgain(questions, { index, pick }) {
  const question = questions[index];
  const draw = String(Number(question.draw ?? 0) + 1);
  if (pick === undefined) return questions.with(index, { ...question, draw });
  const single = withField(question, "count", "");
  const singles = Array.from({ length: Number(question.count) }, () => single);
  return questions.toSpliced(index, 1, ...singles.with(pick, { ...single, draw }));
}

/**
 * Return the questions with another exercise in one place.
 * @param {Question[]} questions
 * @param {Place} place
 * @param {string} exercise
 * @param {string[][]} picks
 */
export function swapped(questions, { index, pick }, exercise, picks) {
  const lists = withPoolNamed(questions, index, picks);
  if (pick === undefined) return lists.with(index, [naming(questions[index], exercise)]).flat();
  const replaced = lists[index].with(pick, naming(lists[index][pick], exercise));
  return lists.with(index, replaced).flat();
}

/**
 * Return the questions without one of them.
 * @param {Question[]} questions
 * @param {number} index
 * @param {string[][]} picks They may be left empty if no other question shares its pool.
 */
export function without(questions, index, picks) {
  if (!picks.length) return questions.toSpliced(index, 1);
  return withPoolNamed(questions, index, picks).toSpliced(index, 1).flat();
}
