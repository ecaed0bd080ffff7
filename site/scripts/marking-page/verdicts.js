// @ts-check
// What `grade` will make of an answer on paper, worked out with no Python. This follows
// grading/sheet_marking.py and problems/marking.py, and
// tests/scans/test_marking_screen.py compares the two.
import { markPart } from "../marking/marker.js";
import { withOtherSeparator } from "../numbers/typed_numbers.js";
import { patterns } from "../tables.js";

/** @import { AnswerId, Judge, Paper, Verdict } from "../../desk/scripts/marking-screen/types.d.ts" */
/** @import { NoVerdict } from "../../desk/scripts/marking-screen/types.d.ts" */
/** @import { Pile } from "../../desk/scripts/marking-screen/pile.js" */
/** @import { KeyedPart, PageData, Whose } from "./types.d.ts" */

const UNCLEAR_NUMBER = new RegExp(`${patterns.unclearComma}|${patterns.unclearPoint}`, "g");

/**
 * Tell whether a student's clear answers have a decimal comma, and none has a decimal point.
 * @param {PageData} page
 * @param {Pile} pile
 * @param {Paper} paper
 */
function writesDecimalCommas(page, pile, paper) {
  const marks = Object.values(pile.markedPaper(paper)?.marks ?? {});
  const texts = marks.filter((mark) => typeof mark === "string");
  const clear = texts.join(" ").replace(UNCLEAR_NUMBER, "");
  return new RegExp(page.decimalComma).test(clear) && !new RegExp(page.decimalPoint).test(clear);
}

/**
 * Return the text that stands for an answer in marking.
 * @param {PageData} page
 * @param {boolean | string | undefined} mark
 * @param {KeyedPart} part
 */
function textOf(page, mark, part) {
  if (mark === true) return part.answer;
  if (mark === false) return page.wrongSign;
  return mark ?? page.unseenSign;
}

/**
 * Mark an answer together with the earlier parts of its problem. The score is a share of 1.
 * @param {PageData} page
 * @param {Pile} pile
 * @param {Paper} paper
 * @param {string[]} labels Of the problem's parts, up to the one that is to be marked.
 * @returns {Verdict | undefined} Nothing if only Python can mark it.
 */
function markLastOf(page, pile, paper, labels) {
  const parts = labels.flatMap((label) => page.keys[paper.sheet][label] ?? []);
  if (parts.length < labels.length) return undefined;
  const texts = labels.map((label, index) =>
    textOf(page, pile.markOf({ paper, label }), parts[index]),
  );
  const last = labels.length - 1;
  if (!writesDecimalCommas(page, pile, paper)) return markPart(texts, parts, last);
  const meant = texts.map((text, index) => {
    const isUnclear = markPart(texts, parts, index).reasons.includes("ambiguous-separator");
    return isUnclear ? withOtherSeparator(text) : text;
  });
  return markPart(meant, parts, last);
}

/**
 * Tell whether an answer is ticked or typed in its key's own words, which `grade` takes as right.
 * @param {PageData} page
 * @param {AnswerId} id
 * @param {boolean | string} mark
 */
function isAsKey(page, { paper, label }, mark) {
  const part = page.keys[paper.sheet][label];
  return part !== undefined && textOf(page, mark, part) === part.answer;
}

/**
 * Return the verdict on points that the teacher gave by hand.
 * @param {number} share
 * @param {number} points
 * @returns {Verdict}
 */
function byHand(share, points) {
  const score = share * points;
  let status = score ? "partial" : "wrong";
  if (score >= points) status = "correct";
  return { status, reasons: ["set-by-teacher"], score };
}

/**
 * Tell whether marking.yml may give this answer points of its own.
 * @param {PageData} page
 * @param {AnswerId} id
 */
function isScoredInFile(page, { paper, label }) {
  const entries = page.scoredByHand.filter((entry) => entry.label === label);
  return entries.some((entry) => !entry.sheet || entry.sheet === paper.sheet);
}

/**
 * Tell whether a decision may be about this paper.
 * @param {PageData} page
 * @param {Whose} whose
 * @param {Paper} paper
 */
function mayBeAbout(page, whose, paper) {
  if (whose.sheet && whose.sheet !== paper.sheet) return false;
  if (whose.name) return whose.name === paper.name;
  return !page.pile.students.some((student) => student.name === paper.name);
}

/**
 * Return the verdict on a part that the teacher has ruled on, as grading/rulings.py gives it.
 * @param {PageData} page
 * @param {AnswerId} id
 * @param {number} points
 * @returns {Verdict | NoVerdict | undefined} Nothing if the answer itself decides.
 */
function ruledVerdict(page, { paper, label }, points) {
  const excusals = page.excused.filter(
    (excusal) => excusal.labels.includes(label) && mayBeAbout(page, excusal, paper),
  );
  const isChanged = page.changedPapers.some((whose) => mayBeAbout(page, whose, paper));
  if (isChanged || excusals.some((excusal) => !excusal.name)) {
    return { why: "scanning.known-in-grading" };
  }
  const ruling = page.rulings[label];
  const isExcusedFromQuiz = excusals.some((excusal) => excusal.isWholeQuiz);
  if (ruling === "dropped" && !isExcusedFromQuiz) return { status: ruling, reasons: [], score: 0 };
  if (excusals.length) return { status: "excused", reasons: [], score: 0 };
  return ruling ? { status: ruling, reasons: [], score: points } : undefined;
}

/**
 * Return the judge of a pile. Where it cannot know what `grade` gives, it says so.
 * @param {PageData} page
 * @param {Pile} pile
 * @returns {Judge}
 */
export function judgeInBrowser(page, pile) {
  return (id) => {
    const mark = pile.markOf(id);
    if (mark === undefined) return {};
    const parts = pile.partsUpTo(id);
    const { points } = parts[parts.length - 1];
    const ruled = ruledVerdict(page, id, points);
    if (ruled) return { verdict: ruled };
    if (isScoredInFile(page, id)) return { verdict: { why: "scanning.scored-in-file" } };
    const share = pile.shareOf(id);
    if (share !== undefined) return { verdict: byHand(share, points) };
    if (mark === false) return { verdict: { status: "wrong", reasons: [], score: 0 } };
    if (isAsKey(page, id, mark)) {
      return { verdict: { status: "correct", reasons: [], score: points } };
    }
    const verdict = markLastOf(
      page,
      pile,
      id.paper,
      parts.map((part) => part.label),
    );
    if (!verdict) return { verdict: { why: "scanning.known-in-grading" } };
    const { status, reasons, score } = verdict;
    return { verdict: { status, reasons, score: score * points } };
  };
}
