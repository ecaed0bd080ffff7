// @ts-check
// The teacher's decisions on questions, students and papers. Each function returns a changed copy
// of a marking, from which Python works the marks out. See sigsheet/grading/rescoring.py.
import { withField } from "./records.js";

/** @import { ShownResult, UnfitDecision, WhoseResult } from "../engine/calls.d.ts" */
/** @import { Excusal, Marking, PaperChange, QuestionMarking } from "./types.d.ts" */

/** @typedef {ShownResult & {allSheets: string[]}} ResultWithSheets */
/** @typedef {"dropped" | "given" | ""} Ruling With none, a question counts as it was marked. */
/** @typedef {{name: string, schoolClass: string, sheet: string}} PaperPlace */
/** @typedef {"scores" | "excused" | "papers"} ListName */

const YES = /^(true|yes|on|y|t|1)$/i; // as a marking.yml that was written by hand may put it

/** @param {string | undefined} flag */
export function isSet(flag) {
  return YES.test(flag ?? "");
}

/**
 * Return the question that a part belongs to, such as 2 for 2a.
 * @param {string} label
 */
export function questionOf(label) {
  return label.replace(/[a-z]+$/, "");
}

/**
 * Return the marking with new settings for a question. With no settings, its entry goes.
 * @param {Marking} marking
 * @param {string} label
 * @param {QuestionMarking} settings
 * @returns {Marking}
 */
export function withQuestion(marking, label, settings) {
  const entry = Object.keys(settings).length ? settings : undefined;
  return { ...marking, questions: withField(marking.questions, label, entry) };
}

/**
 * Return the marking with a question or a part dropped, given to all, or put back.
 * @param {Marking} marking
 * @param {string} label
 * @param {Ruling} ruling
 * @returns {Marking}
 */
export function withRuling(marking, label, ruling) {
  const isPart = questionOf(label) !== label;
  const whole = isPart ? marking.questions?.[questionOf(label)] : undefined;
  let changed = marking;
  for (const [name, settings] of Object.entries(marking.questions ?? {})) {
    if (name !== label && questionOf(name) !== label) continue;
    const undecided = withField(withField(settings, "dropped", ""), "right_for_all", "");
    changed = withQuestion(changed, name, undecided);
  }
  // A part has to say no to what its whole question says.
  const settings = { ...changed.questions?.[label] };
  if (isSet(whole?.dropped)) settings.dropped = "false";
  if (isSet(whole?.right_for_all)) settings.right_for_all = "false";
  if (ruling === "dropped") settings.dropped = "true";
  if (ruling === "given") settings.right_for_all = "true";
  return withQuestion(changed, label, settings);
}

/**
 * Return the marking without one entry of a list.
 * @param {Marking} marking
 * @param {ListName} list
 * @param {object} unwanted
 * @returns {Marking}
 */
export function without(marking, list, unwanted) {
  const text = JSON.stringify(unwanted);
  const entries = marking[list] ?? [];
  return { ...marking, [list]: entries.filter((entry) => JSON.stringify(entry) !== text) };
}

/**
 * Return a result with all the sheets of its student, who may have been excused on any of them.
 * @param {ShownResult} result
 * @param {{name: string, sheet?: string, earlier_sheets?: string[]}[]} students The quiz's.
 * @returns {ResultWithSheets}
 */
export function withAllSheets(result, students) {
  const allSheets = [result.sheet, result.paper.sheet];
  for (const student of students) {
    const sheets = [...(student.earlier_sheets ?? []), student.sheet ?? ""];
    const isOwner = student.name === result.paper.name && sheets.includes(result.paper.sheet);
    if (isOwner) allSheets.push(...sheets);
  }
  return { ...result, allSheets };
}

/**
 * Return the entries that excuse this student.
 * @param {Marking} marking
 * @param {ResultWithSheets} result
 */
export function excusalsOf(marking, result) {
  const sheets = [undefined, "", ...result.allSheets];
  const excusals = marking.excused ?? [];
  return excusals.filter((entry) => entry.student === result.name && sheets.includes(entry.sheet));
}

/**
 * Return the marking with a student excused from a question or, with none, from the quiz.
 * @param {Marking} marking
 * @param {ResultWithSheets} result
 * @param {string} question
 * @returns {Marking}
 */
export function withExcusal(marking, result, question) {
  const isKnown = excusalsOf(marking, result).some((entry) => (entry.question ?? "") === question);
  if (isKnown) return marking;
  /** @type {Excusal} */
  const student = { student: result.name, sheet: result.paper.sheet };
  const excusal = withField(student, "question", question);
  return { ...marking, excused: [...(marking.excused ?? []), excusal] };
}

/**
 * Return what has been changed of a paper. One that is as it was handed in has only its owner.
 * @param {Marking} marking
 * @param {WhoseResult} paper As it was handed in.
 * @returns {PaperChange}
 */
export function changeOf(marking, { name, sheet }) {
  const change = marking.papers?.find(
    (entry) => entry.student === name && (!entry.sheet || entry.sheet === sheet),
  );
  return change ?? { student: name, sheet };
}

/**
 * Return the name and the sheet that a paper has now.
 * @param {PaperChange} change
 * @returns {WhoseResult}
 */
export function presentPaper(change) {
  return { name: change.name || change.student, sheet: change.to_sheet || change.sheet };
}

/**
 * Return the marking with one change of a paper in the place of another. The scores that were given
 * by hand follow a new name. They stay with their sheet, since another sheet has other keys.
 * @param {Marking} marking
 * @param {PaperChange} before
 * @param {PaperChange} after
 * @returns {Marking}
 */
export function withPaperChange(marking, before, after) {
  const others = without(marking, "papers", before).papers ?? [];
  const changesSomething = Object.keys(after).some((key) => key !== "student" && key !== "sheet");
  const papers = changesSomething ? [...others, after] : others;
  const old = presentPaper(before);
  const scores = (marking.scores ?? []).map((entry) => {
    const isOnPaper = entry.student === old.name && [old.sheet, before.sheet].includes(entry.sheet);
    return isOnPaper ? { ...entry, student: presentPaper(after).name } : entry;
  });
  return { ...marking, papers, scores };
}

/**
 * Return the marking with a paper under another name, in another class or on another sheet.
 * @param {Marking} marking
 * @param {ResultWithSheets} result
 * @param {PaperPlace} place
 * @param {boolean} isSameStudent A new name is only another spelling, so that excusals follow it.
 * @returns {Marking}
 */
export function withPaperAt(marking, result, place, isSameStudent) {
  const { paper } = result;
  const before = changeOf(marking, paper);
  let after = withField(before, "name", place.name === paper.name ? "" : place.name);
  after = withField(after, "to_sheet", place.sheet === paper.sheet ? "" : place.sheet);
  if (place.schoolClass !== result.schoolClass) after.class = place.schoolClass;
  const changed = withPaperChange(marking, before, after);
  const following = isSameStudent ? excusalsOf(marking, result) : [];
  const excused = (marking.excused ?? []).map((entry) =>
    following.includes(entry) ? { ...entry, student: place.name } : entry,
  );
  return { ...changed, excused };
}

/**
 * Return the marking with a paper deleted or put back. Its answers and scores are always kept.
 * @param {Marking} marking
 * @param {WhoseResult} paper As it was handed in.
 * @param {boolean} isDeleted
 */
export function withDeletion(marking, paper, isDeleted) {
  const before = changeOf(marking, paper);
  return withPaperChange(marking, before, withField(before, "deleted", isDeleted ? "true" : ""));
}

/**
 * Return the changes that delete a paper.
 * @param {Marking} marking
 */
export function deletedPapers(marking) {
  return (marking.papers ?? []).filter((change) => isSet(change.deleted));
}

/**
 * Tell whether a decision is unfit only because its paper is deleted. It comes back with that.
 * @param {Marking} marking As it was graded.
 * @param {UnfitDecision} unfit
 */
export function awaitsItsPaper(marking, { list, index }) {
  if (list !== "scores" && list !== "excused") return false;
  const entry = marking[list]?.[index];
  const papers = deletedPapers(marking).map(presentPaper);
  return papers.some(({ name, sheet }) => name === entry?.student && sheet === entry.sheet);
}

/**
 * Return the marking without these unfit decisions.
 * @param {Marking} marking As it was graded, since they are known by their places in its lists.
 * @param {UnfitDecision[]} unfit
 * @returns {Marking}
 */
export function withoutUnfit(marking, unfit) {
  let changed = marking;
  for (const { list, index, question } of unfit) {
    if (list === "review") continue;
    if (list === "questions") changed = withQuestion(changed, question, {});
    else changed = without(changed, list, marking[list]?.[index] ?? {});
  }
  return changed;
}
