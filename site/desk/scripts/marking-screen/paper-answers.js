// @ts-check
// The answers of a pile of paper, as the marking screen asks for them.

/** @import { Answer, AnswerId, AnswerSource, Group, Judge, Paper } from "./types.d.ts" */
/** @import { Words } from "./types.d.ts" */
/** @import { Pile } from "./pile.js" */

/**
 * @param {Pile} pile
 * @param {Paper} paper
 * @returns {AnswerId[]}
 */
function answersOf(pile, paper) {
  return pile.partsOf(paper).map(({ label }) => ({ paper, label }));
}

/**
 * Return a paper's class if the pile has several, and which paper it is if there was a make-up.
 * @param {Pile} pile
 * @param {Paper} paper
 * @param {Words["say"]} say
 */
function detailsOf(pile, paper, say) {
  const student = pile.studentOf(paper);
  if (!student) return [];
  const details = student.schoolClass ? [student.schoolClass] : [];
  if (paper.sheet !== student.allSheets[0]) details.push(say("scanning.make-up"));
  else if (student.allSheets.length > 1) details.push(say("scanning.first-paper"));
  return details;
}

/**
 * Return a group for each paper.
 * @param {Pile} pile
 * @param {Judge} judge
 * @param {Words["say"]} say
 * @returns {Group[]}
 */
function byStudent(pile, judge, say) {
  return pile.papers().map((paper) => {
    const words = [paper.name, ...detailsOf(pile, paper, say), paper.sheet];
    if (judge.isExcused?.(paper)) words.push(say("scanning.is-excused"));
    return { name: words.join(" · "), answers: answersOf(pile, paper) };
  });
}

/**
 * Return a group for each question, of the papers that were scanned.
 * @param {Pile} pile
 * @returns {Group[]}
 */
function byQuestion(pile) {
  /** @type {Map<string, AnswerId[]>} */
  const byLabel = new Map();
  for (const paper of pile.papers()) {
    if (!pile.pagesOf(paper).length) continue;
    for (const id of answersOf(pile, paper)) {
      if (!byLabel.has(id.label)) byLabel.set(id.label, []);
      byLabel.get(id.label)?.push(id);
    }
  }
  return [...byLabel].map(([name, answers]) => ({ name, answers }));
}

/**
 * Tell whether an answer still waits for the teacher. One that was typed in or sent does not, so
 * that Enter never turns a wrong one into a tick.
 * @param {Pile} pile
 * @param {Judge} judge
 * @param {AnswerId} id
 */
function isOpen(pile, judge, id) {
  return pile.markOf(id) === undefined && !judge.isAnsweredInFile?.(id);
}

/**
 * Gather all that the card of an answer on paper shows.
 * @param {Pile} pile
 * @param {Judge} judge
 * @param {AnswerId} id
 * @returns {Answer}
 */
function describe(pile, judge, id) {
  const part = pile.partsOf(id.paper).find(({ label }) => label === id.label);
  if (!part) throw new Error(`Sheet ${id.paper.sheet} has no question ${id.label}.`);
  const mark = pile.markOf(id);
  const cutOut = pile.cutOutOf(id);
  const outcome = judge(id);
  const keyHtml = part.keyHtml || outcome.ownKeyHtml || "";
  const pages = new Set([...(cutOut ? [cutOut.page] : []), ...pile.pagesOf(id.paper)]);

  /** @type {Answer["offer"]} */
  let offer;
  if (cutOut && cutOut.ink < pile.data.emptyBoxInk) offer = "blank";
  else if (keyHtml) offer = "right";

  return {
    ...id,
    sent: outcome.sent,
    written: typeof mark === "string" ? mark : "",
    writing: cutOut?.picture,
    pictures: [...pages].map((page) => pile.pictureOf(page)),
    questionHtml: part.questionHtml,
    keyHtml,
    promptHtml: part.promptHtml,
    unit: part.unit,
    isTable: part.isTable,
    points: part.points,
    verdict: outcome.verdict,
    hasPointsByHand: pile.shareOf(id) !== undefined,
    isOpen: isOpen(pile, judge, id),
    offer,
  };
}

/**
 * Return the pile as a source of answers.
 * @param {Pile} pile
 * @param {Judge} judge
 * @param {"question" | "student"} groupedBy
 * @param {Words["say"]} say
 * @returns {AnswerSource}
 */
export function paperAnswers(pile, judge, groupedBy, say) {
  return {
    groupedBy,
    groups: groupedBy === "student" ? byStudent(pile, judge, say) : byQuestion(pile),
    isOpen: (id) => isOpen(pile, judge, id),
    describe: (id) => describe(pile, judge, id),
    totalOf: judge.totalOf,
    isExcused: judge.isExcused,
    detailsOf: (paper) => detailsOf(pile, paper, say),
    decide: (decisions) => pile.decide(decisions),
    canUndo: () => pile.canUndo(),
    undo: () => pile.undo(),
  };
}
