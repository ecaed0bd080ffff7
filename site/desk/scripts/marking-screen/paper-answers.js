// @ts-check
// The answers of a pile of paper, as the marking screen asks for them.

/** @import { Answer, AnswerId, AnswerSource, Group, Judge, Paper } from "./types.d.ts" */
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
 * Return a group for each paper.
 * @param {Pile} pile
 * @returns {Group[]}
 */
function byStudent(pile) {
  return pile.papers().map((paper) => ({ name: paper.name, answers: answersOf(pile, paper) }));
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
    isOpen: mark === undefined,
    offer,
  };
}

/**
 * Return the pile as a source of answers.
 * @param {Pile} pile
 * @param {Judge} judge
 * @param {"question" | "student"} groupedBy
 * @returns {AnswerSource}
 */
export function paperAnswers(pile, judge, groupedBy) {
  return {
    groupedBy,
    groups: groupedBy === "student" ? byStudent(pile) : byQuestion(pile),
    isOpen: (id) => pile.markOf(id) === undefined,
    describe: (id) => describe(pile, judge, id),
    totalOf: judge.totalOf,
    decide: (decisions) => pile.decide(decisions),
    canUndo: () => pile.canUndo(),
    undo: () => pile.undo(),
  };
}
